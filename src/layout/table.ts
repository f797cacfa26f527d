import { resolveOn, X, Y, type Axis } from '../core/axis.js';
import type { Parsed, TableLayout } from '../tree/layout-values.js';
import type { HudNode } from '../tree/node.js';
import { extentOf, itemsOf, setSlotStart, spaceBefore, type Arrangement } from './flow.js';
import { freeRoom } from './scroll.js';
import { sizeSlotAt, sizeSlotWidth } from './size.js';

type Table = Parsed<TableLayout>;

/** The table's children, each as the list of its cells. They are rows, unless `major` makes them columns. */
type Cells = readonly (readonly HudNode[])[];

/** Whether the tracks on an axis are the table's children, rather than cutting across them. */
function isMajor(table: Table, axis: Axis): boolean {
  return (table.major === 'row') === (axis === Y);
}

/** Each column's width or each row's height: that of its largest cell. */
function measureTracks(cells: Cells, table: Table, axis: Axis): number[] {
  const major = isMajor(table, axis);
  const tracks: number[] = major ? cells.map(() => 0) : [];
  cells.forEach((line, i) =>
    line.forEach((cell, j) => (tracks[major ? i : j] = Math.max(tracks[major ? i : j] ?? 0, extentOf(cell, axis)))),
  );
  return tracks;
}

function lengthOf(tracks: readonly number[], gap: number): number {
  return tracks.reduce((sum, track) => sum + track, gap * Math.max(0, tracks.length - 1));
}

function setSlot(node: HudNode, axis: Axis, start: number, extent: number): void {
  const length = extent / (node.style.uiScale || 1);
  setSlotStart(node, axis, start);
  if (axis === X) node.slotWidth = length;
  else node.slotHeight = length;
}

/** Gives the children and their cells their slots on one axis, and returns the length of the table. */
function arrangeOn(axis: Axis, lines: readonly HudNode[], cells: Cells, table: Table, room: number): number {
  const parent = lines[0].parent!;
  const gap = resolveOn(axis, table.gap, room || 0);
  let tracks = measureTracks(cells, table, axis);
  if (axis === X ? table.fillColumns : table.fillRows) {
    const sum = lengthOf(tracks, 0);
    const spare = freeRoom(parent, axis, room, lengthOf(tracks, gap));
    tracks = tracks.map((track) => Math.max(0, track + spare * (sum > 0 ? track / sum : 1 / tracks.length)));
  }
  const length = lengthOf(tracks, gap);
  const first = spaceBefore(axis === X ? table.alignX : table.alignY, freeRoom(parent, axis, room, length), 1);
  const starts = [0];
  tracks.forEach((track, i) => starts.push(starts[i] + track + gap));
  const major = isMajor(table, axis);
  lines.forEach((line, i) => {
    setSlot(line, axis, first + (major ? starts[i] : 0), major ? tracks[i] : length);
    cells[i].forEach((cell, j) => setSlot(cell, axis, major ? 0 : starts[j], tracks[major ? i : j]));
  });
  return length;
}

export const table: Arrangement<Table> = {
  width(lines, options, roomY, tight) {
    const cells = lines.map(itemsOf);
    for (const cell of cells.flat()) sizeSlotWidth(cell, NaN, roomY, 'item', tight);
    return lengthOf(measureTracks(cells, options, X), resolveOn(X, options.gap, 0));
  },
  arrange(lines, options, roomX, roomY) {
    const cells = lines.map(itemsOf);
    const all = cells.flat();
    for (const cell of all) sizeSlotWidth(cell, roomX, roomY, 'item', false);
    arrangeOn(X, lines, cells, options, roomX);
    for (const cell of all) {
      const width = cell.slotWidth;
      sizeSlotAt(cell, width, roomX, roomY, 'item');
      cell.slotWidth = width;
    }
    return arrangeOn(Y, lines, cells, options, roomY);
  },
};
