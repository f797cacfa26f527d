import { parseTable, serializeTable } from 'hudframe/locale';
import { describe, expect, test } from 'vitest';

const pretty = (value: unknown) => `${JSON.stringify(value, null, '\t')}\n`;

describe.each([
  ['locale first', { en: { menu: { go: 'Go' } }, pt_BR: { menu: { go: 'Vai' } } }],
  ['locale first and flat', { en: { 'menu.go': 'Go' }, 'pt-br': { 'menu.go': 'Vai' } }],
  ['key first', { $schema: 'x', menu: { go: { en: 'Go', 'pt-BR': 'Vai', comment: 'short' } } }],
  ['a list', [{ key: 'menu.go', examples: 'x', values: { en: 'Go', 'pt-br': 'Vai' } }]],
  ['a list of rows', [{ Key: 'menu.go', id: 7, English: 'Go', pt_BR: 'Vai' }]],
])('JSON that is %s', (_, value) => {
  test('reads as the same table in CSV does', () => {
    expect(parseTable(pretty(value))).toEqual(parseTable('Key,en,pt-BR\nmenu.go,Go,Vai'));
  });

  test('keeps its shape and its notes through an edit', () => {
    const table = parseTable(pretty(value));
    expect(serializeTable(table)).toBe(pretty(value));
    table.entries[0].translations.en = 'Run';
    expect(serializeTable(table)).toBe(pretty(value).replace('"Go"', '"Run"'));
  });

  test('takes new entries and locales, even where a key is also a group', () => {
    const table = parseTable(pretty(value));
    table.locales.push('ja');
    table.entries.push({ key: 'menu.up', translations: { ja: '上' } }, { key: 'menu', translations: {} });
    expect(parseTable(serializeTable(table))).toEqual(table);
  });
});

test.each([{ locale: 'DE' }, { name: 'de.json' }, { name: 'hud.de.json' }, { name: 'C:\\locales\\de\\hud.json' }])(
  'a file of one language takes it from %j',
  (options) => {
    expect(parseTable('{"no":"Nein","tips":["Lauf"],"version":2}', options).entries).toEqual([
      { key: 'no', translations: { de: 'Nein' } },
      { key: 'tips.0', translations: { de: 'Lauf' } },
    ]);
  },
);

test('texts in no known language are sources', () => {
  expect(parseTable('{"go":"Go","languages":{"de":"German"}}').entries).toEqual([
    { key: 'go', source: 'Go', translations: {} },
    { key: 'languages.de', source: 'German', translations: {} },
  ]);
});

test('a new key is nested as the others are, and a new source is not', () => {
  const table = parseTable('{"menu":{"2":"b","1":"a"}}', { locale: 'de' });
  table.entries.push({ key: 'menu.up', translations: { de: 'Hoch' } }, { source: 'v1.2', translations: {} });
  expect(serializeTable(table)).toBe('{"menu":{"2":"b","1":"a","up":"Hoch"},"v1.2":""}');
});

test('what a file has no room for is refused, and not dropped', () => {
  const table = parseTable('{"go":"Los"}', { name: 'de.json' });
  expect(() => serializeTable({ ...table, locales: ['de', 'fr'] })).toThrow('has no room for "fr"');
  table.entries[0].context = 'menu';
  expect(() => serializeTable(table)).toThrow('has no room for the context of "go"');
});

test('a repeated name is a duplicate, with its lines', () => {
  expect(parseTable('{\n"a.b": "1",\n"a": {\n"b": "2" },\n"a.b": "3"}').duplicates).toEqual([
    { text: 'a.b', rows: [2, 4, 5] },
  ]);
});

test('__proto__ is a name like any other', () => {
  const table = parseTable('{"__proto__":{"hacked":"ja"}}', { locale: 'de' });
  table.entries[0].translations.de = 'nein';
  expect(serializeTable(table)).toBe('{"__proto__":{"hacked":"nein"}}');
  expect({}).not.toHaveProperty('hacked');
});

test.each([
  ['{\n"a": "b",\n}', 'is not valid JSON in line 3'],
  ['["a"]', 'line 1 must be an entry'],
  ['[{"values":{"de":"a"}}]', 'the entry in line 1 has neither a "key" nor a "source"'],
  [`${'{"a":'.repeat(40)}1${'}'.repeat(40)}`, 'is nested more than 32 deep'],
])('%j is refused with its cause', (text, cause) => expect(() => parseTable(text)).toThrow(cause));

test.each(['```json\n', '// Menu\n// texts\n', '/* Menu\ntexts */ '])('JSON after %j is refused for that', (start) => {
  expect(() => parseTable(`${start}{ "play": "Spielen" }`)).toThrow('is JSON after a comment or a code fence');
});
