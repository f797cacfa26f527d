import { interpolate, UDim2 } from 'hudframe';
import { expect, test } from 'vitest';

test.each<[string, unknown, unknown, unknown]>([
  ['numbers', 10, 20, 15],
  ['percentages', '0%', '50%', '25%'],
  ['pixels and a percentage', 10, '50%', { scale: 0.25, offset: 5 }],
  ['UDims', { scale: 1 }, { offset: 8 }, { scale: 0.5, offset: 4 }],
  ['UDim2 pairs', [0, '100%'], [10, '50%'], [5, '75%']],
  ['UDim2 objects', UDim2.new(0, 0, 1, 10), UDim2.new(1, 20, 0, 0), UDim2.new(0.5, 10, 0.5, 5)],
  ['a UDim2 pair and object', ['100%', 10], UDim2.new(0, 20, 1, 0), UDim2.new(0.5, 10, 0.5, 5)],
  ['a UDim2 object and pair', UDim2.new(0, 20, 1, 0), ['100%', 10], UDim2.new(0.5, 10, 0.5, 5)],
  ['vectors', { x: 0, y: 2, z: 4 }, { x: 2, y: 4, z: 8 }, { x: 1, y: 3, z: 6 }],
  ['a vector and a pair', { x: 0, y: 2 }, [2, 4], [1, 3]],
  ['a triple and a vector', [0, 2, 4], { x: 2, y: 4, z: 8 }, { x: 1, y: 3, z: 6 }],
  ['CSS colours', 'red', '#0000ff', '#800080ff'],
  ['a colour as a number and as a name', 0xff0000, 'blue', '#800080ff'],
  ['colours as objects', { r: 0, g: 0, b: 0 }, { r: 100, g: 50, b: 0 }, { r: 50, g: 25, b: 0, a: 1 }],
  ['transparent and white, with no dark fringe', 'transparent', 'white', '#ffffff80'],
  ['objects', { a: [{ n: 0 }], word: 'up' }, { a: [{ n: 4 }], word: 'down' }, { a: [{ n: 2 }], word: 'down' }],
  ['a zoom and a pan', { scale: 1, offset: [0, 0] }, { scale: 2, offset: [4, 8] }, { scale: 1.5, offset: [2, 4] }],
  ['a number and infinity', 0, Infinity, Infinity],
])('halfway between %s', (_, from, to, half) => {
  expect(interpolate(from, to, 0.5)).toEqual(half);
  expect(interpolate(from, to, 0)).toBe(from);
  expect(interpolate(from, to, 1)).toBe(to);
});

test('beyond the ends a number goes on, and a colour stays in range', () => {
  expect(interpolate<unknown>(0, 10, 1.5)).toBe(15);
  expect(interpolate<unknown>('gray', 'white', 2)).toBe('#ffffffff');
  expect(interpolate<unknown>('white', 'transparent', 1.2)).toMatch(/00$/);
});
