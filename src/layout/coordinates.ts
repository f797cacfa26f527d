import type { Rect } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';

/** An element's box in viewport pixels, leaving out rotation and render transforms. A span has its text's. */
export function rectOf(node: HudNode): Rect {
  if (node.isSpan) return rectOf(node.parent!);
  let [x, y, scale] = [0, 0, 1];
  for (let step: HudNode | null = node; step; step = step.frame) {
    const { uiScale } = step.style;
    const scroll = step.frame?.scroller?.position;
    x = x * uiScale + step.x - (scroll?.x ?? 0);
    y = y * uiScale + step.y - (scroll?.y ?? 0);
    scale *= uiScale;
  }
  return { x, y, width: node.width * scale, height: node.height * scale };
}
