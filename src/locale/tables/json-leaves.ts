import { messageOf } from '../../core/errors.js';
import { BadTable, lineAt } from './bad-table.js';
import { MAX_GROUP_NAME_LENGTH, MAX_JSON_DEPTH, MAX_JSON_VALUES } from './limits.js';

export type Path = readonly (string | number)[];

/** A string, number, boolean, null, or empty object or array, and where it is. */
export interface Leaf {
  readonly path: Path;
  /** As JSON. */
  readonly raw: string;
}

export interface ReadLeaf extends Leaf {
  readonly line: number;
  /** Given for a string. */
  readonly text?: string;
}

function checkSyntax(json: string): void {
  try {
    JSON.parse(json);
  } catch (thrown) {
    const position = /position (\d+)/.exec(messageOf(thrown))?.[1];
    const place = position ? ` in line ${lineAt(json, Number(position))}` : '';
    throw new BadTable(`is not valid JSON${place}: ${messageOf(thrown)}`);
  }
}

function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at + 1;
}

/** Walks the text itself, because `JSON.parse` hides repeated names, moves numeric ones first, and knows no lines. */
export function readLeaves(json: string): ReadLeaf[] {
  checkSyntax(json);
  const leaves: ReadLeaf[] = [];
  const path: (string | number)[] = [];
  const token = /\r\n?|[[{]\s*[\]}]|[\n"{}[\],]|[\w.+-]+/g;
  let [line, expectsName] = [1, false];
  for (let match = token.exec(json); match; match = token.exec(json)) {
    const [found] = match;
    if (leaves.length > MAX_JSON_VALUES) throw new BadTable(`has more than ${MAX_JSON_VALUES} values; split it`);
    if (/^[\r\n]/.test(found)) line++;
    else if (found === '{' || found === '[') {
      if (path.length >= MAX_JSON_DEPTH || path.join('.').length > MAX_GROUP_NAME_LENGTH) {
        throw new BadTable(
          `line ${line} is nested more than ${MAX_JSON_DEPTH} deep, or under names of over ${MAX_GROUP_NAME_LENGTH} characters`,
        );
      }
      expectsName = found === '{';
      path.push(expectsName ? '' : 0);
    } else if (found === '}' || found === ']') path.pop();
    else if (found === ',') {
      expectsName = typeof path.at(-1) === 'string';
      if (!expectsName) (path[path.length - 1] as number)++;
    } else if (found === '"') {
      token.lastIndex = endOfString(json, match.index);
      const raw = json.slice(match.index, token.lastIndex);
      const text = raw.includes('\\') ? (JSON.parse(raw) as string) : raw.slice(1, -1);
      if (expectsName) path[path.length - 1] = text;
      else leaves.push({ path: [...path], raw, line, text });
      expectsName = false;
    } else {
      if (path.length > 0) leaves.push({ path: [...path], raw: found, line });
      line += found.split('\n').length - 1;
    }
  }
  return leaves;
}

type Branch = Map<string | number, Branch | string>;

function print(node: Branch | string, indent: string, margin: string): string {
  if (typeof node === 'string') return node;
  const isArray = typeof node.keys().next().value === 'number';
  const inner = margin + indent;
  const members = [...node].map(
    ([name, child]) =>
      inner + (isArray ? '' : `${JSON.stringify(name)}:${indent && ' '}`) + print(child, indent, inner),
  );
  return `${isArray ? '[' : '{'}${members.join(',')}${margin}${isArray ? ']' : '}'}`;
}

/** Null if one name would have to be both a text and a group. Of two leaves with one path, the first text stays. */
export function writeLeaves(leaves: readonly Leaf[], indent: string, lineEnd: string): string | null {
  const root: Branch = new Map();
  for (const { path, raw } of leaves) {
    let branch = root;
    for (const [depth, name] of path.entries()) {
      if (branch.size > 0 && typeof branch.keys().next().value !== typeof name) return null;
      const child = branch.get(name);
      const isVacant = child === undefined || (typeof child === 'string' && /^(""|null|\{\s*\}|\[\s*\])$/.test(child));
      if (depth === path.length - 1) {
        if (isVacant) branch.set(name, raw);
        else if (typeof child !== 'string') return null;
      } else if (isVacant && child !== '""') branch.set(name, (branch = new Map()));
      else if (child instanceof Map) branch = child;
      else return null;
    }
  }
  return print(root, indent, indent && lineEnd);
}
