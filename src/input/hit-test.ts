import { alphaOf } from '../core/color.js';
import { resolve } from '../core/lengths.js';
import { textBlockOf } from '../layout/text.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { Fragment } from '../tree/fragments.js';
import type { TreeHost } from '../tree/host.js';
import type { HudNode } from '../tree/node.js';
import { hitBoxesOf } from './hit-boxes.js';

const POINTER_HANDLER = /^on(?:Pointer|Click|DoubleClick|LongPress|ContextMenu|Wheel|Drag(?!Cancelled)|Drop)/;

function handlesPointer({ props }: HudNode): boolean {
  for (const name in props) if (props[name as 'onClick'] && POINTER_HANDLER.test(name)) return true;
  return false;
}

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
    node.type === 'input' ||
    handlesPointer(node)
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

/** The span under a point, if that or a span around it handles the pointer, as a link does. */
function spanAt(node: HudNode, screenX: number, screenY: number): HudNode | null {
  const x = node.world.inverseX(screenX, screenY);
  const y = node.world.inverseY(screenX, screenY);
  const { pieces, count } = textBlockOf(node);
  const piece = pieces.slice(0, count).find(({ atom, x: left, y: baseline, run: { face } }) => {
    return atom && x >= left && x < left + atom.width && y >= baseline - face.ascent && y < baseline + face.descent;
  });
  const span = (piece?.atom!.span.source as Fragment | undefined)?.node;
  for (let step = span; step?.isSpan; step = step.parent!) if (handlesPointer(step)) return span!;
  return null;
}

/** The foremost element at a point of the viewport that stops the pointer. Transforms must be current. */
function hitTest(node: HudNode, x: number, y: number): HudNode | null {
  if (!node.shown || isPassedThrough(node)) return null;
  if (node.nodes.length > 0 && (!node.ownClip || contains(node, x, y, false))) {
    const children = drawOrderOf(node);
    const boxes = hitBoxesOf(node);
    for (let i = children.length - 1, at = i * 4; i >= 0; i--, at -= 4) {
      if (x < boxes[at] || y < boxes[at + 1] || x > boxes[at + 2] || y > boxes[at + 3]) continue;
      const hit = hitTest(children[i], x, y);
      if (hit) return hit;
    }
    const span = node.type === 'text' && !node.isSpan ? spanAt(node, x, y) : null;
    if (span) return span;
  }
  return !node.isSpan && stopsPointer(node) && contains(node, x, y, true) ? node : null;
}

/** The element that stops the pointer at a point of a root's viewport, once its layout is up to date. */
export function hitAt(host: TreeHost, x: number, y: number): HudNode | null {
  host.settle();
  return hitTest(host.root, x, y);
}
