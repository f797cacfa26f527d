import { lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, project } from './project.js';

const TABLE = lines('Source,de,ja,Notes', 'Play,Spielen,,a button', 'Quit,,終了,', 'Shop,Laden,店,');
const FILES = {
  'translations.csv': TABLE,
  'back.csv': lines('Source;German;French', 'Play;Los;Jouer', 'Quit;Beenden;', 'Shop;;', 'Help;Hilfe;'),
};

test('import adds rows and languages, fills empty cells, and reports the cells that it kept', async () => {
  const { json, column, read, list } = project(FILES);
  expect(await json('import', 'back.csv')).toMatchObject({
    exitCode: 0,
    addedRows: 1,
    addedLocales: ['fr'],
    kept: [{ text: 'Play', locale: 'de', was: 'Spielen', incoming: 'Los' }],
  });
  expect(column('de')).toEqual(['Spielen', 'Beenden', 'Laden', 'Hilfe']);
  expect(read()).toContain('a button');
  expect(list()).toEqual(['back.csv', 'translations.csv']);
});

test('import --overwrite takes the cells that differ, erases none, and keeps a backup', async () => {
  const { locale, column, read, table } = project(FILES);
  await locale('import', 'back.csv', '--overwrite', '--locales', 'DE');
  expect(column('de')).toEqual(['Los', 'Beenden', 'Laden', 'Hilfe']);
  expect(table().locales).toEqual(['de', 'ja']);
  expect(read('translations.csv.1.bak')).toBe(TABLE);
});

test('import --replace leaves only the other file', async () => {
  const { locale, read } = project(FILES);
  await locale('import', 'back.csv', '--replace');
  expect([read(), read('translations.csv.1.bak')]).toEqual([FILES['back.csv'], TABLE]);
});

test('keys with one source stay apart, and so do contexts', async () => {
  const { locale, column } = project({
    'translations.csv': lines('Key,Source,Context,de', 'a,Open,,', 'b,Open,,', ',Back,noun,', ',Back,verb,'),
    'back.csv': lines('Key,Source,Context,de', 'b,Open,,B', 'c,Open,,C', ',Back,verb,V'),
  });
  await locale('import', 'back.csv');
  expect(column('de')).toEqual([undefined, 'B', undefined, 'V', 'C']);
});

test('import reads a named code page', async () => {
  const back = Buffer.from(lines('Source,de', 'Quit,Schließen'), 'latin1');
  const { locale, column } = project({ ...FILES, 'back.csv': back });
  await locale('import', 'back.csv', '--file-encoding', 'windows-1252');
  expect(column('de')[1]).toBe('Schließen');
});

test.each(['out/all.tsv', 'all.json'])('what is exported to %s imports as it was', async (name) => {
  const { locale, column } = project(FILES);
  expect(await locale('export', name)).toMatchObject({ exitCode: 0 });
  await locale('import', name, '--table', 'copy.csv');
  for (const code of ['de', 'ja']) expect(column(code, 'copy.csv')).toEqual(column(code));
});

test('a JSON file of one language fills the rows that it came from', async () => {
  const { locale, column } = project({ ...FILES, 'de.json': '{ "Quit": "Beenden" }' });
  await locale('import', 'de.json');
  expect(column('de')).toEqual(['Spielen', 'Beenden', 'Laden']);
});

test('a JSON file that does not name its language is refused until a flag does', async () => {
  const { json, column } = project({ ...FILES, 'strings.json': '{ "Quit": "Beenden" }' });
  expect((await json('import', 'strings.json')).error.message).toContain('--file-locale');
  await json('import', 'strings.json', '--file-locale', 'de');
  expect(column('de')).toEqual(['Spielen', 'Beenden', 'Laden']);
});

test('a table with no language yet takes back its own JSON', async () => {
  const { json } = project({ 'translations.csv': lines('Key,Source', 'menu.play,Play') });
  await json('export', 'all.json');
  expect(await json('import', 'all.json')).toMatchObject({ exitCode: 0, written: false });
});

test('export gives a translator one language, its empty rows and their notes', async () => {
  const { locale, read } = project(FILES);
  await locale('export', 'ja.csv', '--locales', 'ja', '--missing');
  expect([read('ja.csv'), read()]).toEqual([lines('Source,ja,Notes', 'Play,,a button'), TABLE]);
});

test('export keeps the work in a file that is already there, unless told to overwrite it', async () => {
  const { locale, column } = project(FILES);
  await locale('export', 'back.csv');
  expect(column('de', 'back.csv')).toEqual(['Los', 'Beenden', 'Laden', 'Hilfe']);
  await locale('export', 'back.csv', '--overwrite');
  expect(column('de', 'back.csv')).toEqual(['Spielen', 'Beenden', 'Laden', 'Hilfe']);
});

test('a write swaps in a whole new file, behind a link if the table is one', async () => {
  const { cwd, locale } = project(FILES);
  const [real, link] = [join(cwd, 'translations.csv'), join(cwd, 'link.csv')];
  symlinkSync(real, link);
  const before = statSync(real).ino;
  await locale('import', 'back.csv', '--table', 'link.csv');
  expect(statSync(real).ino).not.toBe(before);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(real, 'utf8')).toContain('Hilfe');
});
