import { X, type Axis } from '../core/axis.js';
import type { HudNode } from '../tree/node.js';
import { EPSILON, extentOf } from './flow.js';
import { limit } from './size.js';

/** Makes an item's slot take `extent` of the parent's units, as far as its limits allow. */
export function resizeSlot(item: HudNode, axis: Axis, extent: number): void {
  const { uiScale, aspectRatio } = item.style;
  if (uiScale === 0) return;
  if (axis === X) item.slotWidth = limit(item, axis, extent / uiScale);
  // Its height follows from its width.
  else if (aspectRatio === null) item.slotHeight = limit(item, axis, extent / uiScale);
}

function weightOf(item: HudNode, axis: Axis, grows: boolean, fills: boolean): number {
  const ratio = (grows ? item.style.flex?.grow : item.style.flex?.shrink) ?? NaN;
  return (Number.isNaN(ratio) ? Number(fills) : ratio) * (grows ? 1 : extentOf(item, axis));
}

/** Shares `free` room, or the lack of it, among a line's items. What one cannot take goes to the others. */
export function flex(line: readonly HudNode[], axis: Axis, free: number, fills: boolean): void {
  if (Math.abs(free) < EPSILON || !(fills || line.some((item) => item.style.flex))) return;
  let open = line
    .map((item) => ({ item, base: extentOf(item, axis), weight: weightOf(item, axis, free > 0, fills) }))
    .filter(({ weight }) => weight > 0);
  for (let left = free, stopped = true; stopped;) {
    const share = left / open.reduce((sum, { weight }) => sum + weight, 0);
    const before = open.length;
    open = open.filter(({ item, base, weight }) => {
      resizeSlot(item, axis, base + share * weight);
      const taken = extentOf(item, axis) - base;
      const complied = Math.abs(taken - share * weight) < EPSILON;
      if (!complied) left -= taken;
      return complied;
    });
    stopped = open.length < before && open.length > 0;
  }
}
