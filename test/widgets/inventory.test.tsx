import { effect, signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Hotbar, Inventory, Panel, type InventoryProps, type Slots } from 'hudframe/widgets';
import { Profiler, StrictMode, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { carry, holding, middleOf, potions, sword } from './loot.js';

/** The bag's slots come first, then the hotbar's. */
function open(bag: InventoryProps, bar: InventoryProps = {}) {
  const hud = renderHud(
    <StrictMode>
      <Inventory {...bag} />
      <Hotbar {...bar} style={{ position: [0, 300] }} />
    </StrictMode>,
  );
  const slot = (index: number) => hud.getAllByName('Slot')[index];
  const drag = (from: number, to: number, options = {}) => {
    carry(hud, slot(from), middleOf(slot(to)), options);
    hud.pointer.up();
  };
  return { ...hud, hud, slot, drag };
}

test.each(['mouse', 'touch'])('a %s moves, stacks and swaps items, to a hotbar and back', (pointerType) => {
  const [bag, bar] = [holding(potions(6), potions(7), sword), holding()];
  const { drag } = open(bag, { ...bar, capacity: 2 });
  drag(0, 1, { pointerType });
  drag(1, 4, { pointerType });
  drag(4, 2, { pointerType });
  expect([bag.value.value, bar.value.value]).toEqual([
    [potions(3), null, potions(10)],
    [null, sword],
  ]);
});

test('items move between React state and a widget that is not controlled', () => {
  function Hud() {
    const [bag, setBag] = useState<Slots>([potions(4)]);
    return (
      <Panel>
        <Inventory value={bag} onChange={setBag} />
        <Hotbar capacity={1} />
      </Panel>
    );
  }
  const hud = renderHud(<Hud />);
  const slots = hud.getAllByName('Slot');
  carry(hud, slots[0], middleOf(slots[1]));
  hud.pointer.up();
  expect(slots.map((slot) => slot.findByPath('Count')?.textContent)).toEqual([undefined, '4']);
});

test('a move between two widgets is one change, in which no effect sees the item twice or not at all', () => {
  const [bag, bar] = [holding(sword), holding(null)];
  const seen: Slots[] = [];
  onTestFinished(effect(() => void seen.push([...bag.value.value, ...bar.value.value])));
  open(bag, bar).drag(0, 1);
  expect(seen).toEqual([
    [sword, null],
    [null, sword],
  ]);
});

test('two lists in one React state change in one render, the source first', () => {
  const [calls, rendered] = [[] as string[], [] as Slots[]];
  function Hud() {
    const [kit, setKit] = useState<Record<'bag' | 'belt', Slots>>({ bag: [null], belt: [sword] });
    const change = (name: string) => (slots: Slots) => {
      calls.push(name);
      setKit((last) => ({ ...last, [name]: slots }));
    };
    rendered.push([...kit.bag, ...kit.belt]);
    return (
      <Panel>
        <Inventory value={kit.bag} onChange={change('bag')} />
        <Hotbar value={kit.belt} onChange={change('belt')} />
      </Panel>
    );
  }
  const hud = renderHud(<Hud />);
  const slots = hud.getAllByName('Slot');
  carry(hud, slots[1], middleOf(slots[0]));
  hud.pointer.up();
  expect(calls).toEqual(['belt', 'bag']);
  expect(rendered).toEqual([
    [null, sword],
    [sword, null],
  ]);
});

test('two widgets may show one list', () => {
  const bag = holding(sword, null);
  open(bag, bag).drag(0, 3);
  expect(bag.value.value).toEqual([null, sword]);
});

test('keys and a pad carry an item', () => {
  const bag = holding(sword, null, null);
  const { slot, key, gamepad } = open(bag);
  slot(0).focus();
  ['Space', 'ArrowRight', 'ArrowRight', 'Enter'].forEach(key);
  expect(bag.value.value).toEqual([null, null, sword]);
  (['X', 'Left', 'A'] as const).forEach(gamepad.press);
  expect(bag.value.value).toEqual([null, sword, null]);
});

const touch = { pointerType: 'touch' } as const;

test.each<[string, (bag: ReturnType<typeof open>) => unknown]>([
  ['a right click', ({ click, slot }) => click(slot(0), { button: 2 })],
  ['a drag with Shift', ({ drag }) => drag(0, 1, { shiftKey: true })],
  ['a long press', ({ pointer, advance }) => [pointer.down(20, 20, touch), advance(0.6), pointer.up()]],
  ['Shift+Enter', ({ slot, key }) => [slot(0).focus(), key('Shift+Enter')]],
  ['Shift+Space', ({ slot, key }) => [slot(0).focus(), ['Shift+Space', 'ArrowRight', 'Space'].forEach(key)]],
  ["a pad's Y", ({ slot, gamepad }) => [slot(0).focus(), gamepad.press('Y')]],
])('%s splits a stack, and does not use it', (_, act) => {
  const [bag, onUse] = [holding(potions(5), null), vi.fn()];
  act(open({ ...bag, onUse }));
  expect(bag.value.value).toEqual([potions(2), potions(3)]);
  expect(onUse).not.toHaveBeenCalled();
});

test('a finger that rests before it drags moves the whole stack', () => {
  const bag = holding(potions(5), null);
  const { pointer, advance, slot } = open(bag);
  pointer.down(20, 20, touch);
  advance(1);
  pointer.move(...middleOf(slot(1)));
  pointer.up();
  expect(bag.value.value).toEqual([null, potions(5)]);
});

test('a slot refuses what it does not accept, by a drop, a swap or a split', () => {
  const [bag, bar] = [holding(sword), holding(potions(2), null)];
  const { drag, click, slot } = open(bag, { ...bar, accepts: (item, index) => item.id === 'potion' && index === 0 });
  drag(0, 1);
  drag(1, 0);
  click(slot(1), { button: 2 });
  expect([bag.value.value, bar.value.value]).toEqual([[sword], [potions(2), null]]);
});

test.each([
  ['uses some', potions(2), [null, potions(2)]],
  ['adds some', potions(8), [potions(3), potions(5)]],
  ['replaces it', sword, [sword, null]],
  ['takes it', null, [null, null]],
])('nothing is made or lost when the game %s during a drag', (_, now, expected) => {
  const bag = holding(potions(5), null);
  const { hud, slot } = open(bag);
  carry(hud, slot(0), middleOf(slot(1)));
  bag.onChange([now, null]);
  hud.advance(0);
  hud.pointer.up();
  expect(bag.value.value).toEqual(expected);
});

test('an item is discarded only over the game, and only with onDiscard', () => {
  const [bag, bar, onDiscard] = [holding(potions(5), null), holding(sword), vi.fn()];
  const { hud, slot } = open({ ...bag, onDiscard }, bar);
  const fling = (from: number, x: number, options = {}) => [carry(hud, slot(from), [x, 20], options), hud.pointer.up()];
  fling(0, 54);
  fling(2, 900);
  fling(0, 900, { shiftKey: true });
  expect(onDiscard.mock.calls).toEqual([[potions(3), 0]]);
  expect([bag.value.value, bar.value.value]).toEqual([[potions(2), null], [sword]]);
});

test("a drop target of the user's gets the item, and a slot takes no drag of theirs", () => {
  const [bag, onDrop] = [holding(sword, null), vi.fn()];
  const hud = renderHud(
    <Panel>
      <Inventory {...bag} />
      <box name="Shop" style={{ size: [50, 50] }} onDrop={onDrop} onDragDetected={() => ({ tag: 'item' })} />
    </Panel>,
  );
  const [shop, slots] = [hud.getByName('Shop'), hud.getAllByName('Slot')];
  carry(hud, slots[0], middleOf(shop));
  hud.pointer.up();
  carry(hud, shop, middleOf(slots[1]));
  hud.pointer.up();
  expect(onDrop.mock.calls[0][0].operation).toMatchObject({ tag: 'item', payload: sword });
  expect(bag.value.value).toEqual([sword, null]);
});

test('a move in a bag of 400 renders two slots', () => {
  const rendered = new Set<number>();
  const items = Array.from({ length: 400 }, (_, id) => ({
    id,
    icon: 'gem.png',
    get name() {
      rendered.add(id);
      return 'Gem';
    },
  }));
  const { drag, getAllByName } = open({ ...holding(...items), columns: 20 });
  expect(getAllByName('Slot').flatMap(({ children }) => children)).toHaveLength(400);
  rendered.clear();
  drag(3, 25);
  expect([...rendered].sort()).toEqual([25, 3]);
});

test('hover, focus and being disabled render nothing, and a disabled bag holds still', () => {
  const [bag, disabled, onRender] = [holding(potions(4), null), signal(false), vi.fn()];
  const hud = renderHud(
    <Profiler id="bag" onRender={onRender}>
      <Inventory {...bag} disabled={disabled} />
    </Profiler>,
  );
  const [slot] = hud.getAllByName('Slot');
  onRender.mockClear();
  hud.click(slot);
  slot.focus();
  disabled.value = true;
  hud.click(slot, { button: 2 });
  expect(onRender).not.toHaveBeenCalled();
});

test('rows wrap in a narrow parent, and scroll past `rows`', () => {
  const hud = renderHud(<Inventory capacity={40} columns={10} rows={2} />, { width: 360 });
  const bag = hud.getByRole('group');
  expect(bag.rect.width).toBeLessThanOrEqual(360);
  expect([bag.rect.height, bag.canvasSize.y]).toEqual([108, 388]);
});

test.each([
  [{ columns: 0 }, 'columns must be a whole number, 1 or more; got 0'],
  [{ capacity: NaN }, 'capacity must be a whole number, 0 or more; got NaN'],
  [{ value: 'sword' }, 'value must be a list of items and nulls; got "sword"'],
  [{ value: [null, potions(1.5)] }, 'value[1].count must be a whole number, 0 or more; got 1.5'],
  [{ value: [{ name: 'Gem' }] }, 'value[0].id must be a string or a number'],
])('%j is refused', (props, message) => {
  expect(() => renderHud(<Inventory {...(props as InventoryProps)} />)).toThrow(`Inventory: ${message}`);
});

test('styles that are written inline render no slot again until they change', () => {
  const onRender = vi.fn(() => 'Gem');
  const items = [Object.defineProperty({ ...sword }, 'name', { get: onRender })];
  const bag = (fontSize: number) => <Inventory value={items} styles={{ count: { fontSize } }} />;
  const hud = renderHud(bag(10));
  onRender.mockClear();
  hud.rerender(bag(10));
  expect(onRender).not.toHaveBeenCalled();
  hud.rerender(bag(12));
  expect(onRender).toHaveBeenCalled();
});
