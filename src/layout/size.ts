import { includes, on, resolveOn, X, Y, type Axis } from '../core/axis.js';
import type { HudNode } from '../tree/node.js';
import { stretchedLength } from './align.js';
import { contentHeight, contentWidth } from './content.js';
import { innerHeight, innerWidth, outerHeight, outerWidth } from './padding.js';

// Sizes here are in an element's own units, before `uiScale`. Widths are worked out first, and heights from them.
// A room of NaN is one that is being measured; what is a share of it comes out as NaN too, and so is left out.

/** What places an element, which decides what it does with no `size`. */
export type Setting =
  /** Its own `position` or `align`. With no size, it fills the room. */
  | 'free'
  /** A page layout. The same, but `align` plays no part. */
  | 'page'
  /** A list or a table. With no size, it takes its content's. */
  | 'item';

/** Applies `minSize` and `maxSize`. */
export function limit(node: HudNode, axis: Axis, length: number): number {
  return Math.max(0, on(axis, node.style.minSize), Math.min(on(axis, node.style.maxSize), length));
}

/** The length that `align`, `size` or the room gives an element, or null if its content is to say. */
function givenLength(node: HudNode, axis: Axis, roomX: number, roomY: number, setting: Setting): number | null {
  const { size, sizeBasis, autoSize } = node.style;
  const room = axis === X ? roomX : roomY;
  const stretched = setting === 'free' ? stretchedLength(node, axis, room) : null;
  if (stretched !== null) return stretched;
  if (includes(autoSize, axis)) return null;
  if (size) return resolveOn(axis, size, sizeBasis === 'xy' ? room : sizeBasis === 'xx' ? roomX : roomY);
  return setting === 'item' || Number.isNaN(room) ? null : room;
}

/** Under `autoSize`, `size` is the minimum. */
function leastLength({ style }: HudNode, axis: Axis, roomX: number, roomY: number): number {
  const useX = style.sizeBasis === 'xx' || (style.sizeBasis === 'xy' && axis === X);
  return style.size ? resolveOn(axis, style.size, useX ? roomX : roomY) : 0;
}

/** As wide as its content. Content that can wrap does so before it outgrows the room. */
function fittedWidth(node: HudNode, roomX: number, roomY: number, setting: Setting, tight: boolean): number {
  const height = innerHeight(node, limit(node, Y, givenLength(node, Y, roomX, roomY, setting) ?? NaN));
  const width = outerWidth(node, contentWidth(node, height, tight));
  const room = roomX / node.style.uiScale;
  return width > room ? Math.max(room, outerWidth(node, contentWidth(node, height, true))) : width;
}

function plainWidth(node: HudNode, roomX: number, roomY: number, setting: Setting, tight: boolean): number {
  const width =
    givenLength(node, X, roomX, roomY, setting) ??
    Math.max(leastLength(node, X, roomX, roomY), fittedWidth(node, roomX, roomY, setting, tight));
  return limit(node, X, width);
}

function plainHeight(node: HudNode, width: number, roomX: number, roomY: number, setting: Setting): number {
  let height = givenLength(node, Y, roomX, roomY, setting);
  if (height === null) {
    const inner = Number.isNaN(width) ? contentWidth(node, NaN, false) : innerWidth(node, width);
    height = Math.max(leastLength(node, Y, roomX, roomY), outerHeight(node, contentHeight(node, inner)));
  }
  return limit(node, Y, height);
}

/** The lesser, where NaN sets no bound. */
function lesser(a: number, b: number): number {
  return a < b || Number.isNaN(b) ? a : b;
}

/** Gives a slot its size, after `aspectRatio` has had its say. A length that is not known counts as 0. */
export function setSlotSize(node: HudNode, width: number, height: number, roomX: number, roomY: number): void {
  const { aspectRatio, aspectMode } = node.style;
  if (aspectRatio !== null) {
    width =
      aspectMode === 'fit' ? lesser(width, height * aspectRatio) : lesser(lesser(width, roomX), roomY * aspectRatio);
    height = width / aspectRatio;
  }
  node.slotWidth = width || 0;
  node.slotHeight = height || 0;
}

/** Sizes an element's slot, given the width that its parent's layout settled on. */
export function sizeSlotAt(node: HudNode, width: number, roomX: number, roomY: number, setting: Setting): void {
  const { aspectRatio, aspectMode } = node.style;
  // Measuring a height that the ratio then replaces would make nesting quadratic.
  const derived = aspectRatio !== null && aspectMode === 'parent';
  setSlotSize(node, width, derived ? 0 : plainHeight(node, width, roomX, roomY, setting), roomX, roomY);
}

/** Sizes an element's slot as the element would have it. */
export function sizeSlot(node: HudNode, roomX: number, roomY: number, setting: Setting): void {
  sizeSlotAt(node, plainWidth(node, roomX, roomY, setting, false), roomX, roomY, setting);
}

/** Sets the slot's width alone. Leaving heights for later keeps nested `autoSize` linear. */
export function sizeSlotWidth(node: HudNode, roomX: number, roomY: number, setting: Setting, tight: boolean): void {
  const width = plainWidth(node, roomX, roomY, setting, tight);
  if (node.style.aspectRatio === null) node.slotWidth = width || 0;
  else sizeSlotAt(node, width, roomX, roomY, setting);
}
