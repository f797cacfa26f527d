import { parseTable, serializeTable, type Table } from 'hudframe/locale';
import { expect, test } from 'vitest';

function edited(text: string, edit: (table: Table) => unknown) {
  const table = parseTable(text);
  edit(table);
  return serializeTable(table);
}

test('a table made by hand gets the columns that it needs', () => {
  const play = { source: 'Play', translations: { pt_br: 'Jogar' } };
  expect(serializeTable({ locales: ['pt_br'], entries: [play] })).toBe('Source,pt-BR\nPlay,Jogar\n');
  expect(serializeTable({ locales: [], entries: [{ ...play, key: 'go', context: 'menu' }] }, { format: 'tsv' })).toBe(
    'Key\tSource\tContext\ngo\tPlay\tmenu\n',
  );
});

test('an edit changes its cell and nothing else', () => {
  const text = 'Menu\r\nKey;de;Max\r\n# Top\r\n "a" ;alt;8\r\nb;B\r\n';
  expect(edited(text, ({ entries }) => (entries[0].translations.de = 'neu; gut'))).toBe(
    text.replace('alt', '"neu; gut"'),
  );
});

test('a new row is quoted as the others are, and goes before the empty rows at the end', () => {
  const push = ({ entries }: Table) => entries.push({ key: 'b', translations: { en: 'B' } });
  expect(edited('keys,en,de\na,"A",\n\n', push)).toBe('keys,en,de\na,"A",\nb,"B",\n\n');
  expect(edited('"Key","en","de"\n"a","A",""', push)).toBe('"Key","en","de"\n"a","A",""\n"b","B",""');
});

test.each([
  ['Key,en_US', 'pt_BR'],
  ['Key,en-us', 'pt-br'],
  ['Source,German', 'Portuguese (Brazil)'],
  ['Source,Deutsch', 'Português (Brasil)'],
  ['Key,Id,English(en)', 'Portuguese (Brazil)(pt-BR)'],
])('a new locale after %s is headed %s', (header, label) => {
  expect(edited(`${header}\n`, ({ locales }) => locales.push('pt-BR'))).toBe(`${header},${label}\n`);
});

test('notes follow their entries through copying, filtering and reordering, and comments stay', () => {
  const table = parseTable('Key,de,fr,Notes\n# Top\na,A,Á,one\nb,B,Ḃ,two\nc,C,Ć,three\n');
  const entries = table.entries.filter(({ key }) => key !== 'b').map((entry) => ({ ...entry }));
  expect(serializeTable({ ...table, locales: ['fr'], entries: entries.reverse() })).toBe(
    'Key,fr,Notes\n# Top\nc,Ć,three\na,Á,one\n',
  );
});

test('a file gains the columns that a new entry needs', () => {
  const entry = { key: 'k', source: 'Open', context: 'door', translations: {} };
  expect(edited('Source,de\nGo,Los\n', ({ entries }) => entries.push(entry))).toBe(
    'Key,Source,Context,de\n,Go,,Los\nk,Open,door,\n',
  );
  expect(edited(',de\nGO,a\\nb\n', ({ entries }) => entries.push(entry))).toBe(
    'Key,Source,Context,de\nGO,,,"a\nb"\nk,Open,door,\n',
  );
});

test('a first language that stands in for the source takes new sources', () => {
  expect(edited('English,German\nGo,Los\n', ({ entries }) => entries.push({ source: 'Up', translations: {} }))).toBe(
    'English,German\nGo,Los\nUp,\n',
  );
});

test("a line break is written with Unreal's escape", () => {
  expect(edited('Key,SourceString\n"a","A"\n', ({ entries }) => (entries[0].source = 'x\ny\\'))).toBe(
    'Key,SourceString\n"a","x\\ny\\\\"\n',
  );
});

test.each(['=1+1', '+10 HP', '-5', '@SUM(A1)', '\t=1', "'=1", '# of kills'])(
  '%j is written as text, and reads back as it was',
  (source) => {
    const text = serializeTable({ locales: ['de'], entries: [{ source, translations: {} }] });
    expect(text).toBe(`Source,de\n'${source},\n`);
    expect(parseTable(text).entries[0].source).toBe(source);
  },
);

test('a formula that was already in the file is made text, but a rule or a reference is left', () => {
  expect(edited("Key,de,Notes\na,=1+1,-A1\nb,@@a,---\nc,'tis,\n", () => {})).toBe(
    "Key,de,Notes\na,'=1+1,'-A1\nb,@@a,---\nc,'tis,\n",
  );
});

test('another delimiter keeps notes and comments', () => {
  const table = parseTable('sep=;\nKey;de;Notes\n# Top\na;"x;y";1,5\n');
  expect(serializeTable(table, { format: 'tsv' })).toBe('Key\tde\tNotes\n# Top\na\tx;y\t1,5\n');
});

test('a bad table is refused with the place', () => {
  const write = (entry: unknown) => () => serializeTable({ locales: ['de'], entries: [entry as never] });
  expect(write({ translations: {} })).toThrow('table.entries[0] needs a key or a source');
  expect(write({ key: 'a', translations: { de: 1 } })).toThrow('table.entries[0].translations.de must be a string');
  expect(() => serializeTable({ locales: ['German'], entries: [] })).toThrow('table.locales[0] must be a locale code');
});
