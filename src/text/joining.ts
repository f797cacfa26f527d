/** Scripts whose letters join, and so take no letter spacing. */
export const CURSIVE = /^[\u0620-\u065f\u066e-\u06ef\u06fa-\u077f\u07ca-\u07ea\u0870-\u08ff\u1820-\u18aa]/;

/** Beside an Arabic letter, it gives that letter the shape that it has in the middle of a word. */
export const JOINER = '\u200d';

const JOINS_PREVIOUS = /[\u0620\u0622-\u064a\u066e\u066f\u0671-\u06d3\u06d5\u06ee\u06ef\u06fa-\u06fc]/;
/** A letter that joins the next, and its vowel marks. Alef, dal, reh, waw and their kin do not. */
const JOINS_NEXT =
  /[\u0620\u0626\u0628\u062a-\u062e\u0633-\u0647\u0649\u064a\u066e\u066f\u0678-\u0687\u069a-\u06bf\u06c1\u06c2\u06cc\u06ce\u06d0\u06d1\u06fa-\u06fc]\p{M}*$/u;
const MOST_MARKS = 4;

/** Whether the Arabic letters on both sides of an index are joined. */
export function joinsAt(text: string, at: number): boolean {
  return JOINS_PREVIOUS.test(text.charAt(at)) && JOINS_NEXT.test(text.slice(Math.max(0, at - MOST_MARKS - 1), at));
}
