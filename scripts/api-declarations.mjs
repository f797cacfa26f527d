import { join, sep } from 'node:path';
import ts from 'typescript';

const OPTIONS = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, strict: true, types: [] };
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * Describes a built package's types: what each entry point exports, and what else those exports lead to. Comments,
 * private members and file names are left out, since changing them breaks nobody.
 * @param {string} folder The package, with its `dist`.
 * @param {Record<string, string>} entries The declaration file of each entry point, from the package's folder.
 * @returns {{ exported: Record<string, string>, reachable: string, problems: string[] }}
 */
export function describeDeclarations(folder, entries) {
  const paths = Object.values(entries).map((file) => join(folder, file));
  const program = ts.createProgram(paths, OPTIONS);
  const checker = program.getTypeChecker();
  const dist = `${join(folder, 'dist').replaceAll(sep, '/')}/`;
  const isOurs = (node) => node.getSourceFile().fileName.startsWith(dist);
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) => [...new Set((symbol.declarations ?? []).filter(isOurs).map(statementAround))];

  const exportedStatements = new Set();
  const describeEntry = (file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, file)));
    // A class that is exported with `export type` is not among these.
    const values = checker.getPropertiesOfType(checker.getTypeOfSymbol(module)).map(({ name }) => name);
    const blocks = checker.getExportsOfModule(module).map((alias) => {
      const statements = statementsOf(resolve(alias));
      for (const statement of statements) exportedStatements.add(statement);
      const heading = `// ${alias.name}${values.includes(alias.name) ? '' : ' (type only)'}`;
      return [heading, ...(statements.length > 0 ? statements.map(print) : ['// from another package'])].join('\n');
    });
    return joinSorted(blocks);
  };
  const exported = Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, describeEntry(file)]));

  const problems = [];
  // A set's loop also visits what is added during it.
  const reached = new Set(exportedStatements);
  for (const statement of reached) {
    visitPublic(statement, (node) => {
      if (node.kind === ts.SyntaxKind.AnyKeyword) problems.push(`${placeOf(node, dist)}: \`any\` is in the public API`);
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      if (symbol) for (const next of statementsOf(resolve(symbol))) if (!ts.isSourceFile(next)) reached.add(next);
    });
  }

  // The build strips what is marked internal, and does not look whether a declaration still names it.
  for (const file of program.getSourceFiles().filter(isOurs)) {
    for (const { messageText } of program.getSemanticDiagnostics(file)) {
      problems.push(`${file.fileName.slice(dist.length)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
    }
  }

  const unexported = [...reached].filter((statement) => !exportedStatements.has(statement));
  return { exported, reachable: joinSorted(unexported.map(print)), problems };
}

/** The top-level statement that holds a declaration, looking through `declare module`. */
function statementAround(declaration) {
  const isTop = (node) => ts.isSourceFile(node) || (ts.isModuleBlock(node) && !ts.isIdentifier(node.parent.name));
  return ts.findAncestor(declaration, (node) => !node.parent || isTop(node.parent));
}

/** A private constructor is kept: it tells that `new` is not allowed. */
function isPrivate(node) {
  if (!ts.isClassElement(node) || ts.isConstructorDeclaration(node)) return false;
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) || node.name?.text?.startsWith('#');
}

function visitPublic(node, visit) {
  if (isPrivate(node)) return;
  visit(node);
  ts.forEachChild(node, (child) => visitPublic(child, visit));
}

function print(statement) {
  const { factory } = ts;
  const shown = ts.isClassDeclaration(statement)
    ? factory.updateClassDeclaration(
        statement,
        statement.modifiers,
        statement.name,
        statement.typeParameters,
        statement.heritageClauses,
        statement.members.filter((member) => !isPrivate(member)),
      )
    : statement;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^"']*["']\)\./g, '');
}

function placeOf(node, dist) {
  const file = node.getSourceFile();
  return `${file.fileName.slice(dist.length)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function joinSorted(blocks) {
  return `${blocks.sort().join('\n\n')}\n`;
}
