import type { Layout, Style } from 'hudframe';
import { expect, test } from 'vitest';
import { boxOf, corners, parentOf, rectsIn, type Child } from './rects.js';

type Options = Omit<Extract<Layout, { type: 'grid' }>, 'type'>;

const grid = (options: Options = {}): Style => ({ layout: { type: 'grid', cellSize: [60, 30], ...options } });
const four: Child[] = [{}, {}, {}, {}];

test.each<[string, Options, string]>([
  ['a row holds as many cells as fit', {}, '0,0 60,0 120,0 0,30'],
  ['the last cell needs no gap after it', { gap: [10, 5] }, '0,0 70,0 140,0 0,35'],
  ['a row holds at least one', { cellSize: [500, 10] }, '0,0 0,10 0,20 0,30'],
  ['cells can be shares of the grid', { cellSize: ['50%', '25%'] }, '0,0 100,0 0,25 100,25'],
  ['maxCells ends a row early', { maxCells: 2 }, '0,0 60,0 0,30 60,30'],
  ['vertical fills columns first', { direction: 'vertical' }, '0,0 0,30 0,60 60,0'],
  [
    'alignment moves the block, not its short last row',
    { alignX: 'center', alignY: 'end' },
    '10,40 70,40 130,40 10,70',
  ],
  ['columns can be spaced out', { alignX: 'spaceBetween' }, '0,0 70,0 140,0 0,30'],
  ['fill widens the cells', { alignX: 'fill', maxCells: 2 }, '0,0 100,0 0,30 100,30'],
  ['topRight mirrors inside the block', { startCorner: 'topRight' }, '120,0 60,0 0,0 120,30'],
  ['bottomLeft mirrors inside the block', { startCorner: 'bottomLeft' }, '0,30 60,30 120,30 0,0'],
  ['bottomRight mirrors both ways', { startCorner: 'bottomRight' }, '120,30 60,30 0,30 120,0'],
])('%s', (_, options, expected) => expect(corners(rectsIn(grid(options), ...four))).toBe(expected));

test('the cell overrides size, and an item that its constraints keep smaller is centred', () => {
  expect(rectsIn(grid(), [5, 5], { aspectRatio: 1 }, { maxSize: [20, 10] })).toEqual([
    [0, 0, 60, 30],
    [75, 0, 30, 30],
    [140, 10, 20, 10],
  ]);
});

test('layoutOrder sorts cells, and what is collapsed or ignores layout takes none', () => {
  const rects = rectsIn(grid(), { visible: false }, { ignoreLayout: true }, { layoutOrder: 1 }, {});
  expect(corners(rects.slice(2))).toBe('60,0 0,0');
});

test('rtl starts from the right', () => {
  expect(corners(rectsIn({ ...grid(), dir: 'rtl' }, ...four))).toBe('140,0 80,0 20,0 140,30');
});

test('an auto-sized grid grows by its rows or its columns', () => {
  const sizeOf = (style: Style) => boxOf(parentOf(style, ...four)).slice(2);
  expect(sizeOf({ ...grid({ gap: 5 }), size: [200, 0], autoSize: 'y' })).toEqual([200, 65]);
  expect(sizeOf({ ...grid({ direction: 'vertical' }), size: [0, 100], autoSize: 'x' })).toEqual([120, 100]);
  expect(sizeOf({ ...grid({ maxCells: 2 }), size: [0, 0], autoSize: 'xy' })).toEqual([120, 60]);
});
