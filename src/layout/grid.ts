import { on, resolveOn, X, Y, type Axis } from '../core/axis.js';
import type { GridLayout, Parsed } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';
import { EPSILON, extentOf, spaceBefore, spaceBetween, type Arrangement } from './flow.js';
import { canvasRoom, freeRoom } from './scroll.js';
import { limit, setSlotSize } from './size.js';

type Grid = Parsed<GridLayout>;

/** The columns or the rows. */
interface Tracks {
  readonly axis: Axis;
  readonly start: number;
  readonly cell: number;
  readonly step: number;
}

function cellOn(axis: Axis, grid: Grid, room: number): number {
  return Math.max(0, resolveOn(axis, grid.cellSize, room) || 0);
}

function lengthOf(axis: Axis, grid: Grid, room: number, count: number): number {
  return count * cellOn(axis, grid, room) + (count - 1) * resolveOn(axis, grid.gap, room || 0);
}

/** How many cells go in a line that may be `length` long: as many as fit, and at least one. */
function cellsPerLine(axis: Axis, grid: Grid, room: number, length: number, count: number): number {
  const gap = resolveOn(axis, grid.gap, room || 0);
  const step = cellOn(axis, grid, room) + gap;
  const fit = Number.isNaN(length) || step <= 0 ? count : Math.floor((length + gap + EPSILON) / step);
  return Math.max(1, Math.min(fit, count, Math.floor(grid.maxCells) || count));
}

function tracksOf(axis: Axis, grid: Grid, room: number, count: number, parent: HudNode): Tracks {
  const align = axis === X ? grid.alignX : grid.alignY;
  const free = freeRoom(parent, axis, room, lengthOf(axis, grid, room, count));
  const cell = Math.max(0, cellOn(axis, grid, room) + (align === 'fill' ? free / count : 0));
  const step = cell + resolveOn(axis, grid.gap, room || 0) + spaceBetween(align, free, count);
  const start = spaceBefore(align, free, count);
  const mirrored = axis === X ? grid.startCorner.endsWith('Right') : grid.startCorner.startsWith('bottom');
  return mirrored ? { axis, cell, start: start + (count - 1) * step, step: -step } : { axis, cell, start, step };
}

/** An item that its limits keep from filling its cell is centred in it, and then scaled about its anchor. */
function startOf(item: HudNode, { axis, start, cell, step }: Tracks, index: number): number {
  const length = axis === X ? item.slotWidth : item.slotHeight;
  return start + index * step + (cell - length) / 2 + on(axis, item.style.anchor) * (length - extentOf(item, axis));
}

export const grid: Arrangement<Grid> = {
  width({ length: count }, options, roomY, tight) {
    const columns =
      options.direction === 'vertical'
        ? Math.ceil(count / cellsPerLine(Y, options, roomY, roomY, count))
        : cellsPerLine(X, options, NaN, tight ? 0 : NaN, count);
    return lengthOf(X, options, NaN, columns);
  },
  arrange(items, options, roomX, roomY, parent) {
    const horizontal = options.direction === 'horizontal';
    const [main, room] = horizontal ? ([X, roomX] as const) : ([Y, roomY] as const);
    const perLine = cellsPerLine(main, options, room, canvasRoom(parent, main, room), items.length);
    const lineCount = Math.ceil(items.length / perLine);
    const columns = tracksOf(X, options, roomX, horizontal ? perLine : lineCount, parent);
    const rows = tracksOf(Y, options, roomY, horizontal ? lineCount : perLine, parent);
    items.forEach((item, i) => {
      const line = Math.floor(i / perLine);
      setSlotSize(item, limit(item, X, columns.cell), limit(item, Y, rows.cell), columns.cell, rows.cell);
      item.slotX = startOf(item, columns, horizontal ? i % perLine : line);
      item.slotY = startOf(item, rows, horizontal ? line : i % perLine);
    });
    return lengthOf(Y, options, roomY, horizontal ? lineCount : perLine);
  },
};
