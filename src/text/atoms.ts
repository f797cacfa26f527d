import type { Face, Run } from './face.js';
import { CURSIVE, JOINER, joinsAt } from './joining.js';
import type { Paragraph } from './paragraph.js';

/** How a stretch of text is set. */
export interface Span {
  /** The index in the paragraph at which it ends. */
  readonly end: number;
  readonly face: Face;
  /** In pixels, like `letterSpacing`. */
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly tabular: boolean;
  /** The size of the inline element that its one character stands for. */
  readonly box: { readonly width: number; readonly height: number } | null;
  /** Passed on to each piece, for whoever draws it. */
  readonly source: unknown;
}

export type AtomKind = 'word' | 'single' | 'space' | 'newline' | 'box';

/** A stretch that is measured and drawn as one, and that no break opportunity, span or change of direction divides. */
export interface Atom {
  readonly kind: AtomKind;
  /** The text that `start` and `end` are indices of. */
  readonly whole: string;
  readonly start: number;
  readonly end: number;
  readonly span: Span;
  readonly level: number;
  readonly run: Run;
  /** Its advance, letter spacing included. */
  readonly width: number;
  /** What the font adds between it and the atom before, if they share a line. */
  readonly kerning: number;
}

/** The most UTF-16 codes in an atom. It bounds the cost of shaping, of splitting a word, and of a stack of marks. */
export const MAX_ATOM_LENGTH = 48;
const TAB_WIDTH = 4;

const NEWLINE = /^[\n\v\f\r\u0085\u2028\u2029]/;
const SPACE = /^[ \t\u3000]$/;
/** Drawn one by one, since a few cached glyphs then serve for all numbers, and a few thousand for all Chinese. */
const SINGLE =
  /^(?:[\d\u2e80-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}\p{Regional_Indicator}]|\p{Extended_Pictographic}|[#*]\ufe0f)/u;
const KERNS = /^[^\p{M}\p{C}\p{sc=Han}\p{sc=Hang}]{2}$/u;
const DIGIT = /^\d$/;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Fonts reshape the colon of "18:30" and the x of "3x3", so those are shaped with the digit on either side. */
export function startsDigitPair(text: string, at: number): boolean {
  if (at + 2 >= text.length || (text[at + 1] !== ':' && text[at + 1] !== 'x')) return false;
  return isDigit(text.charCodeAt(at)) && isDigit(text.charCodeAt(at + 2));
}

function kindOf(grapheme: string, span: Span): AtomKind {
  if (span.box) return 'box';
  if (NEWLINE.test(grapheme)) return 'newline';
  if (SPACE.test(grapheme)) return 'space';
  return SINGLE.test(grapheme) || (span.letterSpacing !== 0 && !CURSIVE.test(grapheme)) ? 'single' : 'word';
}

function advanceOf(kind: AtomKind, first: string, run: Run, span: Span): number {
  if (kind === 'box') return span.box!.width;
  if (kind === 'word' || kind === 'newline') return run.width;
  if (first === '\t') return run.width * TAB_WIDTH;
  return (span.tabular && DIGIT.test(run.text) ? span.face.widestDigit : run.width) + span.letterSpacing;
}

function drawnText(kind: AtomKind, whole: string, start: number, end: number): string {
  if (kind === 'box' || kind === 'newline') return '';
  if (whole[start] === '\t') return ' ';
  // The cut must not leave half a surrogate pair.
  if (end - start > MAX_ATOM_LENGTH) return whole.slice(start, start + MAX_ATOM_LENGTH).replace(/\p{Surrogate}$/u, '');
  return (joinsAt(whole, start) ? JOINER : '') + whole.slice(start, end) + (joinsAt(whole, end) ? JOINER : '');
}

function createAtom(
  kind: AtomKind,
  whole: string,
  start: number,
  end: number,
  span: Span,
  level: number,
  kerning: number,
): Atom {
  const run = span.face.run(drawnText(kind, whole, start, end), level % 2 === 1);
  return { kind, whole, start, end, span, level, run, kerning, width: advanceOf(kind, whole[start], run, span) };
}

/** The part of a word between two indices of its paragraph, with its letters in the shapes that they have in all of it. */
export function partOf(atom: Atom, start: number, end: number): Atom {
  return createAtom(atom.kind, atom.whole, start, end, atom.span, atom.level, start === atom.start ? atom.kerning : 0);
}

/** A hyphen or an ellipsis, which stands at an index of the paragraph without being part of it. */
export function insertedAtom(text: string, at: number, span: Span, level: number): Atom {
  return { ...createAtom('word', text, 0, text.length, span, level, 0), start: at, end: at };
}

function kerningBefore(text: string, start: number, span: Span, level: number, previous: Atom | undefined): number {
  if (previous?.span.face !== span.face || previous.level !== level || previous.span.box || span.box) return 0;
  const [left, right] = [text[start - 1], text[start]];
  if (!KERNS.test(left + right) || (span.tabular && (DIGIT.test(left) || DIGIT.test(right)))) return 0;
  // Measured as a pair, two joining letters would change their shapes.
  if (CURSIVE.test(left) && CURSIVE.test(right)) return 0;
  return span.face.kerning(left.charCodeAt(0), right.charCodeAt(0));
}

/** Measures a paragraph. Words stay whole, so that the browser shapes them; `wraps` also ends them where lines may. */
export function measureAtoms(paragraph: Paragraph, spans: readonly Span[], wraps: boolean): Atom[] {
  const { text, graphemes, levels } = paragraph;
  const breaks = wraps ? paragraph.breaks : null;
  const atoms: Atom[] = [];
  let spanIndex = 0;
  for (let i = 0; i < graphemes.length - 1;) {
    const start = graphemes[i++];
    while (spans[spanIndex].end <= start) spanIndex++;
    const span = spans[spanIndex];
    const level = levels?.own[start] ?? 0;
    const isPair =
      startsDigitPair(text, start) &&
      graphemes[i + 2] === start + 3 &&
      span.end >= start + 3 &&
      !span.tabular &&
      span.letterSpacing === 0 &&
      (levels?.own[start + 1] ?? 0) === level;
    const kind = isPair ? 'word' : kindOf(text.slice(start, graphemes[i]), span);
    const continuesWord = (at: number, end: number): boolean =>
      at < span.end &&
      end - start <= MAX_ATOM_LENGTH &&
      !breaks?.[at] &&
      (levels?.own[at] ?? 0) === level &&
      kindOf(text.slice(at, end), span) === 'word';
    if (isPair) i += 2;
    else if (kind === 'word') while (continuesWord(graphemes[i], graphemes[i + 1])) i++;
    const kerning = kerningBefore(text, start, span, level, atoms.at(-1));
    atoms.push(createAtom(kind, text, start, graphemes[i], span, level, kerning));
  }
  return atoms;
}
