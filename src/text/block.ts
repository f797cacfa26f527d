import type { Atom } from './atoms.js';
import type { Run } from './face.js';

/** A run in its place. `x` is its left end and `y` its baseline. */
export class Piece {
  x = 0;
  y = 0;
  /** The index in the text at which it starts. */
  start = 0;
  /** Null in a simple line, all of which is set and drawn alike. */
  atom: Atom | null = null;

  constructor(public run: Run) {}
}

/** Where one line lies. */
export interface LineBox {
  /** The index in the text at which it starts. */
  readonly start: number;
  readonly firstPiece: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Text that has been laid out. It is filled again on each change, so that a counter allocates nothing. */
export class TextBlock {
  /** An index at which a caret ends the line before, if a line wraps there. */
  caretEndsLineAt = -1;
  /** Line by line, from left to right. Only the first `count` are in use. */
  readonly pieces: Piece[] = [];
  count = 0;
  /** Null for a simple line. */
  lines: readonly LineBox[] | null = null;
  /** Where each grapheme starts, and then the length. Null if each is one UTF-16 code. */
  graphemes: readonly number[] | null = null;
  /** The box around its lines. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /** The size that the element's own text is set in, which `textFit` chooses. */
  fontSize = 0;
  /** An ellipsis stands for some of it. */
  truncated = false;

  add(run: Run, start: number, atom: Atom | null): Piece {
    const piece = (this.pieces[this.count++] ??= new Piece(run));
    piece.run = run;
    piece.start = start;
    piece.atom = atom;
    return piece;
  }

  /** The index in the text up to which the first `count` graphemes reach. */
  reachOf(count: number): number {
    return this.graphemes ? (count < this.graphemes.length - 1 ? this.graphemes[count] : Infinity) : count;
  }
}
