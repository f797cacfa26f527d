import type { Fiber } from 'react-reconciler';
import { HudError } from '../core/errors.js';
import { locate } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { suggest } from '../core/suggest.js';
import type { Tag } from '../tree/element.js';
import { HudNode } from '../tree/node.js';
import { formatPath, type PathStep } from '../tree/path.js';
import { BadStyle, setProps, type NodeProps } from '../tree/props.js';
import { isPlainText } from '../tree/text-content.js';
import { scopeAbove } from './locale-context.js';
import { hasSignal } from './signal-children.js';

/** Layout and drawing recurse, so the depth is bounded well inside the stack. */
export const MAX_DEPTH = 256;

const TAGS: readonly string[] = ['box', 'text', 'input', 'image'];
const DOM_TAGS = { div: 'box', button: 'box', span: 'text', p: 'text', label: 'text', img: 'image', textarea: 'input' };

/** React makes children before their parents, so until the commit only the fibers know an element's path. */
function pathOfFiber(fiber: Fiber): string {
  const steps: PathStep[] = [];
  for (let step: Fiber | null = fiber; step; step = step.return) {
    if (typeof step.type !== 'string') continue;
    const { name } = step.pendingProps as NodeProps;
    steps.push({ type: step.type, name: typeof name === 'string' ? name : '' });
  }
  return formatPath(steps.reverse());
}

function bareText(fiber: Fiber, what: string): HudError {
  return new HudError('bare-text', pathOfFiber(fiber), `${what} must be inside a <text>`);
}

export function takesText(type: string): boolean {
  return type === 'text' || type === 'input';
}

/**
 * Whether React should leave an element's children to us. It throws on a signal child unless told so, which is why a
 * signal in a box counts too: `updateElement` then refuses it with a better message.
 */
export function ownsChildren(type: string, { children }: NodeProps): boolean {
  return takesText(type) ? isPlainText(children) : hasSignal(children);
}

export function updateElement(node: HudNode, props: NodeProps, fiber: Fiber): void {
  if (!node.holdsText && hasSignal(props.children)) throw bareText(fiber, 'a signal child');
  node.fiber = fiber;
  try {
    setProps(node, props);
  } catch (thrown) {
    throw locate(thrown, thrown instanceof BadStyle ? 'bad-style' : 'bad-prop', pathOfFiber(fiber), '');
  }
}

export function createElementNode(type: string, props: NodeProps, depth: number, fiber: Fiber): HudNode {
  if (depth > MAX_DEPTH) {
    throw new HudError('too-deep', pathOfFiber(fiber), `elements are nested more than ${MAX_DEPTH} levels deep`);
  }
  if (!TAGS.includes(type)) {
    const problem = `<${type}> is not a hudframe tag; ${suggest(type, TAGS, DOM_TAGS)}`;
    throw new HudError('bad-tag', pathOfFiber(fiber), problem);
  }
  const node = new HudNode(type as Tag);
  node.scope = scopeAbove(fiber);
  updateElement(node, props, fiber);
  return node;
}

export function createStringNode(text: string, insideText: boolean, fiber: Fiber): HudNode {
  if (!insideText) throw bareText(fiber, quote(text));
  const node = new HudNode('text', true);
  node.text = text;
  return node;
}
