import { quote } from '../../core/quote.js';
import { BadTable } from './bad-table.js';
import { startsLikeComment } from './cell-text.js';
import { headerScore, namesKeyOrSource } from './columns.js';
import { MAX_COLUMNS, MAX_TITLE_ROWS } from './limits.js';
import { isBlank, readRows, type Row } from './rows.js';

interface Header {
  readonly delimiter: string;
  readonly index: number;
  readonly cells: readonly string[];
  readonly score: number;
}

const PREVIEW_LENGTH = 100_000;

function countFilled(cells: readonly string[]): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

/** A title such as "Menu texts, German" passes for a header, but so does a row that lists the names of languages. */
function isOnlyTitle(upper: Header, lower: Header): boolean {
  if (upper.index === lower.index || upper.score < 1) return lower.score > upper.score && lower.index - upper.index < 4;
  if (startsLikeComment(upper.cells[0]) && !startsLikeComment(lower.cells[0])) return lower.score >= upper.score;
  if (lower.score <= upper.score || namesKeyOrSource(upper.cells)) return false;
  return namesKeyOrSource(lower.cells) || upper.delimiter !== lower.delimiter || upper.score < countFilled(upper.cells);
}

/** In a file that has no header, a row such as "LANGUAGE_NAME,English" must not be taken for one. */
function isAmongEntries({ index, cells, score }: Header, rows: readonly Row[]): boolean {
  if (score >= 2 || namesKeyOrSource(cells)) return false;
  return (
    rows.slice(0, index).filter((row) => countFilled(row.cells) > 1 && !startsLikeComment(row.cells[0])).length > 3
  );
}

/** Finds the header row and, by what splits it best, the delimiter. */
export function findHeader(text: string, delimiters: readonly string[]): Header {
  const preview = text.slice(0, PREVIEW_LENGTH);
  const readings = delimiters.map((delimiter): Row[] =>
    readRows(preview, { delimiter, padded: false }, MAX_TITLE_ROWS + 1),
  );
  let best: Header | undefined;
  for (let index = 0; index <= MAX_TITLE_ROWS; index++) {
    for (const [at, delimiter] of delimiters.entries()) {
      const cells = readings[at][index]?.cells;
      if (!cells || cells.length > MAX_COLUMNS) continue;
      const header = { delimiter, index, cells, score: headerScore(cells) };
      if (header.score > 0 && (!best || isOnlyTitle(best, header))) best = header;
    }
    const isCertain = best && best.score >= 2 && best.score === countFilled(best.cells) && !/^\s*#/.test(best.cells[0]);
    if (best && (isCertain || index > best.index + 3)) break;
  }
  if (best && !isAmongEntries(best, readings[delimiters.indexOf(best.delimiter)])) return best;
  const first = readings[0].findIndex((row) => countFilled(row.cells) > 0 && !startsLikeComment(row.cells[0]));
  throw new BadTable(
    `has no header; expected a row of up to ${MAX_COLUMNS} columns such as "Source,de,ja" or "Key,English,German"` +
      (first < 0 ? '' : `, but row ${first + 1} is ${quote(readings[0][first].raw)}`),
  );
}
