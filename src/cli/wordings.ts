import type { Node } from '@babel/types';
import type { Resolver } from './imports.js';
import { descendantsOf, dottedName, jsxTextValue, unwrap } from './syntax.js';

/** A value that is known only at run time. Its name is empty if the code suggests none. */
interface Slot {
  readonly name: string;
}

/** A child element, which ends one run of text and starts the next. */
const BREAK = null;

/** One way that an expression can read. */
type Reading = (string | Slot | typeof BREAK)[];

export interface Wording {
  /** With a placeholder for each value, as in `I have {gems} diamonds.` */
  readonly text: string;
  /** With a number for each value, as it might be at run time. */
  readonly sample: string;
}

/** Each condition doubles the readings. Past this many, a further one becomes a placeholder. */
const MAX_READINGS = 64;

function slotFor(node: Node): Slot {
  const names = dottedName(node).split('.');
  // In `gems.value`, the signal has the name.
  const name = names.findLast((part) => part !== 'value' && part !== 'current') ?? '';
  return { name: /^[a-z]\w*$/i.test(name) && name !== 'this' ? name : '' };
}

function holdsJsx(node: Node): boolean {
  for (const { type } of descendantsOf(node)) if (type === 'JSXElement') return true;
  return false;
}

function join(parts: Reading[][]): Reading[] {
  return parts.reduce<Reading[]>(
    (heads, tails) => {
      const fitting = heads.length > 1 && heads.length * tails.length > MAX_READINGS ? [[{ name: '' }]] : tails;
      return heads.flatMap((head) => fitting.map((tail) => [...head, ...tail]));
    },
    [[]],
  );
}

function readingsOf(wrapped: Node, resolve: Resolver): Reading[] {
  const node = unwrap(wrapped);
  const read = (child: Node): Reading[] => readingsOf(child, resolve);
  switch (node.type) {
    case 'JSXText':
      return [[jsxTextValue(node)]];
    case 'StringLiteral':
    case 'NumericLiteral':
      return [[String(node.value)]];
    case 'JSXEmptyExpression':
    case 'NullLiteral':
    case 'BooleanLiteral':
      return [[]];
    case 'Identifier':
      return node.name === 'undefined' ? [[]] : [[slotFor(node)]];
    case 'TemplateLiteral':
      return join(
        node.quasis.flatMap(({ value, tail }, i) => [[[value.cooked ?? '']], tail ? [[]] : read(node.expressions[i])]),
      );
    case 'ConditionalExpression':
      return [...read(node.consequent), ...read(node.alternate)];
    case 'LogicalExpression':
      return [...(node.operator === '&&' ? [[]] : read(node.left)), ...read(node.right)];
    case 'BinaryExpression': {
      // `level + 1` is a sum, and so one value.
      const joinsText = [...descendantsOf(node)].some(({ type }) => /^(String|Template)Literal$/.test(type));
      return node.operator === '+' && joinsText ? join([read(node.left), read(node.right)]) : [[{ name: '' }]];
    }
    case 'JSXFragment':
      return join(node.children.map(read));
    case 'ArrayExpression':
      return join(node.elements.flatMap((element) => (element ? [read(element)] : [])));
    case 'CallExpression':
      if (resolve(node.callee)?.name === 'addKey' && node.arguments[0]) return read(node.arguments[0]);
  }
  return [[holdsJsx(node) ? BREAK : slotFor(node)]];
}

function splitAt<T>(items: readonly T[], isGap: (item: T) => boolean): T[][] {
  const groups: T[][] = [[]];
  for (const item of items) {
    if (isGap(item)) groups.push([]);
    else groups.at(-1)!.push(item);
  }
  return groups;
}

function word(run: Reading): Wording {
  // Nothing would tell where one value ends and its neighbour starts, so they share a placeholder.
  const parts = run
    .filter((part) => part !== '')
    .filter((part, i, all) => typeof part === 'string' || typeof all[i - 1] !== 'object');
  const sample = parts.map((part) => (typeof part === 'string' ? part : '1')).join('');
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    let name = part!.name;
    for (let number = 0; !name || (text + sample).includes(`{${name}}`); number++) name = String(number);
    text += `{${name}}`;
  }
  return { text: text.trim(), sample: sample.trim() };
}

/** Every text that the HUD may look up when it is given these children: each run between elements, by itself. */
export function wordingsOf(children: readonly Node[], resolve: Resolver): Wording[] {
  return splitAt(children, ({ type }) => type === 'JSXElement')
    .flatMap((group) => join(group.map((child) => readingsOf(child, resolve))))
    .flatMap((reading) => splitAt(reading, (part) => part === BREAK))
    .map(word);
}
