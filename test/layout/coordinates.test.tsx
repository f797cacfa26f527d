import type { HudElement, Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { useLayoutEffect, useRef } from 'react';
import { expect, test } from 'vitest';
import { boxOf, parentOf } from './rects.js';

const near = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

test.each<[Style, number, number]>([
  [{ rotation: 90 }, 130, 40],
  [{ rotation: 90, pivot: [0, 0] }, 100, 50],
  [{ renderScale: 2 }, 80, 40],
  [{ renderScale: [-1, 1] }, 140, 50],
  [{ renderScale: 2, pivot: [1, 1] }, 60, 30],
  [{ renderOffset: ['50%', 5] }, 120, 55],
  [{ renderSkew: [45, 0] }, 90, 50],
  [{ renderSkew: [0, 45] }, 100, 30],
  [{ renderScale: [2, 1], rotation: 90, renderOffset: [1, 0] }, 131, 20],
])('%j moves the corner of an element and its children, and no rect', (style, x, y) => {
  const parent = parentOf({ position: [100, 50], size: [40, 20], ...style }, {});
  for (const element of [parent, parent.children[0]]) {
    expect(element.toScreen(0, 0)).toEqual(near(x, y));
    expect(element.toLocal(element.toScreen([3, 4]))).toEqual(near(3, 4));
    expect(boxOf(element)).toEqual([100, 50, 40, 20]);
  }
});

test('toLocal is in style units, through root scale, uiScale and scrolling', () => {
  const hud = renderHud(
    <box style={{ position: [10, 10], uiScale: 3, scroll: 'y', canvasSize: [0, 9999], scrollPosition: [0, 5] }}>
      <box name="It" />
    </box>,
    { uiScale: 2 },
  );
  expect(hud.getByName('It').toLocal(26, 20)).toEqual(near(1, 5));
});

test('an element scaled to nothing has all points at its origin, and a bad point is refused', () => {
  const element = parentOf({ renderScale: 0 });
  expect(element.toLocal(5, 5)).toEqual({ x: 0, y: 0 });
  expect(() => element.toScreen(NaN, 0)).toThrow('toScreen: the point must be');
});

test('a rect read in useLayoutEffect is current', () => {
  const seen: number[] = [];
  function Probe({ above }: { above: number }) {
    const ref = useRef<HudElement>(null);
    useLayoutEffect(() => void seen.push(ref.current!.rect.y));
    return (
      <box style={{ layout: { type: 'list' } }}>
        <box style={{ size: [1, above] }} />
        <box ref={ref} />
      </box>
    );
  }
  renderHud(<Probe above={10} />).rerender(<Probe above={25} />);
  expect(seen).toEqual([10, 25]);
});

test('findByPath follows names, looks through the unnamed, and tries each namesake', () => {
  const { root, getByName } = renderHud(
    <box>
      <box name="Panel" />
      <box name="Panel" children={<box children={<box name="Icon" />} />} />
    </box>,
  );
  expect(root.element.findByPath('Panel/Icon')).toBe(getByName('Icon'));
  expect(root.element.findByPath('Icon')).toBeNull();
  expect(root.element.findByPath('Panel/Nothing')).toBeNull();
});
