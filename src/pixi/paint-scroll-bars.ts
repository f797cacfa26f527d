import { X, Y } from '../core/axis.js';
import { thumbOf } from '../layout/scroll.js';
import type { HudNode } from '../tree/node.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';

const FULLY_ROUND = 0xffffffff;

/** Draws a scroller's thumbs, and returns how many quads that took. */
export function paintScrollBars(pen: Pen, node: HudNode): number {
  let count = 0;
  for (const thumb of [thumbOf(node, X), thumbOf(node, Y)]) {
    if (!thumb) continue;
    pen.aim(thumb.x, thumb.y, thumb.width, thumb.height);
    if (!pen.isInView(0)) continue;
    const at = pen.quad(pen.ink(node.style.scrollBar.color, 1), Flag.Smooth, null);
    pen.slots.words.fill(FULLY_ROUND, at + 10, at + 12).fill(0, at + 12, at + 16);
    count++;
  }
  return count;
}
