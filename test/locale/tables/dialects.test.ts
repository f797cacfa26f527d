import { parseTable, serializeTable } from 'hudframe/locale';
import { describe, expect, test } from 'vitest';

const CLEAN = 'Source,de\nPlay,Spielen\n"Yes, sir","Ja,\nHerr"\n';
const body = CLEAN.slice('Source,de\n'.length);

describe.each(
  Object.entries({
    'a byte-order mark': `\ufeff${CLEAN}`,
    semicolons: 'Source;de\nPlay;Spielen\nYes, sir;"Ja,\nHerr"\n',
    tabs: 'Source\tde\nPlay\tSpielen\nYes, sir\t"Ja,\nHerr"\n',
    'a sep= line': 'sep=|\r\nSource|de\r\nPlay|Spielen\r\nYes, sir|"Ja,\nHerr"\r\n',
    'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
    'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'mixed line ends': 'Source,de\r\nPlay,Spielen\r"Yes, sir","Ja,\r\nHerr"\n',
    'no last line end': CLEAN.trimEnd(),
    'spaces around headers': ` Source , DE \n${body}`,
    'spaces around quotes': 'Source,de\nPlay, "Spielen" \n "Yes, sir" ,  "Ja,\nHerr"\n',
    'spaces after commas': 'Source, de\nPlay, Spielen\n"Yes, sir", "Ja,\nHerr"\n',
    'empty rows': `\n,\nSource,de\n  \n,\n${body}\n\n`,
    comments: `# Source, de\nSource,de\n// Menu\n"# Part 1",\n# Say it, and say it well, please\n${body}`,
    'a title': `Menu texts, German\nVersion,3\n\n${CLEAN}`,
    'a fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'a repeated header': `${CLEAN}Source,de\n`,
    notes: 'No,Source,Max,de,\n1,Play,8,Spielen,ok\n2,"Yes, sir",,"Ja,\nHerr"\n',
    'a comment with a note': 'Source,de,Notes\n# Menu,,done\nPlay,Spielen,\n"Yes, sir","Ja,\nHerr",\n',
  }),
)('a file with %s', (_, text) => {
  test('reads as a clean one does', () => expect(parseTable(text)).toEqual(parseTable(CLEAN)));
  test('is written back as it was', () => expect(serializeTable(parseTable(text))).toBe(text));
});

test('a quoted cell keeps its commas and line breaks', () => {
  expect(parseTable(CLEAN).entries[1]).toEqual({ source: 'Yes, sir', translations: { de: 'Ja,\nHerr' } });
});

test('a space at the edge of a text is kept', () => {
  expect(parseTable('Source,de\nScore: ,Punkte: \n').entries[0].translations.de).toBe('Punkte: ');
});

test('quotes that were typed without escaping stay in the text', () => {
  const { entries } = parseTable('Key,en\na,"Halt!" he said\nb,A 5" gun\nc,"Say "hi" now"\n');
  expect(entries.map((entry) => entry.translations.en)).toEqual(['"Halt!" he said', 'A 5" gun', 'Say "hi" now']);
});

test('a text that starts with # is an entry', () => {
  const { entries } = parseTable('Source,de\n# of kills,Anzahl Kills\n#1 player,\n# Menu,\n');
  expect(entries.map((entry) => entry.source)).toEqual(['# of kills', '#1 player']);
});

test('duplicates stay, and are listed with the rows that a spreadsheet shows', () => {
  const table = parseTable('Title\nSource,Context,de\nOpen,,"a\nb"\nOpen,door,c\n\nOpen,,d\nOpen,door,e\n');
  expect(table.entries.map((entry) => entry.row)).toEqual([3, 4, 6, 7]);
  expect(table.duplicates).toEqual([
    { text: 'Open', rows: [3, 6] },
    { text: 'Open', context: 'door', rows: [4, 7] },
  ]);
});

test.each([
  ['Source,de\na,b\n"c,d\ne,f\n', 'row 3 has a quote that is not closed'],
  ['Source,de\nYes, sir,Ja\n', 'row 2 has "Ja" in column C, which has no header'],
  [' \n', 'is empty'],
  ['<!DOCTYPE html><p>Not found', 'is HTML or XML'],
  ['Source,de\na,Gr\ufffdn\n', 'line 2 has "\ufffd", so the file was decoded with the wrong encoding'],
  ['Source,de\na,\0', 'line 2 has a zero byte'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => parseTable(text, { name: 'hud.csv' })).toThrow(`[bad-table] hud.csv: ${cause}`);
});

test('a file over 50 MB is refused', () => {
  expect(() => parseTable(new Uint8Array(50 * 2 ** 20 + 1))).toThrow('is too large, at 50.1 MB; the limit is 50 MB');
});

test('bad arguments are named', () => {
  expect(() => parseTable(7 as never)).toThrow("[bad-argument] parseTable: input must be a file's content");
  expect(() => parseTable(CLEAN, { encoding: 'ansi' })).toThrow('options.encoding must be an encoding');
});
