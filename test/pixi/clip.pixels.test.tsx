import { signal, type Style } from 'hudframe';
import type { ReactNode } from 'react';
import { expect, test } from 'vitest';
import { countDrawCalls, mount } from '../game.js';
import { BLACK, BLUE, RED } from '../shot.js';

const flood = <box style={{ position: [-500, -500], size: [1000, 1000], backgroundColor: 'red' }} />;

/** Clips from the outermost in, around something red that would cover the screen. */
const clipped = (...styles: Style[]) =>
  styles.reduceRight<ReactNode>((inner, style) => <box style={{ clip: true, ...style }}>{inner}</box>, flood);

test('nested, rounded and rotated clips cut what they hold, in one draw call', async () => {
  const { frame, render } = await mount(
    clipped({ position: [20, 10], size: [60, 60] }, { position: [30, -5], size: [90, 40] }),
  );
  expect(frame().bounds()).toEqual([50, 10, 30, 35]);

  render(clipped({ size: [100, 100], cornerRadius: '50%' }, { size: [50, 100] }));
  const half = frame();
  expect([half.at(10, 10), half.at(20, 20), half.at(48, 2), half.at(52, 50)]).toEqual([BLACK, RED, RED, BLACK]);

  render(clipped({ position: [70, 20], size: [60, 60], rotation: 45 }));
  const diamond = frame();
  expect([diamond.at(100, 12), diamond.at(73, 23), diamond.at(138, 50)]).toEqual([RED, BLACK, RED]);

  render([
    <box key="a">{clipped({ size: [60, 60], cornerRadius: 20 }, { rotation: 30 }, {})}</box>,
    <text key="b" style={{ position: [100, 0], size: [20, 20], clip: true }} children="HP" />,
  ]);
  expect(countDrawCalls(frame)).toBe(1);
});

test('a clip cuts text, and leaves its own stroke alone', async () => {
  const style: Style = { position: [50, 30], size: [40, 20], clip: true };
  const { frame, render } = await mount(<box style={style} children={<text style={{ fontSize: 60 }}>MMMM</text>} />);
  const [x, y, width, height] = frame().bounds()!;
  expect([x >= 50, y >= 30, x + width <= 90, y + height <= 50]).toEqual([true, true, true, true]);
  render(<box style={{ ...style, clip: false, stroke: { color: 'blue', thickness: 4 } }} />);
  const unclipped = frame();
  render(<box style={{ ...style, stroke: { color: 'blue', thickness: 4 } }} />);
  expect(frame().differences(unclipped)).toBe(0);
});

test('past four rounded clips, the outer ones clip square', async () => {
  const outer: Style = { position: [20, 20], size: [60, 60], cornerRadius: 30 };
  const wide: Style = { position: [-10, -10], size: [200, 200], cornerRadius: 1 };
  const { frame, render } = await mount(clipped(outer, wide, wide, wide));
  expect(frame().at(22, 22)).toEqual(BLACK);
  render(clipped(outer, wide, wide, wide, wide));
  expect([frame().at(22, 22), frame().bounds()]).toEqual([RED, [20, 20, 60, 60]]);
  render(clipped(outer, ...Array<Style>(8).fill({})));
  expect(frame().at(22, 22)).toEqual(BLACK);
});

test('what is outside a clip or the screen is not packed, and comes back when it is brought in', async () => {
  const scrollPosition = signal<[number, number]>([0, 0]);
  const { app, frame, render, root } = await mount(
    <box
      style={{ size: [100, 50], scroll: 'y', scrollPosition, scrollBar: { thickness: 0 }, layout: { type: 'list' } }}
    >
      {Array.from({ length: 200 }, (_, i) => (
        <box key={i} style={{ size: [50, 10], backgroundColor: i === 100 ? 'blue' : 'red' }} />
      ))}
    </box>,
  );
  expect([frame().bounds(), root.stats.quads]).toEqual([[0, 0, 50, 50], 5]);
  scrollPosition.value = [0, 995];
  expect([frame().at(5, 10), root.stats.quads]).toEqual([BLUE, 6]);

  render(<text style={{ position: [220, 0], size: [50, 50], backgroundColor: 'red' }}>H</text>);
  frame();
  expect(root.stats.quads).toBe(0);
  app.renderer.resize(300, 100);
  expect([frame().at(221, 1), root.stats.quads]).toEqual([RED, 2]);
});

test('a child in view is drawn though its parent is not', async () => {
  const { frame } = await mount(
    <box style={{ position: [300, 0], size: [5, 5], backgroundColor: 'blue' }}>{flood}</box>,
  );
  expect(frame().at(5, 5)).toEqual(RED);
});

test('an element that clips can be removed', async () => {
  const { frame, render } = await mount(<box style={{ clip: true, backgroundColor: 'red' }} />);
  expect(frame().at(5, 5)).toEqual(RED);
  render(null);
  expect(frame().bounds()).toBeNull();
});
