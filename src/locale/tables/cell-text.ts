/** Which engine's backslash escapes a table has. */
export type Escapes = 'none' | 'godot' | 'unreal';

const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

export function unescapeCell(cell: string, escapes: Escapes): string {
  if (escapes === 'none' || !cell.includes('\\')) return cell;
  return cell.replace(/\\([nrt"'\\])/g, (_, letter: string) => ESCAPED[letter] ?? letter);
}

export function escapeCell(text: string, escapes: Escapes): string {
  if (escapes === 'none') return text;
  const escaped = text.replaceAll('\\', '\\\\');
  return escapes === 'godot'
    ? escaped
    : escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t');
}

/** Apostrophes that are part of the text are matched too, so that such a text gets one more and reads back whole. */
const FORMULA = /^('*[=+\-@\t\r]|'+\s*(#|\/\/|```))/;

/** An apostrophe in front makes a spreadsheet take the cell for text. */
export function guard(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguard(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** For a cell that is already in a file. A rule of dashes or an `@@Name` reference computes nothing, and is let be. */
export function lacksGuard(cell: string): boolean {
  return /^\t*[=+\-@]/.test(cell) && !/^(@@[\w.]+|[=+\-@\s]+)$/.test(cell);
}

/** "#1 player" and "#ff0000" are text. Backticks fence a table that was copied from a chat. */
export function startsLikeComment(cell: string): boolean {
  return /^\s*(#(?!\d|[\da-f]{6}\b)|\/\/|```)/i.test(cell);
}
