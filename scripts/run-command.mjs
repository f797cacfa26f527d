import { spawnSync } from 'node:child_process';
import { projectRoot } from './manifest.mjs';

/** Runs a command in the checkout with its output shown, and tells whether it succeeded. */
export function runCommand(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    cwd: projectRoot,
    env: { ...process.env, ...env },
    stdio: 'inherit',
    // On Windows, npm and the tools it installs are batch files, which only a shell can start.
    shell: process.platform === 'win32',
  });
  return status === 0;
}
