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

let bidi: Bidi | null = null;

/** The library reads UTF-16 codes, and would take both halves of an emoji for Latin letters. */
function standIn(character: string): string {
  return RIGHT_TO_LEFT.test(character) ? 'אא' : LETTER.test(character) ? 'aa' : '**';
}

/** Null if all of the text runs from left to right. */
export function levelsOf(text: string, direction: TextDirection): Levels | null {
  if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return null;
  const { levels, paragraphs } = (bidi ??= bidiFactory()).getEmbeddingLevels(text.replace(ASTRAL, standIn), direction);
  const base = new Uint8Array(text.length + 1).fill(Number(direction === 'rtl'));
  for (const { start, end, level } of paragraphs) base.fill(level, start, end + 1);
  return { own: levels, base };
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
