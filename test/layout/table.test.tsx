import type { Layout, Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { expect, test } from 'vitest';
import { boxes, boxOf, corners, heights, parentOf, widths, type Child } from './rects.js';

type Options = Omit<Extract<Layout, { type: 'table' }>, 'type'>;

const rows: Child[] = [{ holds: boxes([10, 10], [30, 5]) }, { holds: boxes([20, 30], [5, 5]) }];
const tableOf = (options: Options, style: Style = {}, children = rows) =>
  parentOf({ layout: { type: 'table', ...options }, ...style }, ...children);
const cellsOf = (...table: Parameters<typeof tableOf>) =>
  tableOf(...table).children.flatMap((row) => row.children.map(boxOf));

test('a column takes its widest cell and a row its tallest, and cells fill both', () => {
  expect(cellsOf({ gap: [2, 4] })).toEqual([
    [0, 0, 20, 10],
    [22, 0, 30, 10],
    [0, 14, 20, 30],
    [22, 14, 30, 30],
  ]);
});

test('a row spans its cells', () => {
  expect(tableOf({ gap: 2 }).children.map(boxOf)).toEqual([
    [0, 0, 52, 10],
    [0, 12, 52, 30],
  ]);
});

test('filling is proportional', () => {
  const cells = cellsOf({ fillColumns: true, fillRows: true });
  expect([widths(cells), heights(cells)]).toEqual([
    [80, 120, 80, 120],
    [25, 25, 75, 75],
  ]);
});

test('alignment moves the whole table', () => {
  expect(corners(cellsOf({ alignX: 'end', alignY: 'center' }))).toBe('150,30 170,30 150,40 170,40');
});

test('major can make the children columns', () => {
  expect(corners(cellsOf({ major: 'column' }))).toBe('0,0 0,30 30,0 30,30');
});

test('rtl puts the first column on the right', () => {
  expect(corners(cellsOf({}, { dir: 'rtl' }))).toBe('180,0 150,0 180,10 150,10');
});

test('rows may be short, and both they and cells follow layoutOrder', () => {
  const uneven = [
    { layoutOrder: 1, holds: boxes([10, 10]) },
    { holds: boxes({ size: [5, 5], layoutOrder: 1 }, [7, 5]) },
  ];
  expect(corners(cellsOf({}, {}, uneven))).toBe('0,5 10,0 0,0');
});

test('an auto-sized table fits its tracks', () => {
  expect(boxOf(tableOf({ gap: 2 }, { size: [0, 0], autoSize: 'xy' }))).toEqual([0, 0, 52, 42]);
});

test('a cell whose text grows moves the next column in every row', () => {
  const show = (name: string) => (
    <box style={{ layout: { type: 'table' }, fontSize: 10 }}>
      <box children={<text>{name}</text>} />
      <box>
        <text>Al</text>
        <text>12</text>
      </box>
    </box>
  );
  const hud = renderHud(show('Bo'));
  hud.rerender(show('Boadicea'));
  expect(hud.getByText('12').rect.x).toBe(40);
});
