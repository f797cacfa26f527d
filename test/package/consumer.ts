import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { manifest, projectRoot } from '../../scripts/manifest.mjs';
import { run } from './run.js';

export type Origin = 'npm pack' | 'a git URL';

const PACKAGE_FILES = ['package.json', 'package-lock.json', '.npmrc', '.gitignore', 'LICENSE', 'scripts', 'src'];

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    strict: true,
    noEmit: true,
    jsx: 'react-jsx',
    jsxImportSource: 'hudframe',
  },
};

const INDEX_HTML =
  '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="./main.tsx"></script>';

/** Makes a user's project, outside the checkout and with hudframe installed, and returns its folder. */
export function createConsumer(name: string, files: Record<string, string>, origin: Origin = 'npm pack'): string {
  // Projects are folders inside one installation, because installing is the slow part.
  const folder = join(install(origin), name);
  const all = { 'tsconfig.json': JSON.stringify(TSCONFIG), 'index.html': INDEX_HTML, ...files };
  for (const [file, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

function install(origin: Origin): string {
  const folder = join(inject('scratchFolder'), origin === 'npm pack' ? 'from-tarball' : 'from-git');
  if (existsSync(join(folder, 'node_modules', manifest.name))) return folder;

  const source = copyCheckout(`${folder}-source`);
  const dependencies = {
    [manifest.name]: origin === 'npm pack' ? pack(source) : commit(source),
    'pixi.js': manifest.devDependencies['pixi.js'],
    react: manifest.devDependencies.react,
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  return folder;
}

/** A copy has the uncommitted changes, which a clone would lack, and no stale `dist` to hide a broken build. */
function copyCheckout(folder: string): string {
  for (const file of PACKAGE_FILES) cpSync(join(projectRoot, file), join(folder, file), { recursive: true });
  return folder;
}

function pack(source: string): string {
  const packages = join(source, 'node_modules');
  if (!existsSync(packages)) symlinkSync(join(projectRoot, 'node_modules'), packages, 'junction');
  run(source, 'npm', 'pack');
  return `file:${join(source, `${manifest.name}-${manifest.version}.tgz`)}`;
}

function commit(source: string): string {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(source, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(source)}`;
}
