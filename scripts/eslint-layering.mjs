import { dirname, join, relative, resolve, sep } from 'node:path';
import { entryPoints, manifest, projectRoot } from './manifest.mjs';

/** The folders of src. Each imports only from itself and from the rows above its own. */
const ROWS = [
  ['core'],
  ['motion', 'locale', 'text'],
  ['tree', 'world'],
  ['layout', 'net', 'physics', 'audio'],
  ['input', 'pixi'],
  ['react'],
  ['hosts'],
  ['widgets'],
  ['inspector', 'testing'],
  ['storybook', 'cli'],
];

/** Folders that `react` binds to without loading them, so that a HUD pays only for those it uses. */
const TYPES_ONLY_IN_REACT = ['world', 'net', 'audio'];

const INDEX = 'index.ts';
const sourceRoot = join(projectRoot, 'src');

const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
const folderOf = (file) => relative(sourceRoot, file).split(sep)[0];

/** An ESLint rule that keeps the imports of src flowing one way. */
export const layering = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const folder = folderOf(context.filename);
    if (folder === INDEX) return {};
    if (rowOf(folder) < 0) {
      const message = `src/${folder} has no layer: give it a row in scripts/eslint-layering.mjs.`;
      return { Program: (node) => context.report({ node, message }) };
    }

    const check = (source, typesOnly) => {
      if (typeof source?.value !== 'string') return;
      const message = source.value.startsWith('.')
        ? checkFile(folder, resolve(dirname(context.filename), source.value).replace(/\.js$/, '.ts'), typesOnly)
        : checkPackage(folder, source.value, typesOnly);
      if (message) context.report({ node: source, message });
    };

    // Only `import type` counts as types: under verbatimModuleSyntax, `import { type X }` still loads the module.
    return {
      ImportDeclaration: (node) => check(node.source, node.importKind === 'type'),
      'ExportNamedDeclaration, ExportAllDeclaration': (node) => check(node.source, node.exportKind === 'type'),
      ImportExpression: (node) => check(node.source, false),
      TSImportType: (node) => check(node.source, true),
    };
  },
};

function checkFile(folder, file, typesOnly) {
  const target = folderOf(file);
  if (target === folder) return;
  if (target === INDEX) {
    return rowOf(folder) < rowOf('widgets') ? `${folder} is part of src/index.ts, so it may not import it.` : undefined;
  }
  if (rowOf(target) < 0 || rowOf(target) >= rowOf(folder)) {
    return `${folder} may import only from the layers above its own, and ${target} is not one.`;
  }
  if (folder === 'widgets' && !entryPoints.some(({ source }) => source === file)) {
    return 'widgets may use only the public API: import from an entry point, such as src/index.ts.';
  }
  if (folder === 'react' && TYPES_ONLY_IN_REACT.includes(target) && !typesOnly) {
    return `react may import ${target} only with \`import type\`.`;
  }
}

function checkPackage(folder, specifier, typesOnly) {
  const [name] = specifier.split('/');
  if (name === manifest.name) return `Inside src, import ${specifier} by its relative path.`;

  if ((name === 'pixi.js' || name === '@pixi') && folder !== 'pixi') {
    if (rowOf(folder) < rowOf('hosts')) return `${folder} may not import pixi.js; only pixi does.`;
    if (!typesOnly) return `${folder} may import pixi.js only with \`import type\`.`;
  }
  if (/^react($|-)/.test(name) && rowOf(folder) < rowOf('react')) {
    return `${folder} may not import ${name}; React starts at the react layer.`;
  }
}
