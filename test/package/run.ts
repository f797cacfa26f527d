import { spawnSync } from 'node:child_process';

// Vitest's NODE_ENV would turn a production build into a development one, and a git hook's GIT_DIR would point git at
// the checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|GIT_|VITEST)/.test(name)));

// Vitest's own time-out cannot interrupt a synchronous call.
const timeout = 600_000;

/** Runs a command as a user would and returns what it printed. Throws, with its output, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, shell, timeout, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}
