import { alphaOf, TRANSPARENT, type Rgba } from '../core/color.js';
import type { Span } from '../text/atoms.js';
import type { Piece, TextBlock } from '../text/block.js';
import type { Fragment } from '../tree/fragments.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';

export function fillRectangle(pen: Pen, x: number, y: number, width: number, height: number, ink: number): void {
  pen.aim(x, y, width, height);
  if (!pen.isInView(0)) return;
  const at = pen.quad(ink, pen.world.isUpright ? 0 : Flag.Smooth, null);
  pen.slots.words.fill(0, at + 10, at + 16);
}

function highlightOf({ node, marks }: Fragment): Rgba {
  return marks.highlight ?? (node.isSpan ? node.style.backgroundColor : TRANSPARENT);
}

function decorate(
  pen: Pen,
  { face, source }: Span,
  y: number,
  left: number,
  right: number,
  side: 'under' | 'over',
): void {
  const { node, marks } = source as Fragment;
  if (!node.shown || node.isInline) return;
  const { size } = face.font;
  const ink = pen.inkOf(node, marks.color ?? node.style.textColor, marks.opacity ?? 1);
  const thickness = Math.max(1, Math.round(size / 14));
  const { textDecoration } = node.style;
  if (side === 'over') {
    if (marks.strike || textDecoration === 'lineThrough')
      fillRectangle(pen, left, y - size * 0.3 - thickness / 2, right - left, thickness, ink);
    return;
  }
  const highlight = highlightOf(source as Fragment);
  if (alphaOf(highlight) > 0) {
    const opacity = marks.highlight === undefined ? node.style.backgroundOpacity : 1;
    fillRectangle(
      pen,
      left,
      y - face.ascent,
      right - left,
      face.ascent + face.descent,
      pen.inkOf(node, highlight, opacity),
    );
  }
  if (marks.underline || textDecoration === 'underline')
    fillRectangle(pen, left, y + Math.ceil(size / 10), right - left, thickness, ink);
}

/** Draws highlights and underlines, or strike-throughs, as one rectangle for each stretch of a span in a line. */
export function paintDecorations(pen: Pen, block: TextBlock, reach: number, side: 'under' | 'over'): void {
  const { pieces, count } = block;
  const shift = block.baselineShift(pen.ratio);
  for (let start = 0, end = 1; start < count; start = end++) {
    const first = pieces[start];
    if (first.start >= reach) continue;
    const continues = ({ atom, y, start }: Piece): boolean =>
      atom!.span === first.atom!.span && y === first.y && start < reach;
    while (end < count && continues(pieces[end])) end++;
    const last = pieces[end - 1];
    // What is hidden of a word that is partly revealed lies at its logical end.
    const hidden = (piece: Piece): number => piece.run.width - piece.upTo(reach).width;
    const left = first.x + (first.run.rightToLeft ? hidden(first) : 0);
    const right = last.x + last.atom!.width - (last.run.rightToLeft ? 0 : hidden(last));
    decorate(pen, first.atom!.span, first.y + shift, left, right, side);
  }
}
