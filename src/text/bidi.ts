import bidiModule, { type Bidi } from 'bidi-js';

// The package is one CommonJS function, which its types describe as a default export.
const bidiFactory = bidiModule as unknown as () => Bidi;

export type TextDirection = 'ltr' | 'rtl' | 'auto';

/** For each index of a text, its embedding level and that of its paragraph. An odd level runs from right to left. */
export interface Levels {
  readonly own: Uint8Array;
  readonly base: Uint8Array;
}

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const LETTER = /\p{L}/u;
const TWO_LETTERS = /^\p{L}{2}$/u;
/** The library takes quadratic time on a long run of digits or of isolates, so it is given this much at a time. */
const WINDOW = 2000;

let bidi: Bidi | null = null;

/** The library reads UTF-16 codes, and would take both halves of an emoji for Latin letters. */
function standIn(character: string): string {
  return RIGHT_TO_LEFT.test(character) ? 'אא' : LETTER.test(character) ? 'aa' : '**';
}

/** After a newline, or else between two letters: there, neither side decides the direction of the other. */
function windowEnd(text: string, start: number): number {
  const limit = start + WINDOW;
  if (limit >= text.length) return text.length;
  const newline = text.slice(start, limit).lastIndexOf('\n');
  if (newline >= 0) return start + newline + 1;
  for (let at = limit; at > limit - WINDOW / 2; at--) if (TWO_LETTERS.test(text.slice(at - 1, at + 1))) return at;
  return limit;
}

/** Null if all of the text runs from left to right. */
export function levelsOf(text: string, direction: TextDirection): Levels | null {
  if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return null;
  bidi ??= bidiFactory();
  const codes = text.replace(ASTRAL, standIn);
  const own = new Uint8Array(text.length);
  const base = new Uint8Array(text.length + 1).fill(Number(direction === 'rtl'));
  for (let at = 0, next; at < codes.length; at = next) {
    const continues = at > 0 && codes[at - 1] !== '\n';
    // What is left of a paragraph keeps its direction, which must not pass to the next.
    const newline = continues ? codes.slice(at, at + WINDOW).indexOf('\n') : -1;
    next = newline >= 0 ? at + newline + 1 : windowEnd(codes, at);
    const given = continues ? (base[at - 1] === 1 ? 'rtl' : 'ltr') : direction;
    const { levels, paragraphs } = bidi.getEmbeddingLevels(codes.slice(at, next), given);
    own.set(levels, at);
    for (const { start, end, level } of paragraphs) base.fill(level, at + start, at + end + 1);
  }
  return { own, base };
}

/** Puts the items of one line in the order in which they stand from left to right. */
export function inVisualOrder<Item extends { readonly level: number }>(items: readonly Item[]): readonly Item[] {
  const highest = items.reduce((most, { level }) => Math.max(most, level), 0);
  if (highest === 0) return items;
  const order = [...items];
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && order[end].level >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [order[i], order[j]] = [order[j], order[i]];
    }
  }
  return order;
}
