import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import type { HudElement } from './element.js';
import type { HudNode } from './node.js';
import { outline } from './outline.js';
import { isHidden, labelOf, roleOf } from './semantics.js';

/** A whole string, a pattern, or a test of your own. */
export type Matcher = string | RegExp | ((value: string, element: HudElement) => boolean);

/**
 * `getBy…` returns the one match, and throws if there are none or several. `queryBy…` returns null for none.
 * `getAllBy…` returns one or more, and `queryAllBy…` any number.
 */
type QueryFamily<Name extends string, Args extends unknown[]> = Record<`getBy${Name}`, (...args: Args) => HudElement> &
  Record<`queryBy${Name}`, (...args: Args) => HudElement | null> &
  Record<`getAllBy${Name}` | `queryAllBy${Name}`, (...args: Args) => HudElement[]>;

/** Narrows a query by role. */
export interface RoleOptions {
  /** Its label, or the text in it. */
  name?: Matcher;
  /** Includes those that are not shown. */
  hidden?: boolean;
}

/** Finds elements by their `name` or their text, hidden or not, or by their role. */
export type Queries = QueryFamily<'Name', [name: Matcher]> &
  QueryFamily<'Text', [text: Matcher]> &
  QueryFamily<'Role', [role: string, options?: RoleOptions]>;

function matches(matcher: Matcher, value: string, element: HudElement): boolean {
  if (typeof matcher === 'function') return matcher(value, element);
  return typeof matcher === 'string' ? value === matcher : value.search(matcher) >= 0;
}

function descendants(node: HudNode, found: HudNode[] = []): HudNode[] {
  for (const child of node.nodes) {
    if (!child.isString) found.push(child);
    descendants(child, found);
  }
  return found;
}

function family<Name extends string, Args extends unknown[]>(
  root: HudNode,
  name: Name,
  test: (node: HudNode, ...args: Args) => boolean,
): QueryFamily<Name, Args> {
  const find = (query: string, least: number, most: number, args: Args): HudElement[] => {
    const found = descendants(root).filter((node) => test(node, ...args));
    if (found.length >= least && found.length <= most) return found;
    const wanted = args.map((arg) => (arg instanceof RegExp ? String(arg) : quote(arg))).join(', ');
    throw new HudError('query-failed', query + name, `${found.length} elements match ${wanted} in\n${outline(root)}`);
  };
  return {
    [`getBy${name}`]: (...args: Args) => find('getBy', 1, 1, args)[0],
    [`queryBy${name}`]: (...args: Args) => find('queryBy', 0, 1, args)[0] ?? null,
    [`getAllBy${name}`]: (...args: Args) => find('getAllBy', 1, Infinity, args),
    [`queryAllBy${name}`]: (...args: Args) => find('queryAllBy', 0, Infinity, args),
  } as QueryFamily<Name, Args>;
}

/** The innermost text that matches, so that a span and the text around it do not both count. */
function hasText(node: HudNode, matcher: Matcher): boolean {
  if (!node.holdsText || node.isString) return false;
  const { textContent } = node;
  const matched = textContent === matcher || matches(matcher, textContent.trim().replace(/\s+/g, ' '), node);
  return matched && !node.nodes.some((child) => hasText(child, matcher));
}

function hasRole(node: HudNode, role: string, { name, hidden }: RoleOptions = {}): boolean {
  return (
    roleOf(node) === role && (hidden || !isHidden(node)) && (name === undefined || matches(name, labelOf(node), node))
  );
}

export function createQueries(root: HudNode): Queries {
  return {
    ...family(root, 'Name', (node, name: Matcher) => node.name !== '' && matches(name, node.name, node)),
    ...family(root, 'Text', hasText),
    ...family(root, 'Role', hasRole),
  };
}
