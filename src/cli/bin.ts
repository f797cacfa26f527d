#!/usr/bin/env node
import { run } from './run.js';

const { stdout, stderr } = process;

// A reader that has seen enough, such as `head`, is no failure.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const exitCode = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout,
  stderr,
  catchInterrupt() {
    const controller = new AbortController();
    // Not `once`: under npx, one Ctrl-C arrives twice.
    for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => controller.abort());
    return controller.signal;
  },
});

// A provider module may have left a connection open.
stdout.write('', () => stderr.write('', () => process.exit(exitCode)));
