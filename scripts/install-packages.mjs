import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, projectRoot } from './manifest.mjs';
import { runCommand } from './run-command.mjs';

/** Runs `npm install` unless every direct dependency is already there at its locked version. */
export function installPackages() {
  const locked = readJson('package-lock.json')?.packages ?? {};
  const isCurrent = (name) => {
    const installed = readJson(`node_modules/${name}/package.json`);
    return installed !== undefined && installed.version === locked[`node_modules/${name}`]?.version;
  };
  if (Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).every(isCurrent)) return;

  console.log('Installing packages…');
  if (!runCommand('npm', ['install', '--include=dev', '--no-audit', '--no-fund'])) {
    throw new Error('`npm install` failed; its output is above.');
  }
}

function readJson(file) {
  const path = join(projectRoot, file);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}
