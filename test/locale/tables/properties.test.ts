import fc from 'fast-check';
import { parseTable, serializeTable, type Table, type TableEntry } from 'hudframe/locale';
import { expect, test } from 'vitest';

const RUNS = { seed: 7, numRuns: 150 };
const PIECES = [...'ab é語,;|\t\n"\'\\n=+-@#{}[]:', '//', '```', '""', 'de', 'Key'];
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 });
const text = noise.filter((value) => value.trim() !== '');
const name = text.map((value) => value.trim());

const tables: fc.Arbitrary<Table> = fc
  .shuffledSubarray(['en', 'de', 'id', 'no', 'zh-Hant', 'pt-BR', 'en-XA', 'nqo'], { minLength: 1 })
  .chain((locales) => {
    const translations = fc.dictionary(fc.constantFrom(...locales), text, { noNullPrototype: true });
    const entry = fc
      .record({ key: name, source: text, context: name, translations }, { requiredKeys: ['translations'] })
      .filter((item) => Boolean(item.key ?? item.source));
    return fc.record({ locales: fc.constant(locales), entries: fc.array<TableEntry>(entry, { minLength: 1 }) });
  });

function expectToReadBack(written: string, { locales, entries }: Table) {
  const read = parseTable(written);
  expect({ locales: read.locales, entries: read.entries }).toEqual({ locales, entries });
  expect(serializeTable(read)).toBe(written);
}

test('any table reads back as it was written, in each format', () => {
  const formats = fc.constantFrom('csv', 'tsv', 'json' as const);
  fc.assert(
    fc.property(tables, formats, (table, format) => expectToReadBack(serializeTable(table, { format }), table)),
    RUNS,
  );
});

test('any table can replace the content of any layout', () => {
  const files = fc.constantFrom(
    'Title\r\nSource;German;Max\r\n# Top\r\na;b;8\r\n',
    'keys,en,_notes\na,"b\\n",c\n',
    '"Key","Id","English(en)"\n"a",1,"b"',
    'Key,SourceString\n"a","b"\n',
    'English\tDeutsch\na\tb\n',
    'key, en, de\na, b, c\n',
    ',Key,Source,Context,Example\nx,a,b,,\n',
  );
  fc.assert(
    fc.property(tables, files, (table, file) =>
      expectToReadBack(serializeTable({ ...parseTable(file), ...table }), table),
    ),
    RUNS,
  );
});

test('any input gives a HudError, or a table that survives writing', () => {
  const start = fc.constantFrom('', 'Source,de\n', 'keys;en;ja\r', 'Key\n', '{"de":', '\xff\xfe');
  const typed = fc.tuple(start, fc.array(noise)).map(([head, rest]) => head + rest.join(''));
  const binary = fc
    .tuple(start, fc.uint8Array())
    .map(([head, rest]) => Buffer.concat([Buffer.from(head, 'latin1'), rest]));
  fc.assert(
    fc.property(fc.oneof(typed, binary, fc.json()), (input) => {
      let table: Table;
      try {
        table = parseTable(input);
      } catch (thrown) {
        return void expect(thrown).toMatchObject({ name: 'HudError', code: 'bad-table' });
      }
      expect(parseTable(serializeTable(table))).toEqual(table);
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 3 },
  );
});

test('a table of 100,000 rows is read whole', () => {
  const rows = Array.from({ length: 100_000 }, (_, at) => `"Text, ${at}",Wort ${at}\n`);
  const { entries } = parseTable(`Source,de\n${rows.join('')}`);
  expect(entries).toHaveLength(100_000);
  expect(entries.at(-1)).toEqual({ source: 'Text, 99999', translations: { de: 'Wort 99999' } });
});
