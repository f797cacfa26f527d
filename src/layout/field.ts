import type { TextBlock } from '../text/block.js';
import { caretAt } from '../text/caret.js';
import type { HudNode } from '../tree/node.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';

/** The shift that keeps `from` to `to` in a window, and leaves no room unused. Text that fits has none. */
function shiftOn(shift: number, start: number, length: number, room: number, from: number, to: number): number {
  if (length <= room) return 0;
  const showingCaret = Math.max(-from, Math.min(room - to, shift));
  return Math.min(-start, Math.max(room - start - length, showingCaret));
}

/** Works out how far an input's text, set with no shift, must move for its caret to show. Tells whether it must. */
export function scrollToCaret(node: HudNode, block: TextBlock): boolean {
  const field = node.field!;
  block.caretEndsLineAt = field.staysOnLine ? field.caret : -1;
  const [left, top] = [paddingLeft(node), paddingTop(node)];
  const { x, y, height } = caretAt(block, field.active && node.text !== '' ? field.caret : 0);
  field.shiftX = shiftOn(
    field.shiftX,
    block.left - left,
    block.width,
    innerWidth(node, node.width),
    x - left,
    x - left,
  );
  field.shiftY = node.props.multiline
    ? shiftOn(field.shiftY, block.top - top, block.height, innerHeight(node, node.height), y - top, y - top + height)
    : 0;
  return field.shiftX !== 0 || field.shiftY !== 0;
}
