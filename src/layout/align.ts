import { on, type Axis } from '../core/axis.js';
import { resolve } from '../core/lengths.js';
import { sameValue } from '../core/same-value.js';
import type { Margins } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';

/** Notes the room in which an element with `align.once` is first placed. */
export function pinAlignment(node: HudNode, roomX: number, roomY: number): void {
  const { align, position } = node.style;
  if (!align?.once) node.pin = null;
  else if (node.pin?.align !== align && roomX > 0 && roomY > 0) {
    node.pin = { align, room: { x: roomX, y: roomY }, position: { ...position } };
  } else if (node.pin && !sameValue(node.pin.position, position)) node.pin.position = null;
}

/** The margins that place an element on an axis, if any do. */
export function marginsOf({ style, pin }: HudNode, axis: Axis): Margins | null {
  if (!style.align) return null;
  const released = pin?.align === style.align && !sameValue(pin.position, style.position);
  return released ? null : style.align.axes[axis];
}

function roomFor({ style, pin }: HudNode, axis: Axis, room: number): number {
  return pin?.align === style.align ? on(axis, pin.room) : room;
}

/** The length between an element's two margins, or null if it does not stretch on that axis. */
export function stretchedLength(node: HudNode, axis: Axis, parentRoom: number): number | null {
  const margins = marginsOf(node, axis);
  if (!margins?.start || !margins.end) return null;
  const room = roomFor(node, axis, parentRoom);
  return room - resolve(margins.start, room) - resolve(margins.end, room);
}

/** Where an element `length` long starts. If a limit keeps it from stretching, its anchor shares out the rest. */
export function alignedStart(node: HudNode, axis: Axis, margins: Margins, parentRoom: number, length: number): number {
  const { start, end, center } = margins;
  const room = roomFor(node, axis, parentRoom);
  if (center) return (room - length) / 2 + resolve(center, room);
  const first = start ? resolve(start, room) : 0;
  const last = end ? room - resolve(end, room) - length : 0;
  return start && end ? first + (last - first) * on(axis, node.style.anchor) : first + last;
}
