import { BadValue, isRecord, parsePart, reject, string, type Parser } from '../../core/parser.js';
import { localeCode } from '../codes.js';
import type { Table, TableEntry } from '../table.js';
import { isBlank } from './rows.js';

/**
 * Checks a table that is about to be written, and gives its locales their usual spelling. Entries keep their identity
 * where they can, since that is what ties them to their rows.
 */
export const writableTable: Parser<Table, Table> = (raw) => {
  if (!isRecord(raw) || !Array.isArray(raw.locales) || !Array.isArray(raw.entries)) {
    return reject(raw, 'a table, as { locales, entries }');
  }
  const spellings = new Map<unknown, string>(
    raw.locales.map((code, at) => [code, parsePart(localeCode, code, `.locales[${at}]`)]),
  );

  const entry: Parser<TableEntry, TableEntry> = (item) => {
    if (!isRecord(item) || !isRecord(item.translations)) return reject(item, '{ key or source, translations }');
    for (const field of ['key', 'source', 'context']) parsePart(string, item[field] ?? '', `.${field}`);
    const checked = item as unknown as TableEntry;
    if (isBlank(checked.key ?? '') && isBlank(checked.source ?? '')) throw new BadValue('needs a key or a source');
    const texts = Object.entries(checked.translations);
    for (const [code, text] of texts) parsePart(string, text ?? '', `.translations.${code}`);
    if (texts.every(([code]) => (spellings.get(code) ?? code) === code)) return checked;
    return {
      ...checked,
      translations: Object.fromEntries(texts.map(([code, text]) => [spellings.get(code) ?? code, text])),
    };
  };
  return {
    locales: [...new Set(spellings.values())],
    entries: Array.from(raw.entries, (item, at) => parsePart(entry, item, `.entries[${at}]`)),
  };
};
