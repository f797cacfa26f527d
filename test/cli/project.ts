import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseTable } from 'hudframe/locale';
import { onTestFinished } from 'vitest';
import { run } from '../../src/cli/run.js';

/** A user's project in a folder of its own, with the `hudframe locale` command to run in it. */
export function project(files: Record<string, string | Uint8Array> = {}, { env = {}, isTTY = false } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'hudframe-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  let interruption = new AbortController();

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  async function locale(...argv: string[]) {
    const printed = { stdout: '', stderr: '' };
    interruption = new AbortController();
    const exitCode = await run(['locale', ...argv], {
      cwd,
      env,
      stdout: { write: (text) => (printed.stdout += text) },
      stderr: { write: (text) => (printed.stderr += text), isTTY },
      catchInterrupt: () => interruption.signal,
    });
    return { exitCode, ...printed };
  }

  const table = (name = 'translations.csv') => parseTable(readFileSync(join(cwd, name)), { name });

  return {
    cwd,
    write,
    locale,
    table,
    read: (name = 'translations.csv') => readFileSync(join(cwd, name), 'utf8'),
    list: () => readdirSync(cwd).sort(),
    column: (code: string, name?: string) => table(name).entries.map(({ translations }) => translations[code]),
    pressCtrlC: () => interruption.abort(),
    async json(...argv: string[]) {
      const { exitCode, stdout } = await locale(...argv, '--json');
      return { exitCode, ...JSON.parse(stdout) };
    },
  };
}

/** Lines as a file, with a line end after each. */
export const lines = (...rows: string[]) => rows.map((row) => `${row}\n`).join('');
