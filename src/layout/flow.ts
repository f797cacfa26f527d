import { X, type Axis } from '../core/axis.js';
import type { Distribution } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';

/** Sums of floats miss by a hair, which must not push an item that fits onto the next line. */
export const EPSILON = 1e-4;

/**
 * One way to arrange children. `roomX` and `roomY` are the size of the parent's padded box, NaN while that is being
 * measured. `items` is never empty.
 */
export interface Arrangement<Options> {
  /** The width that the items need. With `tight`, the least: all that can wrap does. */
  width(items: readonly HudNode[], options: Options, roomY: number, tight: boolean): number;
  /** Fills in each item's slot, and returns the height that they need. `roomX` is known. */
  arrange(items: readonly HudNode[], options: Options, roomX: number, roomY: number, parent: HudNode): number;
}

/** Whether it takes room in its parent, and counts towards the parent's content. */
export function takesRoom(node: HudNode): boolean {
  return !node.isCollapsed && !node.style.ignoreLayout && node.screenOrder === null && !node.isSpan && !node.isInline;
}

export function isTableRow(node: HudNode): boolean {
  const { parent } = node;
  return parent !== null && parent.style.layout?.type === 'table' && !isTableRow(parent) && takesRoom(node);
}

/** Whether it, and not each child's own `position`, says where its children go. */
export function arrangesChildren(node: HudNode): boolean {
  return node.style.layout !== null || isTableRow(node);
}

/** The children that take room, by `layoutOrder` and then in JSX order. */
export function itemsOf({ nodes }: HudNode): readonly HudNode[] {
  if (nodes.every((node) => takesRoom(node) && node.style.layoutOrder === 0)) return nodes;
  return nodes.filter(takesRoom).sort((a, b) => a.style.layoutOrder - b.style.layoutOrder);
}

/** The room that an item's slot takes in the parent's units. */
export function extentOf(item: HudNode, axis: Axis): number {
  return (axis === X ? item.slotWidth : item.slotHeight) * item.style.uiScale;
}

export function setSlotStart(item: HudNode, axis: Axis, start: number): void {
  if (axis === X) item.slotX = start;
  else item.slotY = start;
}

/** The room before the first of `count` items, when `free` is left over. */
export function spaceBefore(align: Distribution, free: number, count: number): number {
  if (align === 'center') return free / 2;
  if (align === 'end') return free;
  if (free <= 0) return 0;
  return align === 'spaceAround' ? free / count / 2 : align === 'spaceEvenly' ? free / (count + 1) : 0;
}

/** The room added to each gap between `count` items, when `free` is left over. */
export function spaceBetween(align: Distribution, free: number, count: number): number {
  if (free <= 0 || count < 2) return 0;
  if (align === 'spaceBetween') return free / (count - 1);
  return align === 'spaceAround' ? free / count : align === 'spaceEvenly' ? free / (count + 1) : 0;
}
