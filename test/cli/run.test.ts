import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project } from './project.js';

test.each(['collect', 'import', 'export', 'translate', 'check'])('%s has help', async (command) => {
  const { exitCode, stdout } = await project().locale(command, '--help');
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(new RegExp(`Usage: hudframe locale ${command}.*--json.*Exit codes`, 's'));
});

test.each([
  ['colect', 'bad-argument', 'Did you mean collect?'],
  ['collect --locales German', 'bad-argument', '"German" is not a locale code'],
  ['check --table none.csv', 'file-failed', 'none.csv: cannot read it: there is no such file'],
  ['check --table art', 'file-failed', 'it is a folder'],
  ['check --skip typos', 'bad-argument', 'Choose from missing'],
  ['import art/a.csv --add --overwrite', 'bad-argument', 'cannot be used with'],
  ['import art/a.csv --locales fr', 'bad-argument', 'it has no fr'],
  ['export out.xlsx', 'bad-argument', 'must end in .csv, .tsv or .json'],
  ['export ./translations.csv --replace', 'bad-argument', 'the same file'],
  ['translate', 'bad-argument', '--url'],
  ['translate --url example', 'bad-argument', 'must start with http'],
  ['translate --batch-size 0', 'bad-argument', '1 or more'],
  ['translate --provider none.mjs', 'translate-failed', 'none.mjs: cannot load it'],
])('"%s" fails with exit code 2, in words and in JSON', async (command, code, reason) => {
  const table = lines('Source,de', 'Play,');
  const { locale, json, read } = project({ 'translations.csv': table, 'art/a.csv': table });
  const message = expect.stringContaining(reason);
  expect(await locale(...command.split(' '))).toEqual({ exitCode: 2, stdout: '', stderr: message });
  expect(await json(...command.split(' '))).toEqual({ exitCode: 2, ok: false, error: { code, message } });
  expect(read()).toBe(table);
});

test('a table that is too large is refused by its size', async () => {
  const { cwd, json } = project({ 'translations.csv': '' });
  truncateSync(join(cwd, 'translations.csv'), 60_000_000);
  expect((await json('check')).error).toEqual({
    code: 'bad-table',
    message: expect.stringContaining('60000000 bytes'),
  });
});
