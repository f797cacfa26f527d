import { other, resolveOn, X, Y, type Axis } from '../core/axis.js';
import type { Distribution, ItemAlignment, ListLayout, Parsed } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';
import { flex, resizeSlot } from './flex.js';
import { EPSILON, extentOf, setSlotStart, spaceBefore, spaceBetween, type Arrangement } from './flow.js';
import { canvasRoom, freeRoom } from './scroll.js';
import { sizeSlot, sizeSlotAt, sizeSlotWidth } from './size.js';

type List = Parsed<ListLayout>;
type Line = readonly HudNode[];

/** One axis of a list that is being arranged. */
interface Track {
  readonly parent: HudNode;
  readonly axis: Axis;
  readonly room: number;
  readonly gap: number;
  readonly align: Distribution;
}

function trackOf(parent: HudNode, list: List, axis: Axis, room: number): Track {
  return {
    parent,
    axis,
    room,
    gap: resolveOn(axis, list.gap, room || 0),
    align: axis === X ? list.alignX : list.alignY,
  };
}

function lengthOf(line: Line, axis: Axis, gap: number): number {
  let length = gap * (line.length - 1);
  for (const item of line) length += extentOf(item, axis);
  return length;
}

function thicknessOf(line: Line, axis: Axis): number {
  let thickness = 0;
  for (const item of line) thickness = Math.max(thickness, extentOf(item, axis));
  return thickness;
}

function breakLines(items: Line, axis: Axis, room: number, gap: number): Line[] {
  const lines: HudNode[][] = [];
  let used = 0;
  for (const item of items) {
    const length = extentOf(item, axis);
    const fits = lines.length > 0 && !(used + gap + length > room + EPSILON);
    if (fits) lines.at(-1)!.push(item);
    else lines.push([item]);
    used = fits ? used + gap + length : length;
  }
  return lines;
}

function linesOf(items: Line, list: List, { parent, axis, room, gap }: Track): Line[] {
  return list.wrap ? breakLines(items, axis, canvasRoom(parent, axis, room), gap) : [items];
}

function flexLine(line: Line, { parent, axis, room, gap, align }: Track): void {
  flex(line, axis, freeRoom(parent, axis, room, lengthOf(line, axis, gap)), align === 'fill');
}

/** Places a line's items one after another, and returns its length. */
function placeAlong(line: Line, { parent, axis, room, gap, align }: Track): number {
  const length = lengthOf(line, axis, gap);
  const free = freeRoom(parent, axis, room, length);
  const step = gap + spaceBetween(align, free, line.length);
  let start = spaceBefore(align, free, line.length);
  for (const item of line) {
    setSlotStart(item, axis, start);
    start += extentOf(item, axis) + step;
  }
  return length;
}

function defaultItemAlignment(align: Distribution): ItemAlignment {
  return align === 'fill' ? 'stretch' : align === 'center' || align === 'end' ? align : 'start';
}

/** Places the lines side by side and each item across its line, and returns how thick they are together. */
function placeAcross(lines: Line[], list: List, { parent, axis, room, gap, align }: Track): number {
  const thicknesses = lines.map((line) => thicknessOf(line, axis));
  const total = thicknesses.reduce((sum, thickness) => sum + thickness, gap * (lines.length - 1));
  const free = freeRoom(parent, axis, room, total);
  const itemAlign = list.itemAlign ?? defaultItemAlignment(align);
  let start = spaceBefore(align, free, lines.length);
  lines.forEach((line, i) => {
    const thickness = Math.max(0, thicknesses[i] + (align === 'fill' ? free / lines.length : 0));
    for (const item of line) {
      const own = item.style.alignSelf ?? itemAlign;
      if (own === 'stretch') resizeSlot(item, axis, thickness);
      setSlotStart(item, axis, start + (own === 'stretch' ? 0 : spaceBefore(own, thickness - extentOf(item, axis), 1)));
    }
    start += thickness + gap + spaceBetween(align, free, lines.length);
  });
  return total;
}

function arrangeRow(items: Line, list: List, across: Track, down: Track): number {
  for (const item of items) sizeSlotWidth(item, across.room, down.room, 'item', false);
  const lines = linesOf(items, list, across);
  for (const line of lines) {
    flexLine(line, across);
    for (const item of line) sizeSlotAt(item, item.slotWidth, across.room, down.room, 'item');
    placeAlong(line, across);
  }
  return placeAcross(lines, list, down);
}

function arrangeColumn(items: Line, list: List, across: Track, down: Track): number {
  // Heights follow from stretched widths, unless the heights are needed first to find the lines.
  for (const item of items) {
    if (list.wrap) sizeSlot(item, across.room, down.room, 'item');
    else sizeSlotWidth(item, across.room, down.room, 'item', false);
  }
  const lines = linesOf(items, list, down);
  placeAcross(lines, list, across);
  let height = 0;
  for (const line of lines) {
    if (!list.wrap) for (const item of line) sizeSlotAt(item, item.slotWidth, across.room, down.room, 'item');
    flexLine(line, down);
    height = Math.max(height, placeAlong(line, down));
  }
  return height;
}

export const list: Arrangement<List> = {
  width(items, options, roomY, tight) {
    const gap = resolveOn(X, options.gap, 0);
    const main = options.direction === 'horizontal' ? X : Y;
    if (main === Y && options.wrap && !Number.isNaN(roomY)) {
      for (const item of items) sizeSlot(item, NaN, roomY, 'item');
      const lines = breakLines(items, main, roomY, resolveOn(main, options.gap, roomY));
      return lines.reduce((width, line) => width + gap + thicknessOf(line, other(main)), -gap);
    }
    for (const item of items) sizeSlotWidth(item, NaN, roomY, 'item', tight);
    return main === Y || (tight && options.wrap) ? thicknessOf(items, X) : lengthOf(items, X, gap);
  },
  arrange(items, options, roomX, roomY, parent) {
    const arrange = options.direction === 'horizontal' ? arrangeRow : arrangeColumn;
    return arrange(items, options, trackOf(parent, options, X, roomX), trackOf(parent, options, Y, roomY));
  },
};
