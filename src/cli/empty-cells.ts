import type { Table, TableEntry } from '../locale/table.js';
import { identityOf } from '../locale/tables/entries.js';
import { addLocales, lacks, originalOf } from './rows.js';
import type { TableFile } from './table-file.js';

export interface EmptyCell {
  readonly entry: TableEntry;
  readonly locale: string;
  readonly original: string | undefined;
}

/** A cell is not empty if a duplicate of its row fills it, since a new translation would hide that one. */
export function emptyCells(table: Table, locale: string, sourceLocale: string): EmptyCell[] {
  const seen = new Set(table.entries.filter(({ translations }) => locale in translations).map(identityOf));
  return table.entries.flatMap((entry) => {
    if (seen.has(identityOf(entry)) || !lacks(entry, locale, sourceLocale)) return [];
    seen.add(identityOf(entry));
    return [{ entry, locale, original: originalOf(entry, sourceLocale) }];
  });
}

/** Reads the file afresh, so that whatever someone saved during a long run is kept. Returns how many it filled. */
export function fillCells(file: TableFile, texts: ReadonlyMap<EmptyCell, string>, sourceLocale: string): number {
  if (texts.size === 0) return 0;
  const table = file.read();
  const rows = new Map(table.entries.toReversed().map((entry) => [identityOf(entry), entry]));
  let filled = 0;
  for (const [{ entry, locale, original }, text] of texts) {
    const row = rows.get(identityOf(entry));
    if (!row || locale in row.translations || originalOf(row, sourceLocale) !== original) continue;
    addLocales(table, [locale]);
    row.translations[locale] = text;
    filled++;
  }
  if (filled > 0) file.write(table);
  return filled;
}
