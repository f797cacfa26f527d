import type { HudNode } from '../tree/node.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { Flag } from './records.js';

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
