import { includes, on, resolveOn, X, Y, type Axis } from '../core/axis.js';
import type { Rect } from '../core/vec.js';
import type { HudNode } from '../tree/node.js';
import { Scroller } from '../tree/scroller.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';

const BAR_MARGIN = 2;
const MIN_THUMB = 20;

function windowOn(axis: Axis, node: HudNode): number {
  return axis === X ? node.width : node.height;
}

/** How much longer `canvasSize` is than the window. */
function extraCanvas(node: HudNode, axis: Axis): number {
  const window = windowOn(axis, node);
  return Math.max(0, resolveOn(axis, node.style.canvasSize, window) - window);
}

/**
 * The room that `used` leaves over, or lacks. Where the parent scrolls, `canvasSize` adds room and none is ever
 * lacking, so nothing shrinks or is pushed out of reach.
 */
export function freeRoom(parent: HudNode, axis: Axis, room: number, used: number): number {
  if (Number.isNaN(room)) return 0;
  if (!includes(parent.style.scroll, axis)) return room - used;
  return Math.max(0, canvasRoom(parent, axis, room) - used);
}

/** The length at which a parent's lines wrap. */
export function canvasRoom(parent: HudNode, axis: Axis, room: number): number {
  const { scroll, canvasSize, padding } = parent.style;
  if (!includes(scroll, axis)) return room;
  // The parent may be under measurement, with no size yet, so its padding is counted in pixels alone.
  const [start, end] = axis === X ? [padding?.left, padding?.right] : [padding?.top, padding?.bottom];
  const padded = (start?.offset ?? 0) + (end?.offset ?? 0);
  return Math.max(room, resolveOn(axis, canvasSize, room + padded) - padded);
}

function measureRange(node: HudNode, { least, most }: Scroller): void {
  const left = paddingLeft(node);
  const right = left + innerWidth(node, node.width);
  const bottom = paddingTop(node) + innerHeight(node, node.height);
  let before = 0;
  most.x = most.y = 0;
  for (const child of node.nodes) {
    if (child.isCollapsed || child.isSpan || child.screenOrder !== null) continue;
    before = Math.max(before, left - child.x);
    most.x = Math.max(most.x, child.x + child.width * child.style.uiScale - right);
    most.y = Math.max(most.y, child.y + child.height * child.style.uiScale - bottom);
  }
  const { scroll, dir } = node.style;
  const [across, down] = [includes(scroll, X), includes(scroll, Y)];
  least.x = across && dir === 'rtl' ? 0 - Math.max(before, extraCanvas(node, X)) : 0;
  most.x = across ? Math.max(most.x, dir === 'rtl' ? 0 : extraCanvas(node, X)) : 0;
  most.y = down ? Math.max(most.y, extraCanvas(node, Y)) : 0;
}

/** Moves to the nearest position in range, and tells whether that is a new one. */
export function moveScroller({ position, least, most }: Scroller, x: number, y: number): boolean {
  const { x: oldX, y: oldY } = position;
  position.x = Math.max(least.x, Math.min(most.x, x));
  position.y = Math.max(least.y, Math.min(most.y, y));
  return position.x !== oldX || position.y !== oldY;
}

/** Fits an element's scroll range to its content, once that is laid out. Tells whether the content moved. */
export function updateScroller(node: HudNode): boolean {
  if (!node.style.scroll) {
    node.scroller = null;
    return true;
  }
  const scroller = (node.scroller ??= new Scroller());
  measureRange(node, scroller);
  const { x, y } = scroller.followsStyle ? node.style.scrollPosition : scroller.position;
  return moveScroller(scroller, x, y);
}

/** A scroll bar's thumb, and how far it can move along its track. */
export interface Thumb extends Rect {
  readonly travel: number;
}

/** The thumb of a scroll bar in the element's own units, or null if there is nothing to scroll that way. */
export function thumbOf(node: HudNode, axis: Axis): Thumb | null {
  const { scroller } = node;
  const { thickness } = node.style.scrollBar;
  if (!scroller || thickness === 0) return null;
  const range = on(axis, scroller.most) - on(axis, scroller.least);
  const window = windowOn(axis, node);
  // Rounded corners would cut the ends of the track off.
  const radius = node.style.cornerRadius?.bottomRight.offset ?? 0;
  const margin = Math.max(BAR_MARGIN, Math.min(radius / 2, window / 4));
  const track = window - 2 * margin;
  if (range < 0.5 || track <= 0) return null;
  const length = Math.min(track, Math.max(MIN_THUMB, (track * window) / (window + range)));
  const travel = track - length;
  const start = margin + (travel * (on(axis, scroller.position) - on(axis, scroller.least))) / range;
  if (axis === X)
    return { x: start, y: node.height - thickness - BAR_MARGIN, width: length, height: thickness, travel };
  const x = node.style.dir === 'rtl' ? BAR_MARGIN : node.width - thickness - BAR_MARGIN;
  return { x, y: start, width: thickness, height: length, travel };
}
