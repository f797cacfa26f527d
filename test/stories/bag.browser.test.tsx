import { isDragDropping, type Point } from 'hudframe';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Bag } from '../../stories/input/bag.js';
import { loadLoot, type Item } from '../../stories/input/loot.js';
import { mount } from '../game.js';
import { fingerOn, mouseOn, plugInGamepad, pressKeys, type Button, type Key, type Pointer } from './devices.js';

// The bag has five slots to a row.
const START = { 0: 'Sword', 1: 'Shield', 2: 'Potion' };
const MOVED = { 1: 'Shield', 2: 'Potion', 6: 'Sword' };
const SWAPPED = { 1: 'Potion', 2: 'Shield', 6: 'Sword' };
const DISCARDED = { 1: 'Potion', 6: 'Sword' };
const OUTSIDE = { x: 30, y: 150 };

let loot: Item[];
beforeAll(async () => void (loot = (await loadLoot()).slice(0, 3)));

async function openBag() {
  const { app, root, errors } = await mount(<Bag loot={loot} />, { width: 560, height: 320 });
  const { canvas } = app;
  canvas.style.margin = '40px 70px';
  document.body.append(canvas);
  window.focus();
  root.update(0);

  const heardByGame: string[] = [];
  const listening = new AbortController();
  for (const type of ['pointerdown', 'pointerup', 'mousedown', 'touchstart', 'click', 'keydown']) {
    const target = type === 'keydown' ? document : canvas;
    target.addEventListener(type, () => heardByGame.push(type), { signal: listening.signal });
  }
  onTestFinished(() => {
    listening.abort();
    root.unmount();
    expect(errors).toEqual([]);
  });

  const slots = root.element.findByPath('Panel')!.children.filter(({ name }) => name === 'Slot');
  return {
    root,
    canvas,
    slots,
    heardByGame,
    centerOf: (slot: number) => slots[slot].toScreen(32, 32),
    carried: () => (root.update(0), root.element.findByPath('Carried')),
    /** The name of the item in each slot that has one. */
    contents() {
      root.update(0);
      return Object.fromEntries(slots.flatMap(({ children }, slot) => children.map(({ name }) => [slot, name])));
    },
  };
}

async function carry(pointer: Pointer, from: Point, to: Point) {
  await pointer.down(from);
  await pointer.move({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  await pointer.move(to);
}

async function drag(pointer: Pointer, from: Point, to: Point) {
  await carry(pointer, from, to);
  await pointer.up(to);
}

describe.each([
  ['a mouse', mouseOn],
  ['a finger', fingerOn],
])('with %s', (_, pointerOn) => {
  test('an item moves, swaps and is discarded outside, and the game hears none of it', async () => {
    const { canvas, centerOf, contents, heardByGame } = await openBag();
    const pointer = pointerOn(canvas);

    await drag(pointer, centerOf(0), centerOf(6));
    expect(contents()).toEqual(MOVED);
    await drag(pointer, centerOf(1), centerOf(2));
    expect(contents()).toEqual(SWAPPED);
    await drag(pointer, centerOf(2), OUTSIDE);
    expect(contents()).toEqual(DISCARDED);
    expect(heardByGame).toEqual([]);

    await pointer.down(OUTSIDE);
    await pointer.up(OUTSIDE);
    expect(heardByGame).toEqual(expect.arrayContaining(['pointerdown', 'pointerup']));
  });

  test("an item follows the pointer, and goes back on Escape or from the bag's frame", async () => {
    const { canvas, centerOf, contents, carried, heardByGame } = await openBag();
    const pointer = pointerOn(canvas);

    await carry(pointer, centerOf(0), OUTSIDE);
    const { x, y, width, height } = carried()!.rect;
    expect(x + 0.2 * width).toBeCloseTo(OUTSIDE.x, 0);
    expect(y + 0.8 * height).toBeCloseTo(OUTSIDE.y, 0);
    await pressKeys('Escape');
    expect(carried()).toBeNull();
    await pointer.up(OUTSIDE);
    expect(contents()).toEqual(START);

    const betweenSlots = { x: centerOf(6).x + 36, y: centerOf(6).y };
    await carry(pointer, centerOf(0), betweenSlots);
    expect(carried()).not.toBeNull();
    await pointer.up(betweenSlots);
    expect(contents()).toEqual(START);
    expect(isDragDropping()).toBe(false);
    expect(heardByGame).toEqual([]);
  });
});

test('a touch that the system cancels outside the bag discards nothing', async () => {
  const { canvas, centerOf, contents, carried } = await openBag();
  const finger = fingerOn(canvas);

  await carry(finger, centerOf(0), OUTSIDE);
  expect(carried()).not.toBeNull();
  await finger.cancel();

  expect(carried()).toBeNull();
  expect(contents()).toEqual(START);
});

const BUTTON_FOR: Record<Key, Button> = {
  Enter: 'A',
  Escape: 'B',
  Delete: 'Y',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
};

test.each(['the keyboard', 'a gamepad'])(
  'with %s, an item is put back, moved, swapped and discarded',
  async (device) => {
    const { root, slots, contents, carried, heardByGame } = await openBag();
    const pad = device === 'a gamepad' ? plugInGamepad(root) : null;
    const press = (...keys: Key[]) => (pad ? pad.press(...keys.map((key) => BUTTON_FOR[key])) : pressKeys(...keys));

    await press('Enter', 'ArrowDown');
    expect(carried()).not.toBeNull();
    await press('Escape');
    expect(carried()).toBeNull();
    expect(contents()).toEqual(START);
    expect(slots[0].isFocused).toBe(true);

    await press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
    expect(contents()).toEqual(MOVED);
    await press('ArrowUp', 'Enter', 'ArrowRight', 'Enter');
    expect(contents()).toEqual(SWAPPED);
    await press('Enter', 'Delete');
    expect(contents()).toEqual(DISCARDED);
    expect(heardByGame).toEqual([]);
  },
);

test("a gamepad's stick carries an item as the d-pad does", async () => {
  const { root, contents } = await openBag();
  const pad = plugInGamepad(root);

  pad.press('A');
  pad.pushStick(0.9, 0.2);
  pad.pushStick(-0.1, 0.8);
  pad.press('A');

  expect(contents()).toEqual(MOVED);
});
