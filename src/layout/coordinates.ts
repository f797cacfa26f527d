import type { Rect } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';

/** An element's box in viewport pixels, leaving out rotation. */
export function rectOf(node: HudNode): Rect {
  let x = 0;
  let y = 0;
  for (let step: HudNode | null = node; step; step = step.parent) {
    x += step.x;
    y += step.y;
  }
  return { x, y, width: node.width, height: node.height };
}
