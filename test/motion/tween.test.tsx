import { createKeyframes, createTween, sequence, signal } from 'hudframe';
import { expect, test, vi } from 'vitest';
import { LINEAR, mount, mountBox } from './scene.js';

function one(info = {}) {
  const scene = mount();
  const target = { x: 0 };
  const after = (...steps: number[]) => steps.map((dt) => (scene.hud.advance(dt), target.x));
  return { ...scene, target, after, run: scene.tween(target, { x: 100 }, info) };
}

test('by default a tween takes a second, and eases out', () => {
  const { hud, box } = mountBox();
  const run = createTween(box, {}, { position: [100, 0] }).play();
  hud.advance(0.5);
  expect([box.rect.x, run.duration]).toEqual([75, 1]);
});

test('it goes through begin, delayed, playing, paused and completed', async () => {
  const { run, after } = one({ delay: 1 });
  expect([...after(5), run.state]).toEqual([0, 'begin']);
  expect(run.play().state).toBe('delayed');
  expect([...after(0.5), run.state]).toEqual([0, 'delayed']);
  expect([...after(0.75), run.state]).toEqual([25, 'playing']);
  expect([run.pause().state, ...after(9), run.time]).toEqual(['paused', 25, 1.25]);
  run.play().play();
  expect([...after(0.25, 0.5), run.state]).toEqual([50, 100, 'completed']);
  expect(await run.finished).toBe('completed');
});

test('it starts from the value at the end of its delay', () => {
  const { run, after, target } = one({ delay: 1 });
  run.play();
  after(0.5);
  target.x = 50;
  expect(after(1)).toEqual([75]);
});

test('repeat adds runs, with one delay before them all', () => {
  const { run, after } = one({ repeat: 2, delay: 1 });
  expect(run.play().duration).toBe(4);
  expect(after(1.5, 0.5, 0.25, 1, 9)).toEqual([50, 0, 25, 25, 100]);
});

test('reverses retraces the curve, and ends at the start', () => {
  const { run, after } = one({ reverses: true, repeat: 1, style: 'quad', direction: 'in' });
  run.play();
  expect([...after(0.5, 0.5, 0.5, 1, 1.5), run.state]).toEqual([25, 100, 25, 25, 0, 'completed']);
});

test('a negative repeat runs for ever', () => {
  const { run, after } = one({ repeat: -1 });
  run.play();
  expect(after(1e6 + 0.25)[0]).toBeCloseTo(25);
  expect([run.state, run.duration]).toEqual(['playing', Infinity]);
});

test('a tween of no time ends in the next update, even if it repeats', () => {
  const { run, after } = one({ time: 0, repeat: -1 });
  run.play();
  expect([...after(0), run.state]).toEqual([100, 'completed']);
});

test('cancel leaves the value, and a replay starts from there with a new promise', async () => {
  const { run, after } = one();
  const heard = vi.fn();
  run.on('finished', heard);
  const first = run.play().finished;
  after(0.5);
  expect([run.cancel().cancel().state, ...after(1)]).toEqual(['cancelled', 50]);
  const second = run.play().finished;
  expect(after(0.5, 0.5)).toEqual([75, 100]);
  expect([await first, await second]).toEqual(['cancelled', 'completed']);
  expect(heard.mock.calls).toEqual([['cancelled'], ['completed']]);
});

test('seek shows any time, and pauses unless it is playing', () => {
  const { run, after, target } = one({ delay: 1 });
  expect([1.5, 0.5, Infinity, 1.25].map((time) => (run.seek(time), target.x))).toEqual([50, 0, 100, 25]);
  expect([run.state, ...after(1)]).toEqual(['paused', 25]);
  expect([run.play().seek(1.5).state, ...after(0.25, 1)]).toEqual(['playing', 75, 100]);
  expect([run.seek(1.5).state, target.x]).toEqual(['paused', 50]);
});

test('a newer tween of a property cancels the older, and no other', async () => {
  const { hud, tween } = mount();
  const target = { x: 0, y: 0, z: 0 };
  const [older, other] = [tween(target, { x: 100, y: 100 }).play(), tween(target, { z: 100 }).play()];
  hud.advance(0.5);
  const newer = tween(target, { x: 0 });
  expect(older.state).toBe('playing');
  newer.play();
  hud.advance(0.5);
  expect(target).toEqual({ x: 25, y: 50, z: 100 });
  expect([await older.finished, await other.finished]).toEqual(['cancelled', 'completed']);
});

test('a listener can be called once, be removed, and play the tween again', () => {
  const { run, after } = one({ reverses: true });
  const [once, removed] = [vi.fn(), vi.fn()];
  run.once('finished', once);
  run.on('finished', removed)();
  run.on('finished', () => run.play());
  run.play();
  expect(after(2, 0.5, 9)).toEqual([0, 50, 0]);
  expect([once.mock.calls.length, removed.mock.calls.length, run.state]).toEqual([1, 0, 'playing']);
});

test('a signal is a target', () => {
  const { hud, tween } = mount();
  const color = signal('black');
  tween(color, { value: 'white' }).play();
  hud.advance(0.5);
  expect(color.value).toBe('#808080ff');
});

test('a property whose setter copies into its own point reverses to where it was', () => {
  class Point {
    x = 1;
    y = 2;
  }
  const point = new Point();
  const sprite = Object.defineProperty({}, 'position', { get: () => point, set: (to) => Object.assign(point, to) });
  const { hud, tween } = mount();
  tween(sprite, { position: { x: 9, y: 9 } }, { reverses: true }).play();
  hud.advance(1);
  hud.advance(1);
  expect({ ...point }).toEqual({ x: 1, y: 2 });
});

test('a re-render leaves a tweened key alone, unless it changes that key', () => {
  const { hud, box } = mountBox({ position: [0, 0] });
  const run = createTween(box, LINEAR, { position: [100, 0] }).play();
  hud.advance(0.5);
  hud.rerender(<box name="A" style={{ position: [0, 0], opacity: 0.5 }} />);
  expect([box.rect.x, run.state]).toEqual([50, 'playing']);
  hud.advance(1);
  hud.rerender(<box name="A" style={{ position: [0, 0] }} />);
  expect(box.rect.x).toBe(100);
  run.play();
  hud.rerender(<box name="A" style={{ position: [7, 0] }} />);
  hud.advance(1);
  expect([box.rect.x, run.state]).toEqual([7, 'cancelled']);
});

test('keyframes are spaced evenly between those that say where they are', () => {
  const { hud, target, after } = one();
  const frames = [{ x: 10 }, { x: 20 }, { x: 0, at: 0.5 }, { x: 100 }];
  const run = createKeyframes(target, { ...LINEAR, time: 8, clock: hud.root }, frames).play();
  expect([...after(0, 1, 1, 1, 1, 2, 9), run.state]).toEqual([10, 15, 20, 10, 0, 50, 100, 'completed']);
  run.seek(3);
  expect(target.x).toBe(10);
});

test('a key that the first frame lacks starts from its value, and each leg is eased', () => {
  const { hud } = mount();
  const target = { x: 0, y: 40 };
  const frames = [{ x: 0 }, { x: 100, y: 0 }, { x: 0 }];
  createKeyframes(target, { time: 2, direction: 'in', clock: hud.root }, frames).play();
  hud.advance(0.5);
  expect(target).toEqual({ x: 25, y: 30 });
  hud.advance(1);
  expect(target).toEqual({ x: 75, y: 0 });
});

test("unmounting cancels an element's tweens, running, delayed or paused, for good", async () => {
  const { hud, box } = mountBox();
  const runs = [
    createTween(box, { repeat: -1 }, { rotation: 360 }).play(),
    createTween(box, { delay: 5 }, { opacity: 0 }).play(),
    createTween(box, {}, { tint: 'red' }).play().pause(),
  ];
  const promises = runs.map((run) => run.finished);
  runs[0].once('finished', () => createTween(box, { repeat: -1 }, { rotation: 0 }).play());
  hud.rerender(null);
  expect(await Promise.all(promises)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect([hud.root.stats.animations, runs[1].play().state]).toEqual([0, 'cancelled']);
});

test('unmounting a root cancels what its clock drives, then and later', async () => {
  const { hud, run, tween } = one();
  const { finished } = run.play();
  hud.unmount();
  expect(await finished).toBe('cancelled');
  expect(tween({ x: 0 }, { x: 1 }).play().state).toBe('cancelled');
});

test('unmounting a root cancels what is paused on it too, and seeking does not bring that back', async () => {
  const { hud, tween } = mount();
  const fresh = () => tween({ x: 0 }, { x: 1 });
  const runs = [fresh().play().pause(), fresh().seek(0.5), sequence([fresh()]).play().pause()];
  const promises = runs.map((run) => run.finished);
  hud.unmount();
  expect(runs.map((run) => run.state)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(await Promise.all(promises)).toEqual(['cancelled', 'cancelled', 'cancelled']);
  expect(runs.map((run) => run.seek(0.25).state)).toEqual(['cancelled', 'cancelled', 'cancelled']);
});

test('seeking does not bring back the tween of an element that has unmounted', () => {
  const { hud, box } = mountBox();
  const run = createTween(box, {}, { opacity: 0 }).play();
  hud.rerender(null);
  expect(run.seek(0.5).state).toBe('cancelled');
});

test('a listener for once is called once, though one before it ends the tween again', () => {
  const { run, after } = one();
  const heard = vi.fn();
  run.once('finished', () => run.play().cancel());
  run.once('finished', heard);
  run.play();
  after(1);
  expect(heard).toHaveBeenCalledTimes(1);
});

test('`finished` tells of its own run, though a listener before it starts and ends another', async () => {
  const { run, after } = one();
  run.once('finished', () => run.play().cancel());
  const { finished } = run.play();
  after(1);
  expect(await finished).toBe('completed');
});
