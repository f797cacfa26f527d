import { signal, type LayoutEvent, type Style } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

test('onLayout hears of the first layout and of each move or resize, in style units', () => {
  const seen: number[][] = [];
  const show = (style: Style) => (
    <box
      style={{ position: [5, 5], size: [10, 20], ...style }}
      onLayout={({ x, y, width, height }) => seen.push([x, y, width, height])}
    />
  );
  const hud = renderHud(show({}), { uiScale: 2 });
  hud.rerender(show({ rotation: 20, backgroundColor: 'red' }));
  hud.resize(500, 500);
  hud.rerender(show({ position: [6, 5] }));
  hud.rerender(show({ position: [6, 5], size: [11, 20] }));
  expect(seen).toEqual([
    [5, 5, 10, 20],
    [6, 5, 10, 20],
    [6, 5, 11, 20],
  ]);
});

test('a handler that is added later hears of the layout that stands', () => {
  const onLayout = vi.fn();
  const show = (handler?: () => void) => (
    <box style={{ layout: { type: 'list' } }} children={<box onLayout={handler} />} />
  );
  const hud = renderHud(show());
  hud.rerender(show(onLayout));
  expect(onLayout).toHaveBeenCalledTimes(1);
  hud.rerender(show());
  hud.rerender(show(onLayout));
  expect(onLayout).toHaveBeenCalledTimes(2);
});

test('state that it sets is laid out in the same update', () => {
  const size = signal<[number, number]>([10, 10]);
  function Underlined() {
    const [width, setWidth] = useState(0);
    return (
      <>
        <box style={{ size }} onLayout={(event) => setWidth(event.width)} />
        <box name="Line" style={{ size: [width, 1] }} />
      </>
    );
  }
  const hud = renderHud(<Underlined />);
  size.value = [70, 10];
  hud.root.update(0);
  expect(hud.getByName('Line').rect.width).toBe(70);
});

function GrowsByState() {
  const [width, setWidth] = useState(1);
  return <box name="Greedy" style={{ size: [width, 1] }} onLayout={(event) => setWidth(event.width + 1)} />;
}

function GrowsBySignal() {
  const [size] = useState(() => signal<[number, number]>([1, 1]));
  const grow = ({ width }: LayoutEvent) => Object.assign(size, { value: [width + 1, 1] });
  return <box name="Greedy" style={{ size }} onLayout={grow} />;
}

test.each([GrowsByState, GrowsBySignal])('one that keeps resizing its element is cut off by name (%#)', (Greedy) => {
  const onError = vi.fn();
  const hud = renderHud(<box name="Hud" style={{ autoSize: 'xy' }} onLayout={() => {}} children={<Greedy />} />, {
    onError,
  });
  hud.advance(0);
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'layout-loop', path: 'Hud/Greedy' })]]);
  expect(hud.root.stats.layouts).toBe(0);
});

test('one that throws is reported, and the others still hear', () => {
  const [onError, onLayout] = [vi.fn(), vi.fn()];
  const fail = () => {
    throw new Error('oops');
  };
  renderHud([<box key="a" name="Bad" onLayout={fail} />, <box key="b" onLayout={onLayout} />], { onError });
  expect(String(onError.mock.calls)).toMatch(/Bad: onLayout threw: oops/);
  expect(onLayout).toHaveBeenCalledTimes(1);
});
