import type { File, Node } from '@babel/types';
import { dottedName } from './syntax.js';

export interface Imported {
  /** Such as `hudframe/widgets`. */
  readonly from: string;
  readonly name: string;
}

/** Tells what a name in the file stands for, if it comes from hudframe. */
export type Resolver = (node: Node) => Imported | null;

export function resolverFor(file: File): Resolver {
  const locals = new Map<string, Imported>();
  for (const statement of file.program.body) {
    if (statement.type !== 'ImportDeclaration' || !/^hudframe($|\/)/.test(statement.source.value)) continue;
    for (const specifier of statement.specifiers) {
      const name = specifier.type === 'ImportSpecifier' ? dottedName(specifier.imported) : '';
      locals.set(specifier.local.name, { from: statement.source.value, name });
    }
  }
  return (node) => {
    const [head, ...members] = dottedName(node).split('.');
    const imported = locals.get(head);
    return imported ? { from: imported.from, name: [imported.name, ...members].filter(Boolean).join('.') } : null;
  };
}
