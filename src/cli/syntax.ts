import { parse, parseExpression } from '@babel/parser';
import type { File, JSXFragment, JSXText, Node } from '@babel/types';

export function parseSource(code: string, fileName: string): File {
  const isTypeScript = /\.[cm]?tsx?$/.test(fileName);
  // In a .ts file, `<T>value` is a cast.
  const hasJsx = !/\.[cm]?ts$/.test(fileName);
  return parse(code, {
    sourceType: 'unambiguous',
    // What Babel can recover from, such as a name declared twice, hides no text.
    errorRecovery: true,
    attachComment: false,
    plugins: [
      'decorators',
      'decoratorAutoAccessors',
      ...(isTypeScript ? (['typescript'] as const) : []),
      ...(hasJsx ? (['jsx'] as const) : []),
    ],
  });
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === 'string');
}

export function* descendantsOf(root: Node): Generator<Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    for (const child of childrenOf(node)) waiting.push(child);
  }
}

/** Steps inside braces and whatever only speaks of types. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** A name such as `Text` or `hud.Text`. Empty for anything else. */
export function dottedName(node: Node): string {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name;
    case 'ThisExpression':
      return 'this';
    case 'JSXMemberExpression':
      return `${dottedName(node.object)}.${node.property.name}`;
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return node.computed ? '' : `${dottedName(unwrap(node.object))}.${dottedName(node.property)}`;
    default:
      return '';
  }
}

function decodeEntity(entity: string): string {
  const { children } = parseExpression(`<>${entity}</>`, { plugins: ['jsx'] }) as JSXFragment;
  return (children[0] as JSXText).value;
}

/** The string that a compiler makes of it. Lines are trimmed before entities are read, so `&#32;` survives. */
export function jsxTextValue(node: JSXText): string {
  return (node.extra!.raw as string)
    .split(/[ \t]*[\r\n][ \t\r\n]*/)
    .filter(Boolean)
    .join(' ')
    .replace(/&#?\w+;/g, decodeEntity);
}
