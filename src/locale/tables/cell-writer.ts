import type { Sheet } from './read-sheet.js';
import { inQuotes, isBlank, rawCellSplitter } from './rows.js';

/** Quotes a cell where it needs it, and where its column in the rows `samples` has quotes anyway. */
export function cellWriter(
  samples: readonly string[],
  sheet: Sheet,
  delimiter: string,
): (cell: string, column: number) => string {
  const [special, wasSpecial] = [delimiter, sheet.dialect.delimiter].map(
    (mark) => new RegExp(`["\\r\\n${mark}]|^\\s|\\s$`),
  );
  const rows = samples.map(rawCellSplitter(sheet.dialect.delimiter));
  const isQuoted = (raw: string): boolean => raw.trimStart().startsWith('"');
  const bare = (raw: string): string => (isQuoted(raw) ? raw.trim().slice(1, -1) : raw.trim());
  const mostlyQuoted = (cells: string[]): boolean | undefined =>
    cells.length === 0 ? undefined : cells.filter(isQuoted).length > cells.length / 2;
  const byChoice = (cells: string[]): string[] => cells.filter((raw) => bare(raw) && !wasSpecial.test(bare(raw)));

  const quotesText = mostlyQuoted(byChoice(rows.flatMap((cells) => cells.slice(cells.length > 1 ? 1 : 0)))) ?? false;
  const quotesEmpty =
    mostlyQuoted(rows.flat().filter((raw) => isBlank(bare(raw)))) ?? (rows.length > 0 && rows.flat().every(isQuoted));
  const habits: boolean[] = [];
  const gap = sheet.dialect.padded && delimiter !== '\t' ? ' ' : '';
  return (cell, column) => {
    habits[column] ??= mostlyQuoted(byChoice(rows.map((cells) => cells[column] ?? ''))) ?? quotesText;
    const quoted = cell === '' ? quotesEmpty && habits[column] : habits[column] || special.test(cell);
    return (column > 0 ? gap : '') + (quoted ? inQuotes(cell) : cell);
  };
}
