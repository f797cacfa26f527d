import { partOf, type Atom } from './atoms.js';
import type { Face, Run } from './face.js';
import { heightAbove } from './frame.js';

/** A run in its place. `x` is its left end and `y` its baseline. */
export class Piece {
  x = 0;
  y = 0;
  /** The index in the text at which it starts. */
  start = 0;
  /** Null in a simple line, all of which is set and drawn alike. */
  atom: Atom | null = null;

  constructor(public run: Run) {}

  /** As much of its run as lies before an index of the text. */
  upTo(reach: number): Run {
    const { atom, run, start } = this;
    if (atom) return atom.end > reach ? partOf(atom, start, reach).run : run;
    return start + run.text.length > reach ? run.face.run(run.text.slice(0, reach - start)) : run;
  }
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
  /** An ellipsis stands for some of it. */
  isTruncated = false;
  /** The box around its lines. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /** The element's own font, at the size that `textFit` chose, and the height of a line of it. */
  face!: Face;
  lineHeight = 0;
  /** The sum of its smallest and largest font size, which changes while the size of a span is animated. */
  sizeRange = 0;

  add(run: Run, start: number, atom: Atom | null): Piece {
    const piece = (this.pieces[this.count++] ??= new Piece(run));
    piece.run = run;
    piece.start = start;
    piece.atom = atom;
    return piece;
  }

  /** How far its baselines move on a screen of this device ratio, where browsers round to the device's pixels. */
  baselineShift(ratio: number): number {
    if (ratio === 1) return 0;
    const { face, lineHeight } = this;
    return heightAbove(face.metricsAt(ratio), lineHeight * ratio) / ratio - heightAbove(face, lineHeight);
  }

  /** The index in the text up to which the first `count` graphemes reach. */
  reachOf(count: number): number {
    return this.graphemes ? (count < this.graphemes.length - 1 ? this.graphemes[count] : Infinity) : count;
  }
}
