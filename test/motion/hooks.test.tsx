import { signal, useCounter, useSpring, useTween, useTypewriter, type TypewriterOptions } from 'hudframe';
import { Fragment, StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { LINEAR, mount } from './scene.js';

describe.each([
  ['plainly', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  function mountHook<Props, Result>(useHook: (props: Props) => Result, first?: NoInfer<Props>) {
    const seen: Result[] = [];
    function Probe({ props }: { props: Props }) {
      seen.push(useHook(props));
      return null;
    }
    const tree = (props: Props) => <Mode children={<Probe props={props} />} />;
    const scene = mount(tree(first as Props));
    return { ...scene, seen, result: seen.at(-1)!, pass: (props: Props) => scene.hud.rerender(tree(props)) };
  }

  test('useTween starts at its goal, retargets from where it is, and renders nothing', () => {
    const goal = signal(20);
    const { hud, result, seen } = mountHook(() => useTween(goal, LINEAR));
    const renders = seen.length;
    expect([result.value, hud.root.stats.animations]).toEqual([20, 0]);
    goal.value = 100;
    hud.advance(0.5);
    expect(result.value).toBe(60);
    goal.value = 0;
    hud.advance(0.5);
    expect(result.value).toBe(30);
    hud.advance(0.5);
    expect([result.value, hud.root.stats.animations, seen.length]).toEqual([0, 0, renders]);
  });

  test('useTween follows props, and an equal goal does not restart it', () => {
    const { hud, result, pass, seen } = mountHook((x: number) => useTween([x, 0], LINEAR), 0);
    pass(100);
    hud.advance(0.5);
    pass(100);
    hud.advance(0.25);
    expect(result.value).toEqual([75, 0]);
    expect(seen.at(-1)).toBe(result);
  });

  test('useTween takes a function, a start and the latest info', () => {
    const base = signal(50);
    const { hud, result, pass } = mountHook(
      (time: number) => useTween(() => base.value * 2, { ...LINEAR, time, from: 0 }),
      1,
    );
    hud.advance(0.5);
    expect(result.value).toBe(50);
    pass(2);
    base.value = 0;
    hud.advance(1);
    expect(result.value).toBe(25);
  });

  describe.each([
    ['useTween', useTween],
    ['useSpring', useSpring],
  ] as [string, typeof useSpring][])('%s', (name, useMotion) => {
    test('keeps its last good goal through NaN, reports that once, and recovers', () => {
      const goal = signal(5);
      const { hud, result, errors } = mountHook(() => useMotion(goal));
      for (const value of [7, NaN, 8, NaN]) goal.value = value;
      hud.advance(9);
      expect([result.value, errors]).toEqual([8, [`[bad-signal] ${name}: the goal must be a finite number; got NaN`]]);
    });

    test('starts at 0 if its first goal is NaN', () => {
      const goal = signal(NaN);
      const { hud, result, errors } = mountHook(() => useMotion(goal));
      expect([result.value, errors.length]).toEqual([0, 1]);
      goal.value = 3;
      hud.advance(9);
      expect(result.value).toBe(3);
    });

    test('stops when its component unmounts', () => {
      const goal = signal(0);
      const { hud, result } = mountHook(() => useMotion(goal));
      goal.value = 1;
      hud.rerender(null);
      goal.value = 2;
      hud.advance(1);
      expect([result.value, hud.root.stats.animations]).toEqual([0, 0]);
    });

    test('moves a colour, and ends on the very goal', () => {
      const { hud, result, pass } = mountHook((color: string) => useMotion(color), 'black');
      pass('red');
      hud.advance(0.1);
      expect(result.value).toMatch(/^#[1-9a-e].0000ff$/);
      hud.advance(9);
      expect(result.value).toBe('red');
    });
  });

  test.each([4, 20, 60])('useSpring obeys its equation through a change of goal, with a damping of %d', (damping) => {
    const goal = signal(0);
    const { hud, result } = mountHook(() => useSpring(goal, { stiffness: 200, mass: 2, damping: damping * 2 }));
    let [x, v] = [0, 0];
    for (const next of [100, -50]) {
      goal.value = next;
      hud.advance(0.15);
      for (let i = 0; i < 150_000; i++) x += (v += (100 * (next - x) - damping * v) * 1e-6) * 1e-6;
      expect(result.value).toBeCloseTo(x, 2);
    }
  });

  test('useSpring gives the same in one step as in many, overshoots, and comes to rest', () => {
    const [many, single] = [0, 1].map(() => mountHook(() => useSpring(100, { from: 0, damping: 8 })));
    for (let i = 0; i < 15; i++) many.hud.advance(1 / 60);
    single.hud.advance(0.25);
    expect(single.result.value).toBeCloseTo(many.result.value, 8);
    expect(single.result.value).toBeGreaterThan(120);
    for (let i = 0; i < 180; i++) many.hud.advance(1 / 60);
    single.hud.advance(1e12);
    for (const { hud, result } of [many, single]) expect([result.value, hud.root.stats.animations]).toEqual([100, 0]);
  });

  test('useCounter counts in whole numbers, or as its format says', () => {
    const { hud, result, pass } = mountHook(
      (n: number) => [useCounter(n, LINEAR), useCounter(n, { ...LINEAR, format: (value) => value.toFixed(2) })],
      0,
    );
    pass(-1);
    const after = (dt: number) => (hud.advance(dt), result.map(({ value }) => value));
    expect([after(0.25), after(1)]).toEqual([
      ['0', '-0.25'],
      ['-1', '-1.00'],
    ]);
  });

  test('useTypewriter shows a grapheme at a time after its delay, and is done once', () => {
    const onDone = vi.fn();
    const { hud, result } = mountHook(() => useTypewriter('e\u0301👨‍👩‍👧🇯🇵', { speed: 10, delay: 1, onDone }));
    const after = (dt: number) => (hud.advance(dt), result.visible.value);
    expect([after(1.05), after(0.05), after(0.1), result.isDone.value]).toEqual([0, 1, 2, false]);
    expect([after(9), after(9), result.isDone.value, onDone.mock.calls.length]).toEqual([3, 3, true, 1]);
  });

  test.each<[string, TypewriterOptions, number]>([
    ['<b>Hi</b> &amp;', { richText: true }, 4],
    ['<b>Hi</b>', {}, 9],
    ['<b>Hi', { richText: true }, 5],
    ['Hi {name}', { values: { name: 'Jo' } }, 5],
    ['', {}, 0],
  ])('useTypewriter counts %j with %j as %d', (text, options, count) => {
    const { hud, result } = mountHook(() => useTypewriter(text, options));
    hud.advance(9);
    expect([result.visible.value, result.isDone.value]).toEqual([count, true]);
  });

  test('useTypewriter can skip, and starts again for a new text only', () => {
    const onDone = vi.fn();
    const { hud, result, pass } = mountHook((text: string) => useTypewriter(text, { speed: 1, onDone }), 'abc');
    hud.advance(1);
    pass('abc');
    expect(result.visible.value).toBe(1);
    pass('xyz');
    expect([result.visible.value, onDone.mock.calls.length]).toEqual([0, 0]);
    result.skip();
    result.skip();
    expect([result.visible.value, result.isDone.value, onDone.mock.calls.length]).toEqual([3, true, 1]);
  });
});
