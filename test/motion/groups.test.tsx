import fc from 'fast-check';
import { createKeyframes, createTween, parallel, sequence, stagger, type Animation, type TweenInfo } from 'hudframe';
import { expect, test } from 'vitest';
import { LINEAR, mount } from './scene.js';

test('a sequence runs its steps and pauses in turn, each from where the last left off', async () => {
  const { hud, tween } = mount();
  const target = { x: 0 };
  const steps = [tween(target, { x: 100 }), tween(target, { x: 0 })];
  const run = sequence([steps[0], 1, steps[1], 1]).play();
  const after = (dt: number) => (hud.advance(dt), [target.x, ...steps.map(({ state }) => state)]);
  expect(after(0.5)).toEqual([50, 'playing', 'begin']);
  expect(after(1)).toEqual([100, 'completed', 'begin']);
  expect(after(0.75)).toEqual([75, 'completed', 'playing']);
  expect([after(1)[0], run.state, run.duration]).toEqual([0, 'playing', 4]);
  hud.advance(1);
  expect(await run.finished).toBe('completed');
  run.play();
  expect(after(0.5)).toEqual([50, 'playing', 'begin']);
});

test('parallel lasts as long as its longest member, and stagger spaces the starts', () => {
  const { hud, tween } = mount();
  const items = [0, 0, 0, 0, 0].map((x) => ({ x }));
  const runs = items.map((item, i) => tween(item, { x: 100 }, { time: i === 1 ? 2 : 1 }));
  const groups = [parallel(runs.slice(0, 2)).play(), stagger(runs.slice(2), 0.25).play()];
  hud.advance(0.5);
  expect(items.map(({ x }) => x)).toEqual([50, 25, 50, 25, 0]);
  expect(groups.map(({ duration }) => duration)).toEqual([2, 1.5]);
});

test('a group with no tween in it completes at once', () => {
  expect([stagger([], 1), sequence([parallel([])])].map((run) => run.play().state)).toEqual(['completed', 'completed']);
});

test('of two members that overlap on a property, the one that begins later takes it over', () => {
  const { hud, tween } = mount();
  const target = { x: 0, y: 0 };
  parallel([sequence([1, tween(target, { x: 0 })]), tween(target, { x: 100, y: 100 }, { time: 4 })]).play();
  hud.advance(1.5);
  expect(target).toEqual({ x: 12.5, y: 37.5 });
  hud.advance(9);
  expect(target).toEqual({ x: 0, y: 100 });
});

test('a newer tween cancels a group that has yet to move its property, but not one that is done with it', async () => {
  const { hud, tween } = mount();
  const target = { x: 0, y: 0 };
  const last = tween(target, { x: 0 });
  const run = sequence([tween(target, { x: 100, y: 100 }), 1, last]).play();
  hud.advance(1.5);
  tween(target, { y: 0 }).play();
  expect(run.state).toBe('playing');
  tween(target, { x: 7 }).play();
  expect([await run.finished, await last.finished]).toEqual(['cancelled', 'cancelled']);
});

test("a member's listener can pause, cancel or restart the group at that very moment", () => {
  const outcomes = [
    (run: Animation) => run.pause(),
    (run: Animation) => run.cancel(),
    (run: Animation) => run.cancel().play(),
  ].map((act) => {
    const { hud, tween } = mount();
    const target = { x: 0 };
    const first = tween(target, { x: 100 });
    const run = sequence([first, tween(target, { x: 0 })]).play();
    first.once('finished', () => act(run));
    hud.advance(9);
    return [run.state, target.x];
  });
  expect(outcomes).toEqual([
    ['paused', 100],
    ['cancelled', 100],
    ['playing', 100],
  ]);
});

test('a cancelled group can be sought and played on', () => {
  const { hud, tween } = mount();
  const target = { x: 0 };
  const run = sequence([tween(target, { x: 100 }), tween(target, { x: 0 })]).play();
  hud.advance(0.5);
  run.cancel().seek(1.25).play();
  hud.advance(0.25);
  expect([target.x, run.state]).toEqual([50, 'playing']);
});

test('a group goes on without an element that unmounts, and is cancelled with the last', async () => {
  const list = (...names: string[]) => names.map((name) => <box key={name} name={name} />);
  const { hud } = mount(list('A', 'B', 'C'));
  const runs = hud.root.element.children.map((box) => createTween(box, LINEAR, { position: [100, 0] }));
  const run = stagger(runs, 1).play();
  hud.advance(0.5);
  hud.rerender(list('B', 'C'));
  hud.advance(1);
  expect([await runs[0].finished, run.state, hud.getByName('B').rect.x]).toEqual(['cancelled', 'playing', 50]);
  hud.rerender(null);
  expect([await run.finished, hud.root.stats.animations]).toEqual(['cancelled', 0]);
});

type Plan = { keys: string[]; goals: number[]; info: TweenInfo } | { kind: string; gap: number; parts: Plan[] };

const tenths = (max: number) => fc.integer({ min: 0, max }).map((n) => n / 10);
const { plan } = fc.letrec<{ plan: Plan }>((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      keys: fc.subarray(['x', 'y', 'z'], { minLength: 1 }),
      goals: fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1, maxLength: 3 }),
      info: fc.record({
        time: tenths(6),
        delay: tenths(3),
        repeat: fc.nat(2),
        reverses: fc.boolean(),
        style: fc.constantFrom('linear', 'back', 'bounce', 'sine'),
      }),
    }),
    fc.record({
      kind: fc.constantFrom('sequence', 'parallel', 'stagger'),
      gap: tenths(3),
      parts: fc.array(tie('plan'), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));

function perform(whole: Plan, drive: (run: Animation, update: (dt: number) => void) => void) {
  const { hud, errors } = mount();
  const target = { x: 1, y: 2, z: 3 };
  const all: Animation[] = [];
  const ends: number[] = [];
  function make(part: Plan): Animation {
    if ('keys' in part) {
      const frames = part.goals.map((goal) => Object.fromEntries(part.keys.map((key) => [key, goal])));
      const info = { ...part.info, clock: hud.root };
      return frames.length > 1 ? createKeyframes(target, info, frames) : createTween(target, info, frames[0]);
    }
    const parts = part.parts.map(build);
    if (part.kind === 'sequence') return sequence(parts.flatMap((step) => [step, part.gap]));
    return part.kind === 'parallel' ? parallel(parts) : stagger(parts, part.gap);
  }
  function build(part: Plan): Animation {
    const run = make(part);
    const index = all.push(run) - 1;
    run.on('finished', () => ends.push(index));
    return run;
  }
  drive(build(whole), (dt) => hud.root.update(dt));
  expect(errors).toEqual([]);
  return { values: Object.values(target), states: all.map(({ state }) => state), ends };
}

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 4));
const RUNS = { seed: 6, numRuns: 150 };

test('one step gives what many do, across delays, repeats and nested groups', () => {
  const property = fc.property(plan, fc.integer({ min: 1, max: 40 }), (whole, count) => {
    const many = perform(whole, (run, update) => {
      run.play();
      for (let i = 0; i < count * 6; i++) update(1 / 60);
    });
    const single = perform(whole, (run, update) => (run.play(), update(count / 10)));
    expect(single).toEqual({ ...many, values: near(many.values) });
  });
  fc.assert(property, RUNS);
});

test('seeking gives what playing does, wherever it was before', () => {
  const property = fc.property(plan, fc.array(tenths(40), { maxLength: 3 }), tenths(30), (whole, detours, time) => {
    const played = perform(whole, (run, update) => (run.play(), update(time)));
    const sought = perform(whole, (run) => [...detours, time].forEach((to) => run.seek(to)));
    expect(sought.values).toEqual(near(played.values));
  });
  fc.assert(property, RUNS);
});

test('a huge step completes everything, each once', () => {
  const property = fc.property(plan, (whole) => {
    const { states, ends } = perform(whole, (run, update) => (run.play(), update(1e9), update(1e9)));
    expect(new Set(states)).toEqual(new Set(['completed']));
    expect(ends.toSorted((a, b) => a - b)).toEqual(states.map((_, i) => i));
  });
  fc.assert(property, RUNS);
});
