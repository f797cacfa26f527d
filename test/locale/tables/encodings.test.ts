import { parseTable } from 'hudframe/locale';
import { expect, test } from 'vitest';
import { encodeTable } from '../../../src/locale/tables/encode.js';

const bytes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const TEXT = 'Source\tja\r\nPlay\t遊ぶ 🎮\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    'UTF-8': Buffer.from(TEXT),
    'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
    'UTF-16': utf16(`\ufeff${TEXT}`),
    'big-endian UTF-16': utf16(`\ufeff${TEXT}`).swap16(),
    'UTF-16 without a mark': utf16(TEXT),
  }),
)('%s is read, and written back byte for byte', (_, file) => {
  const table = parseTable(file);
  expect(table).toEqual(parseTable(TEXT));
  expect(encodeTable(table)).toEqual({ bytes: new Uint8Array(file) });
});

test.each([
  ['de', '\x84Gr\xfc\xdfe\x93 f\xfcr 5 \x80', '„Grüße“ für 5 €'],
  ['de', 'Gr\x9f\xa7e', 'Grüße'],
  ['Fran\xe7ais', 'D\xe9j\xe0 pr\xeat', 'Déjà prêt'],
  ['pl', 'Wyj\x9ccie, b\xb3\xb9d', 'Wyjście, błąd'],
  ['ru', '\xcf\xf0\xe8\xe2\xe5\xf2', 'Привет'],
  ['ru', '\xf0\xd2\xc9\xd7\xc5\xd4', 'Привет'],
  ['ja', '\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd', 'こんにちは'],
  ['zh-Hans', '\xbf\xaa\xca\xbc\xd3\xce\xcf\xb7', '开始游戏'],
  ['ko', '\xbd\xc3\xc0\xdb', '시작'],
])('a code page is found when only one fits the column %s', (label, cell, text) => {
  const file = bytes(`Key;${label}\na;${cell}\n`);
  const table = parseTable(file.buffer);
  expect(Object.values(table.entries[0].translations)).toEqual([text]);
  expect(encodeTable(table)).toEqual({ bytes: file });
});

test('a code page that cannot be told is refused, and read once it is named', () => {
  const file = bytes('Key,Source\na,\xcf\xf0\xe8\xe2\xe5\xf2\n');
  expect(() => parseTable(file)).toThrow(/line 2 is not valid UTF-8.*save the file as UTF-8, or name its encoding/);
  expect(parseTable(file, { encoding: 'cp1251' }).entries[0].source).toBe('Привет');
});

test('one bad byte does not turn UTF-8 into a code page', () => {
  expect(() => parseTable(bytes('Key,de\na,Gr\xc3\xbcn\nb,Gr\xfcn\n'))).toThrow('line 3 is not valid UTF-8');
});

test('a file whose code page could not hold one of its languages is refused', () => {
  expect(() => parseTable(bytes('Key,de,ja\na,Gr\xfcn,????\n'))).toThrow('turned letters of "ja" into "?"');
});

test('a file that was saved again as UTF-8 is read as that, whatever is named', () => {
  expect(parseTable(Buffer.from(TEXT), { encoding: 'windows-1252' })).toEqual(parseTable(TEXT));
});

test('a workbook is told from a table', () => {
  expect(() => parseTable(bytes('PK\x03\x04\x14\0'))).toThrow('is a workbook or an archive');
});

test('a text that the code page lacks turns the file into UTF-8 with a mark', () => {
  const table = parseTable(bytes('Key,de\na,Gr\xfcn\n'));
  table.entries[0].translations.de = 'Grün ✓';
  expect(encodeTable(table)).toEqual({
    bytes: new TextEncoder().encode('\ufeffKey,de\na,Grün ✓\n'),
    encodingChanged: { from: 'windows-1252', to: 'utf-8' },
  });
});
