import { includes, X, Y } from '../core/axis.js';
import type { RevealAlignment } from '../tree/element.js';
import type { HudNode } from '../tree/node.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';

/** How far a window of length `window` must move to show a stretch that lies `start` after its own start. */
export function distanceToReveal(start: number, length: number, window: number, align: RevealAlignment): number {
  const toEnd = start + length - window;
  if (align === 'start') return start;
  if (align === 'end') return toEnd;
  if (align === 'center') return (start + toEnd) / 2;
  // What is wholly in view, or covers the whole view, stays put.
  if (start * toEnd <= 0) return 0;
  return Math.abs(start) < Math.abs(toEnd) ? start : toEnd;
}

/** Scrolls each ancestor, innermost first, so that `node` lies in its padded box. Layout must be current. */
export function reveal(node: HudNode, align: RevealAlignment): void {
  let [x, y, width, height] = [0, 0, node.width, node.height];
  for (let child = node, frame = node.frame; frame; child = frame, frame = frame.frame) {
    const { uiScale } = child.style;
    [x, y, width, height] = [child.x + x * uiScale, child.y + y * uiScale, width * uiScale, height * uiScale];
    if (!frame.scroller) continue;
    const { position } = frame.scroller;
    const { scroll } = frame.style;
    const across = distanceToReveal(x - position.x - paddingLeft(frame), width, innerWidth(frame, frame.width), align);
    const down = distanceToReveal(y - position.y - paddingTop(frame), height, innerHeight(frame, frame.height), align);
    frame.scrollTo(position.x + (includes(scroll, X) ? across : 0), position.y + (includes(scroll, Y) ? down : 0));
    x -= position.x;
    y -= position.y;
  }
}
