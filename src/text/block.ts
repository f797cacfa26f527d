import type { Run } from './face.js';

/** A run in its place. `x` is its left end and `y` its baseline. */
export class Piece {
  x = 0;
  y = 0;
  constructor(public run: Run) {}
}

/** Text that has been laid out. It is filled again on each change, so that a counter allocates nothing. */
export class TextBlock {
  /** Only the first `count` are in use. */
  readonly pieces: Piece[] = [];
  count = 0;
  width = 0;
  height = 0;

  add(run: Run): Piece {
    const piece = (this.pieces[this.count++] ??= new Piece(run));
    piece.run = run;
    return piece;
  }

  translate(x: number, y: number): void {
    for (let i = 0; i < this.count; i++) {
      this.pieces[i].x += x;
      this.pieces[i].y += y;
    }
  }
}
