import Papa from 'papaparse';

export interface Dialect {
  readonly delimiter: string;
  /** Spaces around unquoted cells are there for looks, as in `key, en, de`. */
  readonly padded: boolean;
}

export interface Row {
  readonly cells: readonly string[];
  /** As it stands in the file, without its line end. */
  readonly raw: string;
  /** Empty on a last line that has none. */
  readonly end: string;
  readonly hasBrokenQuotes: boolean;
}

/** The repeat is bounded so that a file of nothing but quotes cannot overflow the regular expression's stack. */
const QUOTED = '"[^"]*(?:""[^"]*){0,100000}"';

function spaceFor(delimiter: string): string {
  return delimiter === '\t' ? '[ \\u00a0]' : '[ \\t\\u00a0]';
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Rewrites what people type and Papa Parse misreads: spaces around quotes, and `"Halt!" he said` left unquoted. */
function tidy(text: string, { delimiter, padded }: Dialect): string {
  const rest = `[^${delimiter}\\n]`;
  const cell = `(?<!${rest})(?:${spaceFor(delimiter)}*(${QUOTED})(${rest}*)${padded ? `|${rest}+` : ''})`;
  return text.replace(new RegExp(cell, 'g'), (whole, quoted?: string, tail?: string) => {
    if (quoted === undefined) return whole.trim();
    if (!tail?.trim()) return quoted;
    const typed = whole.trim();
    if (typed.includes('\n') || typed.split('"').length % 2 === 0) return typed;
    return inQuotes(typed.endsWith('"') ? typed.slice(1, -1).replaceAll('\\"', '"') : typed);
  });
}

function countBreaks(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) count++;
  return count;
}

/** Any mix of line ends is read, and each is `\n` inside a cell. */
export function readRows(text: string, dialect: Dialect, limit: number = 0): Row[] {
  const { data, errors } = Papa.parse<string[]>(tidy(text.replace(/\r\n?/g, '\n'), dialect), {
    delimiter: dialect.delimiter,
    newline: '\n',
    preview: limit,
  });
  const broken = new Set(errors.map((error) => error.row));
  const lineEnd = /\r\n?|\n|$/g;
  const rows: Row[] = [];
  let start = 0;
  for (const cells of data) {
    if (start >= text.length) break;
    let end = lineEnd.exec(text)!;
    for (let breaks = countBreaks(cells); breaks > 0; breaks--) end = lineEnd.exec(text) ?? end;
    rows.push({ cells, raw: text.slice(start, end.index), end: end[0], hasBrokenQuotes: broken.has(rows.length) });
    start = end.index + end[0].length;
  }
  return rows;
}

/** Splits a row into cells that keep their quotes and spaces, so that an edit can leave the others untouched. */
export function rawCellSplitter(delimiter: string): (raw: string) => string[] {
  const cell = new RegExp(`(?:${spaceFor(delimiter)}*${QUOTED})?[^${delimiter}]*`, 'y');
  return (raw) => {
    const cells: string[] = [];
    for (cell.lastIndex = 0; cell.lastIndex <= raw.length; cell.lastIndex++) cells.push(cell.exec(raw)![0]);
    return cells;
  };
}

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || cell.trim() === '';
}
