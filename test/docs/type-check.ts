import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../scripts/manifest.mjs';
import type { Page, Sample } from './pages.js';

const ROOT = projectRoot.replaceAll('\\', '/');

/** What a sample with no imports may use. */
const LIBRARY = posix.join(ROOT, 'test/docs/library.ts');

const { config } = ts.readConfigFile(posix.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent({ ...config, include: [], files: [LIBRARY] }, ts.sys, ROOT).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  noImplicitOverride: true,
  // So that one form of import serves for types and values.
  verbatimModuleSyntax: false,
};

const parsedFiles = new Map<string, ts.SourceFile | undefined>();

/** A program of files on disk and of `written`, which exist only in memory. */
function programOf(roots: string[], written = new Map<string, string>()): ts.Program {
  const disk = ts.createCompilerHost(options);
  return ts.createProgram([...roots, ...written.keys()], options, {
    ...disk,
    directoryExists: (folder) => [...written.keys()].some((f) => f.startsWith(folder)) || disk.directoryExists!(folder),
    fileExists: (file) => written.has(file) || disk.fileExists(file),
    getSourceFile(file, version) {
      const text = written.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, version);
      if (!parsedFiles.has(file)) parsedFiles.set(file, disk.getSourceFile(file, version));
      return parsedFiles.get(file);
    },
  });
}

/** The file that declares what a page's samples take from around them, if it has one. */
function assumedBy({ path }: Page): string[] {
  const file = posix.join(ROOT, 'test/docs/assumed', path.replace(/^docs\//, '').replace(/\.md$/, '.ts'));
  return existsSync(file) ? [file] : [];
}

function exportsOf(files: string[]): Map<string, string[]> {
  const program = programOf(files);
  const checker = program.getTypeChecker();
  const namesIn = (file: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!).map(({ name }) => name);
  return new Map(files.map((file) => [file, namesIn(file)]));
}

/** The names that a statement at the top of a file brings into being. */
function declaredBy(node: ts.Node): string[] {
  if (ts.isImportDeclaration(node)) return node.importClause ? declaredBy(node.importClause) : [];
  if (ts.isImportClause(node)) return [node.name, node.namedBindings].flatMap((part) => (part ? declaredBy(part) : []));
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredBy);
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return node.elements.flatMap<string>(declaredBy);
  }
  if (ts.isIdentifier(node)) return [node.text];
  const { name } = node as ts.NamedDeclaration;
  return name ? declaredBy(name) : [];
}

/** A sample as a module. What it assumes is imported below it, so that its lines keep their numbers. */
function moduleOf({ code }: Sample, assumed: string[], exported: Map<string, string[]>): string {
  // Elements that are listed one under another are statements.
  const text = code.replace(/>(?=\n+<[^/])/g, '>;');
  const { statements } = ts.createSourceFile('sample.tsx', text, ts.ScriptTarget.Latest);
  const wanted = new Set(text.match(/[\w$]+/g));
  for (const name of statements.flatMap(declaredBy)) wanted.delete(name);
  const imports = (statements.some(ts.isImportDeclaration) ? assumed : [...assumed, LIBRARY]).map((file) => {
    const names = exported.get(file)!.filter((name) => name !== 'default' && wanted.delete(name));
    return `import { ${names.join(', ')} } from '${file.replace(/\.ts$/, '.js')}';`;
  });
  return [text, ...imports].join('\n');
}

/** The last sample to name a file is that file, for the page's other samples to import. */
function fileOf(sample: Sample, { path, samples }: Page): string {
  const { file, line, language } = sample;
  const isLast = file && samples.findLast((other) => other.file === file) === sample;
  return posix.join(ROOT, path, isLast ? file : posix.join(posix.dirname(file ?? ''), `line-${line}.${language}`));
}

/** Checks the pages' TypeScript samples against the source. Each error starts with its page and line. */
export function typeErrorsIn(pages: Page[]): string[] {
  const exported = exportsOf([LIBRARY, ...pages.flatMap(assumedBy)]);
  const modules = pages.flatMap((page) =>
    page.samples
      .filter(({ language }) => /^tsx?$/.test(language))
      .map((sample) => ({
        page,
        sample,
        file: fileOf(sample, page),
        text: moduleOf(sample, assumedBy(page), exported),
      })),
  );
  const program = programOf([], new Map(modules.map(({ file, text }) => [file, text])));
  return modules.flatMap(({ page, sample, file }) => {
    const source = program.getSourceFile(file)!;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
      const { line } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      return `${page.path}:${sample.line + line}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  });
}
