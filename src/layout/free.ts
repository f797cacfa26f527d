import { on, resolveOn, scaleOn, X, Y, type Axis } from '../core/axis.js';
import type { Length2 } from '../core/lengths.js';
import type { HudNode } from '../tree/node.js';
import { alignedStart, marginsOf, pinAlignment } from './align.js';
import { extentOf, type Arrangement } from './flow.js';
import { sizeSlot, sizeSlotWidth } from './size.js';

function startOf(node: HudNode, axis: Axis, room: number): number {
  const length = extentOf(node, axis);
  const margins = marginsOf(node, axis);
  if (margins) return alignedStart(node, axis, margins, room, length);
  return resolveOn(axis, node.style.position, room) - on(axis, node.style.anchor) * length;
}

/** The commonest case, with the same result. In one function, its numbers are never boxed to be passed on. */
function placePlainly(node: HudNode, size: Length2, roomX: number, roomY: number): void {
  const { position, anchor, minSize, maxSize, uiScale } = node.style;
  const width = Math.max(0, minSize.x, Math.min(maxSize.x, size.xOffset + size.xScale * roomX));
  const height = Math.max(0, minSize.y, Math.min(maxSize.y, size.yOffset + size.yScale * roomY));
  node.slotWidth = width;
  node.slotHeight = height;
  node.slotX = position.xOffset + position.xScale * roomX - anchor.x * (width * uiScale);
  node.slotY = position.yOffset + position.yScale * roomY - anchor.y * (height * uiScale);
}

/** Fills in the slot of an element that places itself. */
export function placeFreely(node: HudNode, roomX: number, roomY: number): void {
  const { size, align, autoSize, aspectRatio, sizeBasis } = node.style;
  const isPlain = !align && !node.pin && !autoSize && aspectRatio === null && sizeBasis === 'xy';
  if (size && isPlain) return placePlainly(node, size, roomX, roomY);
  if (align || node.pin) pinAlignment(node, roomX, roomY);
  sizeSlot(node, roomX, roomY, 'free');
  node.slotX = startOf(node, X, roomX);
  node.slotY = startOf(node, Y, roomY);
}

/** The room that a child needs. What is placed by scale or by margins needs its own length and its offset. */
function reachOf(node: HudNode, axis: Axis): number {
  const { position, anchor } = node.style;
  const length = extentOf(node, axis);
  const margins = marginsOf(node, axis);
  if (margins?.start && margins.end) return 0;
  if (margins)
    return length + (margins.center ? 2 * Math.abs(margins.center.offset) : (margins.start ?? margins.end)!.offset);
  const offset = resolveOn(axis, position, 0);
  const scale = scaleOn(axis, position);
  if (scale === 0) return offset + (1 - on(axis, anchor)) * length;
  return length + (scale >= 1 ? Math.max(0, -offset) : Math.abs(offset));
}

/** Measures the children of an element that has no `layout`. Each is placed later, by `placeFreely`. */
export const free: Arrangement<null> = {
  width(items, _, roomY, tight) {
    let width = 0;
    for (const item of items) {
      sizeSlotWidth(item, NaN, roomY, 'free', tight);
      width = Math.max(width, reachOf(item, X));
    }
    return width;
  },
  arrange(items, _, roomX, roomY) {
    let height = 0;
    for (const item of items) {
      sizeSlot(item, roomX, roomY, 'free');
      height = Math.max(height, reachOf(item, Y));
    }
    return height;
  },
};
