import type { Layout, Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { describe, expect, test } from 'vitest';
import { boxes, boxOf, corners, heights, parentOf, rectsIn, widths, xs, ys, type Child } from './rects.js';

type Options = Omit<Extract<Layout, { type: 'list' }>, 'type'>;

const column = (options: Options = {}): Style => ({ layout: { type: 'list', ...options } });
const row = (options: Options = {}) => column({ direction: 'horizontal', ...options });
const three: Child[] = [
  [20, 10],
  [40, 30],
  [20, 20],
];

test('items run down by default, with gaps between them and inside the padding', () => {
  expect(corners(rectsIn({ ...column({ gap: 5 }), padding: 2 }, ...three))).toBe('2,2 2,17 2,52');
});

test('a percent gap is of the padded box', () => {
  expect(xs(rectsIn({ ...row({ gap: '10%' }), padding: { right: 100 } }, ...three))).toEqual([0, 30, 80]);
});

test("an item's position, anchor and align are ignored", () => {
  const item: Child = { size: [10, 10], position: [50, 50], anchor: [1, 1], align: { left: 5, right: 5 } };
  expect(rectsIn(column(), item)).toEqual([[0, 0, 10, 10]]);
});

test('an item with no size takes its content, and a scaled one its scaled room', () => {
  const rects = rectsIn(row(), { holds: boxes([30, 10]) }, { size: [10, 10], uiScale: 2 }, { size: ['25%', '50%'] });
  expect(rects).toEqual([
    [0, 0, 30, 10],
    [30, 0, 20, 20],
    [50, 0, 50, 50],
  ]);
});

test.each<[Options['alignX'], number[]]>([
  ['start', [0, 20, 60]],
  ['center', [60, 80, 120]],
  ['end', [120, 140, 180]],
  ['fill', [0, 60, 140]],
  ['spaceBetween', [0, 80, 180]],
  ['spaceAround', [20, 80, 160]],
  ['spaceEvenly', [30, 80, 150]],
])('%s shares out the free room along either direction', (align, starts) => {
  expect(xs(rectsIn(row({ alignX: align }), ...three))).toEqual(starts);
  expect(ys(rectsIn({ ...column({ alignY: align }), size: [100, 200] }, [1, 20], [1, 40], [1, 20]))).toEqual(starts);
});

test('items that overflow are still centred, and never spaced closer', () => {
  expect(xs(rectsIn(row({ alignX: 'center' }), [150, 1], [150, 1]))).toEqual([-50, 100]);
  expect(xs(rectsIn(row({ alignX: 'spaceBetween' }), [150, 1], [150, 1]))).toEqual([0, 150]);
});

test.each<[Options, number[], number[]]>([
  [{ alignY: 'center' }, [45, 35, 40], [10, 30, 20]],
  [{ alignY: 'end' }, [90, 70, 80], [10, 30, 20]],
  [{ alignY: 'fill' }, [0, 0, 0], [100, 100, 100]],
  [{ itemAlign: 'end' }, [20, 0, 10], [10, 30, 20]],
  [{ itemAlign: 'stretch' }, [0, 0, 0], [30, 30, 30]],
  [{ alignY: 'end', itemAlign: 'start' }, [70, 70, 70], [10, 30, 20]],
])('%j places items across the line', (options, tops, lengths) => {
  const rects = rectsIn(row(options), ...three);
  expect([ys(rects), heights(rects)]).toEqual([tops, lengths]);
});

test('alignSelf overrides itemAlign', () => {
  const size = [10, 10] as const;
  const rects = rectsIn(
    row({ itemAlign: 'end' }),
    [10, 50],
    { size, alignSelf: 'center' },
    { size, alignSelf: 'stretch' },
  );
  expect(rects.slice(1)).toEqual([
    [10, 20, 10, 10],
    [20, 0, 10, 50],
  ]);
});

test('layoutOrder sorts items, and ties keep JSX order', () => {
  const item = (layoutOrder: number): Child => ({ size: [10, 10], layoutOrder });
  expect(xs(rectsIn(row(), item(1), item(0), item(1), item(-1)))).toEqual([20, 10, 30, 0]);
});

test('ignoreLayout places an item by its own position, and leaves no gap for it', () => {
  const badge: Child = { size: [5, 5], position: ['50%', 7], ignoreLayout: true };
  expect(corners(rectsIn(row({ gap: 5 }), [10, 10], badge, [10, 10]))).toBe('0,0 100,7 15,0');
});

test('an auto-sized list holds its items and gaps', () => {
  const auto: Style = { size: [0, 0], autoSize: 'xy', padding: 1 };
  expect(boxOf(parentOf({ ...auto, ...row({ gap: 5 }) }, ...three))).toEqual([0, 0, 92, 32]);
  expect(boxOf(parentOf({ ...auto, ...column({ gap: 5 }) }, ...three))).toEqual([0, 0, 42, 72]);
});

describe('wrapping', () => {
  const items: Child[] = [
    [90, 10],
    [90, 20],
    [90, 10],
  ];

  test('gaps go between items and between lines', () => {
    expect(corners(rectsIn(row({ wrap: true, gap: [4, 6] }), ...items))).toBe('0,0 94,0 0,26');
    expect(corners(rectsIn(column({ wrap: true, gap: 5 }), [10, 60], [20, 30], [10, 10]))).toBe('0,0 0,65 25,0');
  });

  test('shares that add up to the whole stay on one line, and an item too long has its own', () => {
    expect(
      new Set(ys(rectsIn({ ...row({ wrap: true }), size: [0.7, 9] }, ...Array(10).fill({ size: ['10%', 5] })))),
    ).toEqual(new Set([0]));
    expect(ys(rectsIn(row({ wrap: true }), [300, 10], [10, 10]))).toEqual([0, 10]);
  });

  test('each line is aligned and filled by itself', () => {
    expect(xs(rectsIn(row({ wrap: true, alignX: 'center' }), ...items))).toEqual([10, 100, 55]);
    expect(widths(rectsIn(row({ wrap: true, alignX: 'fill' }), ...items))).toEqual([100, 100, 200]);
  });

  test('lines share the room across', () => {
    expect(ys(rectsIn(row({ wrap: true, alignY: 'spaceBetween' }), ...items))).toEqual([0, 0, 90]);
  });

  test('an auto-sized list wraps at its parent or its maxSize, and grows by the lines', () => {
    const list: Child = { ...row({ wrap: true }), autoSize: 'xy', holds: boxes(...items) };
    expect(heights(rectsIn({}, list, { ...list, maxSize: [100, Infinity] }))).toEqual([30, 40]);
  });
});

describe('flex', () => {
  const item = (width: number, style: Style): Child => ({ size: [width, 10], ...style });

  test('grow weights the shares that are added to each own size', () => {
    const items = [item(20, { flex: { grow: 1 } }), item(20, { flex: { grow: 3 } }), item(20, {})];
    expect(widths(rectsIn(row({ gap: 10 }), ...items))).toEqual([50, 110, 20]);
  });

  test('under fill, an item can opt out', () => {
    expect(widths(rectsIn(row({ alignX: 'fill' }), item(20, { flex: { grow: 0 } }), [20, 10]))).toEqual([20, 180]);
  });

  test('shrinking is weighted by ratio times size, and is off by default', () => {
    const items = [item(100, { flex: { shrink: 2 } }), item(200, { flex: { shrink: 1 } }), item(20, {})];
    expect(widths(rectsIn(row(), ...items))).toEqual([40, 140, 20]);
  });

  test('what a limit refuses goes to the others', () => {
    const flex = { grow: 1, shrink: 1 };
    expect(widths(rectsIn(row(), item(0, { flex, maxSize: [30, 99] }), item(0, { flex })))).toEqual([30, 170]);
    expect(widths(rectsIn(row(), item(200, { flex, minSize: [180, 0] }), item(200, { flex })))).toEqual([180, 20]);
  });

  test('a scaled item grows to its share of the room', () => {
    expect(widths(rectsIn(row(), item(10, { flex: { grow: 1 }, uiScale: 2 }), [50, 10]))).toEqual([150, 50]);
  });

  test('a height follows from the width that an item grew to', () => {
    const wrapping = { ...row({ wrap: true }), flex: { grow: 1 }, size: [0, 0], autoSize: 'y' } as const;
    expect(rectsIn(row(), { ...wrapping, holds: boxes([60, 10], [60, 10], [60, 10]) }, [50, 5])[0]).toEqual([
      0, 0, 150, 20,
    ]);
  });
});

describe('dir="rtl"', () => {
  test('mirrors rows, columns and wrapped lines inside the padding', () => {
    expect(xs(rectsIn({ ...row({ gap: 5 }), dir: 'rtl', padding: { right: 10 } }, ...three))).toEqual([170, 125, 100]);
    expect(xs(rectsIn({ ...column(), dir: 'rtl' }, ...three))).toEqual([180, 160, 180]);
    expect(corners(rectsIn({ ...row({ wrap: true }), dir: 'rtl' }, [150, 10], [60, 10]))).toBe('50,0 140,10');
  });

  test('comes from the root, can be undone in a subtree, and leaves position alone', () => {
    const list = (name: string) => <box style={row()} children={<box name={name} style={{ size: [10, 10] }} />} />;
    const hud = renderHud(
      <>
        {list('Mirrored')}
        <box dir="ltr">{list('Plain')}</box>
        <box name="Free" style={{ position: [5, 0], size: [10, 10] }} />
      </>,
      { width: 100, dir: 'rtl' },
    );
    expect(['Mirrored', 'Plain', 'Free'].map((name) => hud.getByName(name).rect.x)).toEqual([90, 0, 5]);
  });
});
