import { HudError } from '../../core/errors.js';
import { oneOf, parseArgument, record } from '../../core/parser.js';
import type { Table } from '../table.js';
import { BadTable } from './bad-table.js';
import { writableTable } from './check-table.js';
import { originOf } from './origin.js';
import { readJson, type JsonFile } from './read-json.js';
import { readSheet, type Sheet } from './read-sheet.js';
import { writeJson } from './write-json.js';
import { writeSheet } from './write-sheet.js';

type Format = 'csv' | 'tsv' | 'json';

/** How `serializeTable` writes. */
export interface SerializeTableOptions {
  /** By default that of the file the table was read from, or else CSV. */
  format?: Format;
}

const parseOptions = /* @__PURE__ */ record<SerializeTableOptions, { format: Format | null }>({
  format: [(raw) => oneOf('csv', 'tsv', 'json')(raw), null],
});

export function formatOf(file: Sheet | JsonFile | undefined): Format {
  return file?.kind === 'json' ? 'json' : file?.dialect.delimiter === '\t' ? 'tsv' : 'csv';
}

function write(table: Table, file: Sheet | JsonFile | undefined, format: Format): string {
  if (format === 'json') return writeJson(table, file?.kind === 'json' ? file : readJson('[]\n', () => null));
  const hasOnlyKeys = table.entries.length > 0 && table.entries.every((entry) => !entry.source);
  const sheet = file?.kind === 'sheet' ? file : readSheet(hasOnlyKeys ? 'Key\n' : 'Source\n', false, () => null);
  return writeSheet(table, sheet, format === formatOf(sheet) ? sheet.dialect.delimiter : format === 'tsv' ? '\t' : ',');
}

/**
 * Writes a table as text. One that came from `parseTable` keeps its file's dialect, notes, comments and byte-order
 * mark. A cell that starts like a formula gets an apostrophe in front, which `parseTable` takes off again.
 */
export function serializeTable(table: Table, options: SerializeTableOptions = {}): string {
  const checked = parseArgument(writableTable, table, 'serializeTable', 'table');
  const origin = originOf(table);
  const format = parseArgument(parseOptions, options, 'serializeTable', 'options').format ?? formatOf(origin?.file);
  const keepsBom = origin?.hasBom && (format === 'json') === (origin.file.kind === 'json');
  try {
    return (keepsBom ? '\ufeff' : '') + write(checked, origin?.file, format);
  } catch (thrown) {
    throw thrown instanceof BadTable
      ? new HudError('bad-table', origin?.name ?? 'serializeTable', thrown.problem)
      : thrown;
  }
}
