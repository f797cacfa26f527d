import { alphaOf } from '../core/color.js';
import { resolve } from '../core/lengths.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { HudNode } from '../tree/node.js';

/** With no `visibility`, only what can be seen or used stops the pointer: an empty wrapper never steals a click. */
function stopsPointer(node: HudNode): boolean {
  const { visibility, backgroundColor, gradient, scroll } = node.style;
  if (visibility) return visibility === 'visible';
  return (
    alphaOf(backgroundColor) > 0 ||
    gradient !== null ||
    scroll !== null ||
    node.src !== null ||
    node.props.embedded !== undefined ||
    node.type === 'input'
  );
}

function isCutByCorner({ style, width, height }: HudNode, x: number, y: number): boolean {
  const { topLeft, topRight, bottomLeft, bottomRight } = style.cornerRadius!;
  const [left, top] = [x < width / 2, y < height / 2];
  const shorter = Math.min(width, height);
  const radius = Math.min(
    shorter / 2,
    resolve(top ? (left ? topLeft : topRight) : left ? bottomLeft : bottomRight, shorter),
  );
  const [dx, dy] = [radius - (left ? x : width - x), radius - (top ? y : height - y)];
  return dx > 0 && dy > 0 && dx * dx + dy * dy > radius * radius;
}

/** Whether a point of the viewport lies in an element's rounded box, or with `slop` in the margin around that. */
function contains(node: HudNode, screenX: number, screenY: number, slop: boolean): boolean {
  const { world, width, height, style } = node;
  const x = world.inverseX(screenX, screenY);
  const y = world.inverseY(screenX, screenY);
  if (slop && style.hitSlop) {
    const { left, right, top, bottom } = style.hitSlop;
    const across = x >= -resolve(left, width) && x < width + resolve(right, width);
    return across && y >= -resolve(top, height) && y < height + resolve(bottom, height);
  }
  return x >= 0 && x < width && y >= 0 && y < height && !(style.cornerRadius && isCutByCorner(node, x, y));
}

/** A screen is reached from the root, past the ancestors that would have turned the pointer away. */
function isPassedThrough(node: HudNode): boolean {
  if (node.screenOrder === null) return node.style.visibility === 'hitTestInvisible';
  for (let step: HudNode | null = node; step; step = step.parent) {
    if (step.style.visibility === 'hitTestInvisible') return true;
  }
  return false;
}

/** The foremost element at a point of the viewport that stops the pointer. Transforms must be current. */
export function hitTest(node: HudNode, x: number, y: number): HudNode | null {
  if (!node.shown || isPassedThrough(node)) return null;
  if (node.nodes.length > 0 && (!node.ownClip || contains(node, x, y, false))) {
    const children = drawOrderOf(node);
    for (let i = children.length - 1; i >= 0; i--) {
      const hit = hitTest(children[i], x, y);
      if (hit) return hit;
    }
  }
  return !node.isSpan && stopsPointer(node) && contains(node, x, y, true) ? node : null;
}
