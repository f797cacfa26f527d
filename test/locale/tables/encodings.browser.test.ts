import { parseTable, serializeTable } from 'hudframe/locale';
import { expect, test } from 'vitest';

test('a browser knows the names of languages, and reads code pages', () => {
  const text = 'Source;Deutsch;Portuguese (Brazil);Chinese (Simplified);Max\nGreen;Grün;Verde;;8\n';
  const table = parseTable(Uint8Array.from(text, (character) => character.charCodeAt(0)));
  expect(table.locales).toEqual(['de', 'pt-BR', 'zh-Hans']);
  expect(table.entries[0].translations).toEqual({ de: 'Grün', 'pt-BR': 'Verde' });
  expect(serializeTable(table)).toBe(text);
});
