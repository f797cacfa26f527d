import { WHITE } from '../core/color.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from '../layout/padding.js';
import { textBlockOf } from '../layout/text.js';
import { caretAt, rangeRects } from '../text/caret.js';
import type { HudNode } from '../tree/node.js';
import { maskRectangle } from './masks.js';
import { fillRectangle } from './paint-decorations.js';
import type { TextPainter } from './paint-text.js';
import type { Pen } from './pen.js';

const CARET_WIDTH = 1.5;

/** Draws an input's text, cut to its padded box, with the selection under it and the caret over it. */
export function paintField(pen: Pen, text: TextPainter, node: HudNode): void {
  const { anchor, caret, active, lit, composition } = node.field!;
  const { textColor, selectionColor } = node.style;
  const block = textBlockOf(node);
  const [width, height] = [innerWidth(node, node.width), innerHeight(node, node.height)];
  const isTall = node.props.multiline && block.height > height;
  if (block.width > width || isTall) {
    const left = paddingLeft(node) - CARET_WIDTH;
    maskRectangle(
      pen,
      node,
      left,
      isTall ? paddingTop(node) : 0,
      width + 2 * CARET_WIDTH,
      isTall ? height : node.height,
    );
  }
  const isEmpty = node.text === '';
  if (active && !isEmpty && anchor !== caret) {
    for (const rect of rangeRects(block, Math.min(anchor, caret), Math.max(anchor, caret))) {
      fillRectangle(pen, rect.x, rect.y, rect.width, rect.height, pen.ink(selectionColor, 1));
    }
  }
  text.paint(node);
  if (!active) return;
  const ink = pen.ink(textColor, 1);
  for (const rect of composition ? rangeRects(block, composition.start, composition.end) : []) {
    fillRectangle(pen, rect.x, rect.y + rect.height - 1, rect.width, 1, ink);
  }
  if (anchor !== caret) return;
  const rect = caretAt(block, isEmpty ? 0 : caret);
  // Unlit, it keeps its quad, so that blinking leaves the draw order alone.
  fillRectangle(pen, rect.x - CARET_WIDTH / 2, rect.y, CARET_WIDTH, rect.height, lit ? ink : pen.ink(WHITE, 0));
}
