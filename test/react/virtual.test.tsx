import {
  signal,
  VirtualGrid,
  VirtualList,
  type VirtualGridProps,
  type VirtualHandle,
  type VirtualListProps,
} from 'hudframe';
import { renderHud, type RenderHudOptions } from 'hudframe/testing';
import { createRef, useLayoutEffect, useRef, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { boxOf } from '../layout/rects.js';

const COUNT = 100_000;
const plain = (index: number) => <box name={`Item ${index}`} />;
/** 20, 40 and 60 high in turn. */
const uneven = (index: number) => <box name={`Item ${index}`} style={{ size: ['100%', 20 + (index % 3) * 20] }} />;

type Props = Partial<VirtualListProps & VirtualGridProps>;

function mount(first: Props, options: RenderHudOptions = {}) {
  const ref = createRef<VirtualHandle>();
  const show = ({ itemWidth, ...props }: Props) => {
    const all = { ref, count: COUNT, children: plain, ...props };
    return itemWidth ? <VirtualGrid {...all} itemWidth={itemWidth} /> : <VirtualList {...all} />;
  };
  const onError = (error: unknown) => expect.soft(error).toBeUndefined();
  const hud = renderHud(show(first), { width: 300, height: 200, onError, ...options });
  const list = ref.current!;
  return {
    hud,
    list,
    change: (props: Props) => hud.rerender(show({ ...first, ...props })),
    item: (index: number) => boxOf(hud.getByName(`Item ${index}`)),
    mounted: () => hud.queryAllByName(/^Item/).map(({ name }) => Number(name.slice(5))),
    scrollTo(x: number, y: number) {
      list.element.scrollTo(x, y);
      hud.advance(0);
    },
    reveal(...target: Parameters<VirtualHandle['scrollToIndex']>) {
      list.scrollToIndex(...target);
      hud.advance(0);
    },
  };
}

describe.each<[string, Props]>([
  ['a list of fixed items', { itemSize: 20 }],
  ['a list of measured items', { children: uneven }],
  ['a grid of fixed items', { itemSize: 30, itemWidth: 70 }],
  ['a grid of measured items', { children: uneven, itemWidth: 70 }],
])('%s', (_, props) => {
  test('covers the view wherever it is scrolled, with under 100 of 100,000 mounted', () => {
    const { item, mounted, scrollTo } = mount(props);
    for (const y of [0, 15, 400, 333_333, 333_000, 50]) {
      scrollTo(0, y);
      const rects = mounted().map(item);
      expect(rects.length).toBeLessThan(100);
      expect(rects[0][1]).toBeLessThanOrEqual(0);
      expect(Math.max(...rects.map(([, top, , height]) => top + height))).toBeGreaterThanOrEqual(200);
    }
  });

  test('scrollToIndex brings an item that was never mounted to the start', () => {
    const { item, reveal } = mount(props);
    reveal(54_321, 'start');
    expect(item(54_321)[1]).toBe(0);
  });

  test('scrollToIndex works from the layout effect of the commit that mounts it', () => {
    function Restored() {
      const ref = useRef<VirtualHandle>(null);
      useLayoutEffect(() => ref.current!.scrollToIndex(500, 'start'), []);
      const all = { ref, count: COUNT, children: plain, ...props };
      return all.itemWidth ? <VirtualGrid {...all} itemWidth={all.itemWidth} /> : <VirtualList {...all} />;
    }
    expect(renderHud(<Restored />, { width: 300, height: 200 }).getByName('Item 500').rect.y).toBe(0);
  });

  test('scrolling to the end shows the end of the last row', () => {
    const { item, mounted, scrollTo } = mount({ ...props, estimatedItemSize: 25 });
    scrollTo(0, Infinity);
    expect(mounted().at(-1)).toBe(COUNT - 1);
    expect(
      Math.max(
        ...mounted()
          .map(item)
          .map(([, top, , height]) => top + height),
      ),
    ).toBe(200);
  });

  test('follows a count that shrinks, empties and grows', () => {
    const { change, mounted, reveal, scrollTo } = mount(props);
    scrollTo(0, 50_000);
    change({ count: 2 });
    expect(mounted()).toEqual([0, 1]);
    change({ count: 0 });
    expect(mounted()).toEqual([]);
    change({ count: 200_000 });
    reveal(150_000);
    expect(mounted()).toContain(150_000);
  });

  test('is idle once it has settled', () => {
    const { hud, scrollTo } = mount(props);
    scrollTo(0, 5000);
    hud.advance(1);
    expect(hud.root.stats.layouts).toBe(0);
  });
});

test('fixed items lie a gap apart inside the padding, with overscan beyond the view', () => {
  const { list, item, mounted, scrollTo } = mount({
    itemSize: 45,
    gap: 5,
    overscan: 1,
    style: { padding: { left: 10 } },
  });
  expect(list.element.canvasSize.y).toBe(COUNT * 50 - 5);
  scrollTo(0, 510);
  expect([mounted(), item(11)]).toEqual([
    [9, 10, 11, 12, 13, 14, 15],
    [10, 40, 290, 45],
  ]);
});

test('a horizontal list runs right, or under rtl left', () => {
  for (const [dir, x] of [
    ['ltr', 0],
    ['rtl', 250],
  ] as const) {
    const { item, reveal } = mount({ direction: 'horizontal', itemSize: 50 }, { dir });
    reveal(1000, 'start');
    expect(item(1000)).toEqual([x, 0, 50, 200]);
  }
});

test('measured items lie end to end, and stay so when the gap changes', () => {
  const { change, item } = mount({ children: uneven });
  expect([0, 1, 2, 3].map((index) => item(index)[1])).toEqual([0, 20, 60, 120]);
  change({ gap: 1 });
  expect([0, 1, 2, 3].map((index) => item(index)[1])).toEqual([0, 21, 62, 123]);
});

test('what is in view holds still while the rows above it are measured', () => {
  const { list, item, reveal, scrollTo } = mount({ children: uneven, estimatedItemSize: 100 });
  reveal(5000, 'start');
  for (let step = 1; step <= 6; step++) {
    scrollTo(0, list.element.scrollPosition.y - 30);
    expect(item(5000)[1]).toBe(step * 30);
  }
});

test('a measured item that grows pushes the next one down', () => {
  const size = signal<[number, number]>([10, 30]);
  const { hud, item } = mount({
    children: (index) => <box name={`Item ${index}`} style={{ size: index ? [10, 30] : size }} />,
  });
  size.value = [10, 75];
  hud.advance(0);
  expect(item(1)[1]).toBe(75);
});

test('a log keeps to its end as it grows', () => {
  const { change, item } = mount({ count: 50, children: uneven, style: { scrollPosition: [0, Infinity] } });
  change({ count: 60 });
  expect(item(59)).toEqual([0, 140, 300, 60]);
});

test('a grid holds as many columns as fit, and a row is as high as its tallest item', () => {
  const { hud, item } = mount({ children: uneven, itemWidth: 90, gap: 10 });
  expect([item(2), item(3)]).toEqual([
    [200, 0, 90, 60],
    [0, 70, 90, 20],
  ]);
  hud.resize(400, 200);
  expect([item(3)[0], item(4)[1]]).toEqual([300, 70]);
});

test('a grid follows the direction of the root and its own padding, though neither moves it', () => {
  const [dir, padding] = [signal<'ltr' | 'rtl'>('ltr'), signal(0)];
  const { hud, item } = mount({ itemSize: 30, itemWidth: 100, style: { padding } }, { dir });
  dir.value = 'rtl';
  hud.advance(0);
  expect(item(0)).toEqual([200, 0, 100, 30]);
  padding.value = 10;
  hud.advance(0);
  expect(item(2)).toEqual([190, 40, 100, 30]);
});

test('a ref can be kept in state', () => {
  function Keeper() {
    const [list, setList] = useState<VirtualHandle | null>(null);
    return <VirtualList name={list ? 'Kept' : ''} ref={setList} count={5} itemSize={20} children={plain} />;
  }
  expect(renderHud(<Keeper />).queryByName('Kept')).not.toBeNull();
});

test('with itemKey, an element follows its item when another is inserted', () => {
  const items = (names: string[]): Props => ({
    count: names.length,
    itemKey: (i) => names[i],
    children: (i) => <text>{names[i]}</text>,
  });
  const { hud, change } = mount(items(['b']));
  const before = hud.getByText('b');
  change(items(['a', 'b']));
  expect(hud.getByText('b') === before).toBe(true);
});

test.each<[Props, string]>([
  [{ count: NaN }, 'VirtualList: count must be a finite number; got NaN'],
  [{ itemSize: 0 }, 'VirtualList: itemSize must be a number above 0; got 0'],
  [{ estimatedItemSize: -1 }, 'VirtualList: estimatedItemSize must be a number above 0; got -1'],
  [{ itemWidth: -1 }, 'VirtualGrid: itemWidth must be a number above 0; got -1'],
  [{ children: 'row' as never }, 'VirtualList: its child must be a function'],
])('%j is refused', (props, message) => expect(() => mount(props)).toThrow(message));
