import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { manifest, projectRoot } from '../../scripts/manifest.mjs';
import { OLDEST_REQUIRED_PEERS, PEERS } from './peers.js';
import { run } from './run.js';

export type Origin = 'npm pack' | 'a git URL' | 'npm pack, with no peers';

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

/** Under another name, so that only a project that moves it into place gets it. */
const UNFIT_REACT = { 'react-18': 'npm:react@18.3.1' };

/** The tarball gets the oldest React and Pixi, and git the newest of every peer, so both ends of the ranges are tried. */
const INSTALLATIONS: Record<Origin, { folder: string; locate(): string; beside: Record<string, string> }> = {
  'npm pack': { folder: 'from-tarball', locate: tarballUrl, beside: { ...OLDEST_REQUIRED_PEERS, ...UNFIT_REACT } },
  'a git URL': { folder: 'from-git', locate: gitUrl, beside: PEERS },
  'npm pack, with no peers': { folder: 'no-peers', locate: tarballUrl, beside: {} },
};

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

/** The folder of a package that those projects import. */
export function installedPackage(name: string, origin: Origin = 'npm pack'): string {
  return join(install(origin), 'node_modules', name);
}

/** The file that `npm pack` makes. It lies in the freshly built folder that it was made from. */
export function packedTarball(): string {
  const source = join(inject('scratchFolder'), 'packed');
  const tarball = join(source, `${manifest.name}-${manifest.version}.tgz`);
  if (existsSync(tarball)) return tarball;

  copyCheckout(source);
  const packages = join(source, 'node_modules');
  if (!existsSync(packages)) symlinkSync(join(projectRoot, 'node_modules'), packages, 'junction');
  run(source, 'npm', 'pack');
  return tarball;
}

function install(origin: Origin): string {
  const { folder: name, locate, beside } = INSTALLATIONS[origin];
  const folder = join(inject('scratchFolder'), name);
  if (existsSync(join(folder, 'node_modules', manifest.name))) return folder;

  const dependencies = { [manifest.name]: locate(), ...beside };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  // npm would otherwise add React and Pixi by itself.
  const flags = 'react' in beside ? [] : ['--legacy-peer-deps'];
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags);
  return folder;
}

/** A copy has the uncommitted changes, which a clone would lack, and no stale `dist` to hide a broken build. */
function copyCheckout(folder: string): string {
  for (const file of PACKAGE_FILES) cpSync(join(projectRoot, file), join(folder, file), { recursive: true });
  return folder;
}

function tarballUrl(): string {
  return `file:${packedTarball()}`;
}

function gitUrl(): string {
  const source = copyCheckout(join(inject('scratchFolder'), 'repository'));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(source, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(source)}`;
}
