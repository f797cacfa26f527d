import type { Rect } from '../core/vec.js';
import type { LineBox, Piece, TextBlock } from './block.js';
import { graphemeStarts } from './graphemes.js';

// These need a block that `typeset` made, which has lines and a piece for every atom.

function piecesOf({ lines, pieces, count }: TextBlock, line: number): Piece[] {
  return pieces.slice(lines![line].firstPiece, lines![line + 1]?.firstPiece ?? count);
}

/** Where in a piece the caret stands when it is at `index` of the text. */
function xOf({ atom, run, x }: Piece, index: number): number {
  const { start, end, width, level } = atom!;
  const part = (): number => run.face.run(run.text.slice(0, index - start), run.rightToLeft).width;
  const along = index <= start ? 0 : index >= end ? width : part();
  return level % 2 === 1 ? x + width - along : x + along;
}

function lineAt(lines: readonly LineBox[], index: number): number {
  return Math.max(
    0,
    lines.findLastIndex(({ start }) => start <= index),
  );
}

/** The caret at an index of the text, as a rectangle of no width. */
export function caretAt(block: TextBlock, index: number): Rect {
  let line = lineAt(block.lines!, index);
  const isAtWrap = line > 0 && block.lines![line].start === index;
  if (isAtWrap && index === block.caretEndsLineAt) line--;
  const { left, top, height } = block.lines![line];
  // It follows the character before it, which is where the next one typed will appear.
  const inOrder = piecesOf(block, line).sort((a, b) => a.start - b.start);
  const piece = inOrder.findLast(({ start }) => start < index) ?? inOrder[0];
  return { x: piece ? xOf(piece, index) : left, y: top, width: 0, height };
}

/** The index of the text at which a caret would be nearest to a point. */
export function indexAt(block: TextBlock, x: number, y: number): number {
  const lines = block.lines!;
  const line = Math.max(
    0,
    lines.findLastIndex(({ top }) => top <= y),
  );
  let [best, distance] = [lines[line].start, Infinity];
  for (const piece of piecesOf(block, line)) {
    const { kind, start, end } = piece.atom!;
    const cuts = kind === 'word' ? graphemeStarts(piece.run.text) : kind === 'newline' ? [0] : [0, end - start];
    for (const index of cuts.map((cut) => Math.min(end, start + cut))) {
      const away = Math.abs(xOf(piece, index) - x);
      if (away < distance) [best, distance] = [index, away];
    }
  }
  return best;
}

/** The rectangles that cover a range of the text. One line has several where its direction changes. */
export function rangeRects(block: TextBlock, start: number, end: number): Rect[] {
  const rects: Rect[] = [];
  const lines = block.lines!;
  for (let line = lineAt(lines, start); line < lines.length && lines[line].start < end; line++) {
    const { top: y, height } = lines[line];
    for (const piece of piecesOf(block, line)) {
      if (piece.atom!.end <= start || piece.start >= end) continue;
      const ends = [xOf(piece, start), xOf(piece, end)];
      const last = rects.at(-1);
      // Kerning leaves small gaps between pieces, which must not show.
      const joins = last?.y === y && Math.abs(last.x + last.width - Math.min(...ends)) < height / 4;
      const x = joins ? rects.pop()!.x : Math.min(...ends);
      rects.push({ x, y, width: Math.max(...ends) - x, height });
    }
  }
  return rects;
}
