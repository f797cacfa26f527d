import { WHITE } from '../core/color.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from '../layout/padding.js';
import { textBlockOf } from '../layout/text.js';
import { caretAt, rangeRects } from '../text/caret.js';
import type { HudNode } from '../tree/node.js';
import { maskRectangle } from './masks.js';
import { fillRectangle } from './paint-decorations.js';
import type { TextPainter } from './paint-text.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { Flag } from './records.js';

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

/** At the edge of a scroller or of the screen, a ring outside the box would be cut off. */
function hasRoomAround({ world, width, height, clip }: HudNode, margin: number): boolean {
  if (!world.isUpright) return true;
  const across = world.x(-margin, 0) >= clip!.left && world.x(width + margin, 0) <= clip!.right;
  return across && world.y(0, -margin) >= clip!.top && world.y(0, height + margin) <= clip!.bottom;
}

/** Draws the ring around the element that keys or a gamepad have focused, and returns how many quads that took. */
export function paintFocusRing(pen: Pen, node: HudNode): number {
  const { color, thickness, offset } = node.style.focusRing;
  pen.isRigid = false;
  const outset = hasRoomAround(node, offset + thickness) ? offset + thickness : Math.min(0, offset + thickness);
  pen.aim(-outset, -outset, node.width + 2 * outset, node.height + 2 * outset);
  if (thickness === 0 || pen.width <= 0 || pen.height <= 0 || !pen.isInView(0)) return 0;
  const at = pen.quad(0, Flag.Smooth | Flag.Stroke, null);
  const { words, floats } = pen.slots;
  writeRadii(words, at + 10, node, outset, Math.min(pen.width, pen.height));
  words[at + 12] = pen.ink(color, 1);
  floats[at + 13] = thickness;
  words[at + 14] = 0;
  return 1;
}
