import { signal, type Style } from 'hudframe';
import { World } from 'hudframe/world';
import { expect, test } from 'vitest';
import { LINEAR, mount, mountBox, styleOf } from './scene.js';

function transitioning(transition: Style['transition'], first: Style = {}) {
  const scene = mountBox({ transition, ...first });
  return { ...scene, set: (style: Style) => scene.hud.rerender(<box name="A" style={{ transition, ...style }} />) };
}

test('a changed key animates, turns round from where it is, and goes back to its default', () => {
  const { hud, box, set } = transitioning(LINEAR, { position: [20, 0] });
  expect([box.rect.x, hud.root.stats.animations]).toEqual([20, 0]);
  set({ position: [100, 0] });
  hud.advance(0.5);
  set({ position: [100, 0] });
  expect(box.rect.x).toBe(60);
  set({});
  hud.advance(0.5);
  expect(box.rect.x).toBe(30);
  hud.advance(0.5);
  expect([box.rect.x, hud.root.stats.animations]).toEqual([0, 0]);
});

test('each key can have its own timing, and one that is not named jumps', () => {
  const { hud, box, set } = transitioning({ opacity: 2, rotation: LINEAR });
  set({ opacity: 0, rotation: 100, fontSize: 30 });
  hud.advance(0.5);
  expect(styleOf(box)).toMatchObject({ opacity: 0.5625, rotation: 50, fontSize: 30 });
});

test('words, orders and values of different shapes jump', () => {
  const { hud, box, set } = transitioning(1, { size: [5, 5], shadow: [{}] });
  set({ zIndex: 4, textAlign: 'left', clip: true, shadow: [{}, {}] });
  expect(styleOf(box)).toMatchObject({ zIndex: 4, textAlign: 'left', clip: true, size: null, shadow: { length: 2 } });
  expect(hud.root.stats.animations).toBe(0);
});

test('a stroke that is removed fades, and is then gone', () => {
  const { hud, box, set } = transitioning(LINEAR, { stroke: { color: 'white' } });
  set({});
  hud.advance(0.5);
  expect(styleOf(box).stroke).toMatchObject({ color: 0x80ffffff | 0 });
  hud.advance(0.5);
  expect(styleOf(box).stroke).toBe(null);
});

test("a signal's change animates too", () => {
  const rotation = signal(10);
  const { hud, box } = transitioning(LINEAR, { rotation });
  rotation.value = 20;
  hud.advance(0.5);
  expect(styleOf(box).rotation).toBe(15);
});

test('a transition that comes with the change governs it, and always arrives', () => {
  const { hud, box } = mountBox();
  hud.rerender(<box name="A" style={{ rotation: 10, transition: { ...LINEAR, reverses: true, repeat: -1 } }} />);
  hud.advance(0.5);
  expect(styleOf(box).rotation).toBe(5);
  hud.advance(1);
  expect([styleOf(box).rotation, hud.root.stats.animations]).toEqual([10, 0]);
});

const list = (names: string, style: Style = {}) => (
  <box style={{ layout: { type: 'list' }, glide: LINEAR, ...style }}>
    {[...names].map((name) => (
      <box key={name} name={name} style={{ size: [100, 100] }} />
    ))}
  </box>
);

test("an item's pixels glide after its rect, from where they are, with no layout", () => {
  const { hud } = mount(list('ABC'));
  const item = hud.getByName('C');
  const after = (dt: number) => (hud.advance(dt), item.toScreen(0, 0).y);
  expect(hud.root.stats.animations).toBe(0);
  hud.rerender(list('BC'));
  expect([item.rect.y, after(0), after(0.5), hud.root.stats.layouts]).toEqual([100, 200, 150, 0]);
  hud.rerender(list('C'));
  expect([after(0), after(0.5), after(0.5), hud.root.stats.animations]).toEqual([150, 75, 0, 0]);
});

test('cells of a grid glide, but not a new one', () => {
  const grid = { layout: { type: 'grid', maxCells: 2 } } as const;
  const { hud } = mount(list('AB', grid));
  hud.rerender(list('NABM', grid));
  hud.advance(0.5);
  expect(hud.getByName('B').toScreen(0, 0)).toEqual({ x: 50, y: 50 });
  expect(hud.getByName('M').toScreen(0, 0)).toEqual({ x: 100, y: 100 });
});

test('nothing glides unless asked', () => {
  const { hud } = mount(list('AB', { glide: null }));
  hud.rerender(list('B', { glide: null }));
  expect(hud.getByName('B').toScreen(0, 0).y).toBe(0);
});

test('a glide runs on the clock that it names', () => {
  const world = new World();
  const style = { glide: { ...LINEAR, clock: world } };
  const { hud } = mount(list('AB', style));
  hud.rerender(list('B', style));
  hud.advance(0.25);
  world.step(0.5);
  expect(hud.getByName('B').toScreen(0, 0).y).toBe(50);
});
