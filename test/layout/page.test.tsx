import type { Layout } from 'hudframe';
import { expect, test } from 'vitest';
import { corners, rectsIn, xs } from './rects.js';

type Options = Omit<Extract<Layout, { type: 'page' }>, 'type'>;

test.each<[string, Options, string]>([
  ['the step is the length of the container plus the gap', { gap: 10 }, '0,0 210,0 420,0'],
  ['page says which is in view', { page: 2 }, '-400,0 -200,0 0,0'],
  ['a fraction lies between two', { page: 0.25 }, '-50,0 150,0 350,0'],
  ['pages can run down', { direction: 'vertical', page: 1, gap: '10%' }, '0,-110 0,0 0,110'],
  ['in a circle, the last lies before the first', { circular: true }, '0,0 200,0 -200,0'],
  ['in a circle, page wraps around', { circular: true, page: -4 }, '200,0 -200,0 0,0'],
])('%s', (_, options, expected) => {
  expect(corners(rectsIn({ layout: { type: 'page', ...options } }, {}, {}, {}))).toBe(expected);
});

test('pages keep their own size, and with none fill the padded box', () => {
  expect(rectsIn({ layout: { type: 'page' }, padding: 10 }, [50, 20], {})).toEqual([
    [10, 10, 50, 20],
    [190, 10, 180, 80],
  ]);
});

test('under rtl, the next page lies to the left', () => {
  expect(xs(rectsIn({ layout: { type: 'page' }, dir: 'rtl' }, {}, {}))).toEqual([0, -200]);
});
