import type { Table, TableEntry } from '../table.js';
import { escapeCell, guard, lacksGuard, startsLikeComment } from './cell-text.js';
import { cellWriter } from './cell-writer.js';
import { findOriginals } from './entries.js';
import { planColumns } from './plan-columns.js';
import { textOfCell, type Sheet } from './read-sheet.js';
import { isBlank, rawCellSplitter, type Row } from './rows.js';

/** How many rows are looked at to see where the file uses quotes. */
const HABIT_ROWS = 50;

interface Line {
  readonly row?: Row;
  readonly entry?: TableEntry;
}

/** Comments and empty rows stay where they are, and the entries fill the rows between them in the table's order. */
function arrange({ entries }: Table, { rows, headerIndex, entries: read }: Sheet): Line[] {
  const originals = findOriginals(entries, read);
  const wasEntry = new Set(read.map((entry) => entry.row));
  const remains = new Set(originals.map((entry) => entry?.row));
  const lastFilled = Math.max(
    headerIndex,
    rows.findLastIndex((row) => !row.cells.every(isBlank)),
  );
  const lines: Line[] = [];
  let next = 0;
  rows.forEach((row, index) => {
    if (!wasEntry.has(index + 1)) lines.push({ row });
    else if (remains.has(index + 1)) {
      while (!originals[next]) lines.push({ entry: entries[next++] });
      lines.push({ row: rows[originals[next]!.row! - 1], entry: entries[next++] });
    }
    while (index === lastFilled && next < entries.length) lines.push({ entry: entries[next++] });
  });
  return lines;
}

/** Writes `table` over the file that it was read from, touching only the cells that differ. */
export function writeSheet(table: Table, sheet: Sheet, delimiter: string): string {
  const { rows, columns, dialect } = sheet;
  const header = rows[sheet.headerIndex];
  const plan = planColumns(table, sheet);
  const sameDelimiter = delimiter === dialect.delimiter;
  const sameColumns = plan.length === header.cells.length && plan.every(({ from }, index) => from === index);
  const escapes =
    columns.escapes === 'godot' && plan.some(({ label }) => label === 'Source') ? 'none' : columns.escapes;
  const split = rawCellSplitter(dialect.delimiter);
  const samples = sheet.entries.slice(0, HABIT_ROWS).map((entry) => rows[entry.row! - 1].raw);
  const writeBody = cellWriter(samples.length > 0 ? samples : [header.raw], sheet, delimiter);
  const writeLabel = cellWriter([header.raw], sheet, delimiter);

  function writeLine({ row, entry }: Line, index: number): string {
    const cells = row?.cells ?? [];
    const raws = row ? split(row.raw) : [];
    const write = row === header ? writeLabel : writeBody;
    const keep = (from: number): string => {
      const cell = cells[from] ?? '';
      if (lacksGuard(cell)) return write(guard(cell), from);
      return sameDelimiter && from >= 0 && from < raws.length ? raws[from] : write(cell, from < 0 ? plan.length : from);
    };
    const isLoose = !entry && row !== header && (index < sheet.headerIndex || cells.length !== header.cells.length);
    if (isLoose || (!entry && row !== header && startsLikeComment(cells[0]) && cells.slice(1).every(isBlank))) {
      const kept = cells.map((_, from) => keep(from));
      const width = cells.length === header.cells.length && cells.length > 1 ? plan.length : 0;
      while (kept.length < width) kept.push('');
      return kept.join(delimiter);
    }

    const written = plan.map(({ from, label, read }, at) => {
      if (row === header && label) return write(label, at);
      if (!entry || !read) return keep(from);
      const text = read(entry) ?? '';
      const old = textOfCell(cells[from], columns);
      const isName = from >= 0 && (from === columns.key || from === columns.context);
      // An apostrophe also keeps an entry that has no translation yet from being read as a comment.
      const hides =
        (at === 0 || text === entry.key) &&
        startsLikeComment(text) &&
        plan.every((other, index) => index === at || !/^\S/.test(other.read?.(entry) ?? ''));
      const isSame =
        text === (isName ? old.trim() : old) && (escapes === columns.escapes || !cells[from]?.includes('\\'));
      if (isSame && !hides) return keep(from);
      return write(hides ? `'${escapeCell(text, escapes)}` : guard(escapeCell(text, escapes)), from < 0 ? at : from);
    });
    // A row that left out its empty cells at the end goes on doing so.
    if (row && sameColumns) while (written.length > cells.length && /^ ?("")?$/.test(written.at(-1)!)) written.pop();
    for (let from = header.cells.length; from < cells.length; from++) written.push(keep(from));
    return written.join(delimiter);
  }

  const lines = arrange(table, sheet);
  const lineEnd = header.end || '\n';
  const endsOpen = rows.at(-1)!.end === '';
  const text = lines.map((line, index) => {
    const end = endsOpen && index === lines.length - 1 ? '' : line.row?.end || lineEnd;
    return writeLine(line, index) + end;
  });
  return (sameDelimiter ? sheet.preamble : '') + text.join('');
}
