import { resolve } from '../core/lengths.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { HudNode } from '../tree/node.js';

/** Covers the rounding to 32 bits. */
const MARGIN = 0.01;

/** Writes the upright box, in viewport pixels, around an element and a margin of `slop`. */
export function writeOwnBox(
  { world, width, height }: HudNode,
  slop: HudNode['style']['hitSlop'],
  out: Float32Array | number[],
  at: number,
): void {
  // Negative slop narrows the element's own area, but not that of what it holds.
  const left = slop ? -Math.max(0, resolve(slop.left, width)) : 0;
  const top = slop ? -Math.max(0, resolve(slop.top, height)) : 0;
  const halfWidth = (width + (slop ? Math.max(0, resolve(slop.right, width)) : 0) - left) / 2;
  const halfHeight = (height + (slop ? Math.max(0, resolve(slop.bottom, height)) : 0) - top) / 2;
  const x = world.x(left + halfWidth, top + halfHeight);
  const y = world.y(left + halfWidth, top + halfHeight);
  const reachX = Math.abs(world.a * halfWidth) + Math.abs(world.c * halfHeight) + MARGIN;
  const reachY = Math.abs(world.b * halfWidth) + Math.abs(world.d * halfHeight) + MARGIN;
  out[at] = x - reachX;
  out[at + 1] = y - reachY;
  out[at + 2] = x + reachX;
  out[at + 3] = y + reachY;
}

function include(boxes: Float32Array, at: number, from: Float32Array, start: number): void {
  boxes[at] = Math.min(boxes[at], from[start]);
  boxes[at + 1] = Math.min(boxes[at + 1], from[start + 1]);
  boxes[at + 2] = Math.max(boxes[at + 2], from[start + 2]);
  boxes[at + 3] = Math.max(boxes[at + 3], from[start + 3]);
}

/** Writes a child's box, and widens the last one to hold it. That never shrinks until all are made again. */
function writeChildBox(child: HudNode, boxes: Float32Array): void {
  const at = child.hitIndex * 4;
  writeOwnBox(child, child.style.hitSlop, boxes, at);
  child.hitQueued = false;
  child.hitStale &&= child.nodes.length > 0;
  const inner = child.nodes.length > 0 ? hitBoxesOf(child) : null;
  if (inner && !child.ownClip) include(boxes, at, inner, inner.length - 4);
  include(boxes, boxes.length - 4, boxes, at);
}

function makeHitBoxes(node: HudNode): Float32Array {
  const children = drawOrderOf(node);
  const last = children.length * 4;
  const boxes = node.hitBoxes?.length === last + 4 ? node.hitBoxes : new Float32Array(last + 4);
  boxes.fill(Infinity, last, last + 2).fill(-Infinity, last + 2);
  for (let i = 0; i < children.length; i++) {
    children[i].hitIndex = i;
    writeChildBox(children[i], boxes);
  }
  return boxes;
}

/**
 * Left, top, right and bottom around each child and all it holds, in draw order, and last around all of them. A hit
 * test scans these instead of the elements. They are made when first needed, and rewritten only for what has moved.
 */
export function hitBoxesOf(node: HudNode): Float32Array {
  if (node.hitStale || !node.hitBoxes) node.hitBoxes = makeHitBoxes(node);
  else if (node.hitMoved) for (const child of node.hitMoved) writeChildBox(child, node.hitBoxes);
  node.hitStale = false;
  node.hitMoved = null;
  return node.hitBoxes;
}
