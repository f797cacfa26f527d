import { quote } from '../../core/quote.js';
import type { TableEntry } from '../table.js';
import { BadTable, columnName } from './bad-table.js';
import { startsLikeComment, unescapeCell, unguard } from './cell-text.js';
import { readColumns, type Columns } from './columns.js';
import { createEntry } from './entries.js';
import { findHeader } from './find-header.js';
import { MAX_ROWS } from './limits.js';
import { isBlank, rawCellSplitter, readRows, type Dialect, type Row } from './rows.js';

/** A CSV or TSV file as it was read. */
export interface Sheet {
  readonly kind: 'sheet';
  /** Excel's `sep=;` line, with its line end, or nothing. Excel does not count it as a row. */
  readonly preamble: string;
  readonly dialect: Dialect;
  readonly rows: readonly Row[];
  readonly headerIndex: number;
  readonly columns: Columns;
  readonly locales: readonly string[];
  readonly entries: readonly TableEntry[];
}

const SAMPLE_ROWS = 200;

/** A space at the edge of a cell may be meant, as in "Score: ". It is padding where the header and most rows have it. */
function isPadded(header: Row, body: readonly Row[], delimiter: string): boolean {
  const split = rawCellSplitter(delimiter);
  const hasPadding = ({ raw }: Row): boolean => split(raw).some((cell) => cell !== cell.trim());
  const filled = body.filter(({ cells }) => cells.length > 1 && !cells.every(isBlank));
  return hasPadding(header) && filled.filter(hasPadding).length > filled.length / 2;
}

/** "# of kills" is an entry when it has a translation. The commas of a typed comment are followed by spaces. */
function isComment({ cells, raw }: Row, { delimiter, padded }: Dialect, columns: Columns): boolean {
  const lead = startsLikeComment(cells[0]) ? 0 : columns.key;
  if (lead < 0 || !startsLikeComment(cells[lead] ?? '')) return false;
  const parts = [columns.key, columns.source, columns.context, ...columns.languages.map(({ index }) => index)];
  const isTyped = !padded && delimiter !== '\t' && !raw.startsWith('"');
  return parts.every((index) => index === lead || isBlank(cells[index]) || (isTyped && cells[index].startsWith(' ')));
}

export function textOfCell(cell: string | undefined, { escapes }: Columns): string {
  return isBlank(cell) ? '' : unescapeCell(unguard(cell!), escapes);
}

function readEntry({ cells }: Row, number: number, columns: Columns): TableEntry | undefined {
  const [key, source, context] = [columns.key, columns.source, columns.context].map((index) =>
    index < 0 ? '' : textOfCell(cells[index], columns),
  );
  if ((!key && !source) || cells[0] === '?pluralrule') return undefined;
  const entry = createEntry(number, key.trim(), source, context.trim());
  for (const { index, locale } of columns.languages) {
    const text = textOfCell(cells[index], columns);
    if (text) entry.translations[locale] = text;
  }
  return entry;
}

/** A cell beyond the header means that a text was cut at a delimiter, and the rest is under the wrong language. */
function checkWidth({ cells }: Row, number: number, width: number, { delimiter }: Dialect): void {
  if (cells.length <= width) return;
  const extra = cells.findIndex((cell, index) => index >= width && !isBlank(cell));
  if (extra < 0 || startsLikeComment(cells[extra])) return;
  throw new BadTable(
    `row ${number} has ${quote(cells[extra])} in column ${columnName(extra)}, which has no header; ` +
      `put quotes around a text that holds ${quote(delimiter)}, or give the column a header`,
  );
}

export function readSheet(file: string, prefersTabs: boolean, fileLocale: () => string | null): Sheet {
  const [preamble = '', named] = /^"?sep=([,;\t|:~])"?[,;\t ]*(?:\r\n?|\n)/i.exec(file) ?? [];
  const text = file.slice(preamble.length);
  const delimiters = named ? [named] : prefersTabs ? ['\t', ',', ';', '|'] : [',', ';', '\t', '|'];
  const { delimiter, index: headerIndex } = findHeader(text, delimiters);
  const sample = readRows(text.slice(0, 200_000), { delimiter, padded: false }, headerIndex + SAMPLE_ROWS);
  const dialect = { delimiter, padded: isPadded(sample[headerIndex], sample.slice(headerIndex + 1), delimiter) };
  const rows = readRows(text, dialect, MAX_ROWS + 1);
  if (rows.length > MAX_ROWS) throw new BadTable(`has more than ${MAX_ROWS} rows; split it`);
  const header = rows[headerIndex];
  const columns = readColumns(header.cells, rows.slice(headerIndex + 1, headerIndex + SAMPLE_ROWS), fileLocale);
  const last = header.cells.length - 1;
  const endsInText =
    !isBlank(header.cells[last]) && [columns.key, columns.source, columns.languages.at(-1)?.index].includes(last);

  // Files that were joined repeat their header. But under "English,Deutsch", the same words are an entry.
  const repeatable = last > 0 && columns.source !== columns.languages[0]?.index ? header.raw : null;

  const entries: TableEntry[] = [];
  rows.forEach((row, index) => {
    if (row.hasBrokenQuotes) {
      throw new BadTable(
        `row ${index + 1} has a quote that is not closed, in ${quote(row.raw)}; write a quote inside a quoted cell twice`,
      );
    }
    if (index <= headerIndex || isComment(row, dialect, columns) || row.raw === repeatable) return;
    const entry = readEntry(row, index + 1, columns);
    if (!entry) return;
    if (endsInText) checkWidth(row, index + 1, last + 1, dialect);
    entries.push(entry);
  });
  const locales = columns.languages.map(({ locale }) => locale);
  return { kind: 'sheet', preamble, dialect, rows, headerIndex, columns, locales, entries };
}
