import { Command, CommanderError } from 'commander';
import { HudError, messageOf } from '../core/errors.js';
import type { Io } from './io.js';
import { Exit, type Outcome } from './outcome.js';
import { defineProgram } from './program.js';

/** Runs the `hudframe` command with these arguments, and returns its exit code. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  // Read here, so that a mistake in the other flags is told in JSON too.
  const asJson = argv.includes('--json');
  const printJson = (value: object): unknown => io.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  let exitCode: number = Exit.Done;

  function finish(outcome: Outcome): void {
    exitCode = outcome.exitCode;
    if (asJson) printJson({ ok: exitCode === Exit.Done, ...outcome.json });
    else io.stdout.write(`${outcome.lines.join('\n')}\n`);
  }

  const program = new Command()
    .exitOverride()
    .showHelpAfterError('Add --help for usage.')
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) });
  defineProgram(program, io, finish);

  try {
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    if (isUsage && error.exitCode === 0) return Exit.Done;
    const code = isUsage ? 'bad-argument' : error instanceof HudError ? error.code : 'internal';
    if (asJson) printJson({ ok: false, error: { code, message: messageOf(error) } });
    if (!isUsage) io.stderr.write(`${code === 'internal' && error instanceof Error ? error.stack : error}\n`);
    return Exit.Failed;
  }
}
