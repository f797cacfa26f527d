import type { HudNode } from '../tree/node.js';
import type { ParsedShadow } from '../tree/paint-values.js';
import { aimAround, outsetOf } from './paint-box.js';
import type { Pen } from './pen.js';
import { writeRadii } from './radii.js';
import { Flag } from './records.js';

/** Draws shadows as CSS does: the first on top, and none under the box itself, which may be translucent. */
export function paintShadows(pen: Pen, node: HudNode, shadows: readonly ParsedShadow[]): void {
  if (node.width === 0 || node.height === 0) return;
  const outset = outsetOf(pen, node.style.stroke);
  aimAround(pen, outset);
  for (let i = shadows.length - 1; i >= 0; i--) {
    const { color, offset, blur, spread } = shadows[i];
    if (!pen.isInView(Math.max(Math.abs(offset.x), Math.abs(offset.y)) + 1.5 * blur + Math.max(0, spread))) continue;
    const at = pen.quad(pen.ink(color, 1), Flag.Shadow | Flag.Smooth, null);
    const { words, floats } = pen.slots;
    writeRadii(words, at + 10, node, outset, Math.min(pen.width, pen.height));
    floats[at + 12] = offset.x;
    floats[at + 13] = offset.y;
    floats[at + 14] = blur / 2;
    floats[at + 15] = spread;
  }
}
