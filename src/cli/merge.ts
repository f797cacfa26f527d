import type { Table, TableEntry } from '../locale/table.js';
import { identityOf } from '../locale/tables/entries.js';
import { addLocales, nameOf } from './rows.js';

export interface Merge {
  addedRows: number;
  filledCells: number;
  /** Cells that both tables fill, differently. `locale` is null for the source. */
  readonly conflicts: { text: string; locale: string | null; was: string; incoming: string }[];
  readonly addedLocales: string[];
}

/** Finds a row by its key, or else by its text, which one table may hold as a key and the other as a source. */
function indexRows(): { add(entry: TableEntry): void; find(entry: TableEntry): TableEntry | undefined } {
  const rows = new Map<string, TableEntry>();
  return {
    add(entry) {
      const { key, source, context } = entry;
      const ids = [key && identityOf({ key, context }), source && identityOf({ source, context })];
      for (const id of ids) if (id && !rows.has(id)) rows.set(id, entry);
    },
    find({ key, source, context }) {
      if (key === undefined)
        return rows.get(identityOf({ source, context })) ?? rows.get(identityOf({ key: source, context }));
      const byText = rows.get(identityOf({ source: source ?? key, context }));
      // Two keys may share a source, and are two rows all the same.
      return rows.get(identityOf({ key, context })) ?? (byText?.key === undefined ? byText : undefined);
    },
  };
}

/** Brings the rows and cells of `incoming` into `table`. An empty cell never erases one that is filled. */
export function merge(table: Table, incoming: Table, overwrite: boolean): Merge {
  const result: Merge = {
    addedRows: 0,
    filledCells: 0,
    conflicts: [],
    addedLocales: addLocales(table, incoming.locales),
  };
  const index = indexRows();
  table.entries.forEach(index.add);
  const settled = new Map<TableEntry, Set<string | null>>();

  /** Whether the cell takes the incoming text. Of duplicate rows the first that has a cell gives it, as at run time. */
  function takes(row: TableEntry, locale: string | null, was: string | undefined, text: string): boolean {
    const cells = settled.get(row) ?? new Set();
    if (cells.has(locale)) return false;
    settled.set(row, cells.add(locale));
    if (was === undefined) result.filledCells++;
    else if (was !== text) result.conflicts.push({ text: nameOf(row), locale, was, incoming: text });
    return was === undefined || overwrite;
  }

  for (const entry of incoming.entries) {
    const { key, source, context, translations } = entry;
    let row = index.find(entry);
    if (!row) {
      row = { key, source, context, translations: {} };
      table.entries.push(row);
      index.add(row);
      result.addedRows++;
    } else if (key !== undefined && source !== undefined) {
      if (row.key === undefined) result.filledCells++;
      row.key = key;
      if (takes(row, null, row.source, source)) row.source = source;
    }
    for (const [locale, text] of Object.entries(translations)) {
      if (takes(row, locale, row.translations[locale], text)) row.translations[locale] = text;
    }
  }
  return result;
}
