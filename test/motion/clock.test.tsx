import { createTween, RealTime, sequence, signal, useFrame, useSpring, useTween, useTypewriter } from 'hudframe';
import type { StyleGoal } from 'hudframe';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import { LINEAR, mount, mountBox, styleOf } from './scene.js';

function Spinner({ name }: { name: string }) {
  return <box name={name} style={{ rotation: useTween(100, { ...LINEAR, from: 0 }) }} />;
}

test('timeScale and paused govern motion, but neither RealTime nor useFrame', () => {
  const frame = vi.fn();
  function Scene() {
    useFrame(frame);
    return [
      <Spinner key="a" name="Game" />,
      <RealTime key="b" children={<box children={<Spinner name="Menu" />} />} />,
    ];
  }
  const { hud } = mount(<Scene />);
  const both = [hud.getByName('Game'), hud.getByName('Menu')];
  for (const box of both) createTween(box, LINEAR, { letterSpacing: 100 }).play();
  const after = (dt: number) => {
    hud.advance(dt);
    return both.flatMap((box) => [styleOf(box).rotation, styleOf(box).letterSpacing]);
  };
  hud.root.timeScale = 0.5;
  expect(after(0.5)).toEqual([25, 25, 50, 50]);
  hud.root.paused = true;
  expect(after(0.25)).toEqual([25, 25, 75, 75]);
  hud.root.paused = false;
  expect(after(0.5)).toEqual([50, 50, 100, 100]);
  expect(frame.mock.calls).toEqual([[0.5], [0.25], [0.5]]);
});

test('reduced motion ends a tween at once, unless it is essential, and can be switched', () => {
  const reducedMotion = signal(false);
  const { hud, tween } = mount(null, { reducedMotion });
  const target = { plain: 0, essential: 0, endless: 0 };
  const run = tween(target, { plain: 100 }).play();
  tween(target, { essential: 100 }, { essential: true }).play();
  tween(target, { endless: 100 }, { repeat: -1 }).play();
  hud.advance(0.25);
  expect(target.plain).toBe(25);
  reducedMotion.value = true;
  hud.advance(0.25);
  expect([target, run.state]).toEqual([{ plain: 100, essential: 50, endless: 100 }, 'completed']);
});

test('under reduced motion, delays and groups keep their times', () => {
  const { hud, tween } = mount(null, { reducedMotion: true });
  const target = { x: 0, y: 0 };
  sequence([tween(target, { x: 1 }), 2, tween(target, { x: 2 })]).play();
  tween(target, { y: 1 }, { delay: 1 }).play();
  const after = (dt: number) => (hud.advance(dt), `${target.x} ${target.y}`);
  expect([after(0.1), after(1), after(2)]).toEqual(['1 0', '1 1', '2 1']);
});

test('under reduced motion, springs and typewriters jump too', () => {
  function Scene() {
    const [rotation, { visible }] = [useSpring(9, { from: 0 }), useTypewriter('Hello')];
    const opacity = useSpring(1, { from: 0, essential: true });
    return <box name="A" style={{ rotation, opacity, maxVisibleGraphemes: visible }} />;
  }
  const { hud } = mount(<Scene />, { reducedMotion: true });
  hud.advance(0.001);
  expect(styleOf(hud.getByName('A'))).toMatchObject({
    rotation: 9,
    maxVisibleGraphemes: 5,
    opacity: expect.closeTo(0),
  });
});

test.each<StyleGoal>([
  { backgroundColor: 'red' },
  { textColor: 'red' },
  { tint: 'red' },
  { stroke: { color: 'red' } },
  { opacity: 0 },
  { groupOpacity: 0 },
  { rotation: 90 },
  { renderScale: 2 },
  { renderOffset: ['50%', 9] },
  { renderSkew: [9, 0] },
])('tweening %j renders no component and runs no layout, and the root is idle afterwards', (goal) => {
  const onRender = vi.fn();
  const { hud } = mount(
    <Profiler id="hud" onRender={onRender}>
      <box style={{ layout: { type: 'list' } }}>
        <box name="A" style={{ autoSize: 'xy' }} children={<text>Hello</text>} />
      </box>
    </Profiler>,
  );
  createTween(hud.getByName('A'), {}, goal).play();
  for (const animations of [1, 1, 0, 0]) {
    hud.advance(0.4);
    expect(hud.root.stats).toMatchObject({ animations, layouts: 0, measures: 0 });
  }
  expect(onRender).toHaveBeenCalledTimes(1);
});

test('tweening a size lays out until it ends, and no longer', () => {
  const { hud, box } = mountBox();
  createTween(box, {}, { size: [5, 5] }).play();
  expect([0.5, 0.5, 0.5].map((dt) => (hud.advance(dt), hud.root.stats.layouts))).toEqual([1, 1, 0]);
});
