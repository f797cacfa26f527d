import fc from 'fast-check';
import { addItem, moveItem, removeItem, splitItem, type Item, type Slots } from 'hudframe/widgets';
import { expect, test } from 'vitest';

const sword: Item = { id: 'sword', name: 'Sword' };
const potions = (count: number): Item => ({ id: 'potion', name: 'Potion', count, maxStack: 10 });
const coins = (count: number): Item => ({ id: 'coin', name: 'Coin', count });

test.each([
  ['moves to an empty slot', [sword, null], undefined, [null, sword]],
  ['swaps with another kind', [sword, potions(2)], undefined, [potions(2), sword]],
  ['joins its kind', [coins(700), coins(900)], undefined, [null, coins(1600)]],
  ['leaves behind what does not fit', [potions(6), potions(7)], undefined, [potions(3), potions(10)]],
  ['swaps with a full stack', [potions(6), potions(10)], undefined, [potions(10), potions(6)]],
  ['does not stack without a count', [sword, sword], undefined, [sword, sword]],
  ['moves in part', [potions(6), null], 2, [potions(4), potions(2)]],
  ['does not swap in part', [potions(6), sword], 2, [potions(6), sword]],
  ['moves when it has run out', [potions(0), null], undefined, [null, potions(0)]],
])('an item %s', (_, slots, count, expected) => {
  expect(moveItem(slots, 0, slots, 1, count)).toEqual([expected, expected]);
});

test('a split goes to the next empty slot, round the end, and nowhere in a full bag', () => {
  expect(splitItem([null, potions(5), sword, null], 1)).toEqual([null, potions(2), sword, potions(3)]);
  expect(splitItem([null, potions(2)], 1)).toEqual([potions(1), potions(1)]);
  const full = [potions(5)];
  expect(splitItem(full, 0)).toBe(full);
});

test('loot tops up stacks before it takes empty slots, and the rest is handed back', () => {
  expect(addItem([null, potions(8)], potions(3))).toEqual([[potions(1), potions(10)], null]);
  expect(addItem([null, potions(8), sword], potions(15))).toEqual([[potions(10), potions(10), sword], potions(3)]);
});

test('a count that is no whole number is refused', () => {
  expect(() => removeItem([sword], 0, -1)).toThrow(
    '[bad-argument] removeItem: count must be a whole number, 0 or more; got -1',
  );
  expect(() => moveItem([sword], 0, [null], 0, 0.5)).toThrow(/bad-argument.*got 0\.5/);
  expect(() => addItem([null], coins(NaN))).toThrow('[bad-argument] addItem: item.count must be');
});

test('no run of moves, splits, additions and removals loses an item, makes one, or overfills a stack', () => {
  const upTo = (max: number) => fc.integer({ min: 1, max });
  const item = fc.oneof(fc.constant(sword), upTo(10).map(potions), upTo(99).map(coins));
  const bag = fc.array(fc.option(item, { freq: 3 }), { minLength: 3, maxLength: 5 });
  const index = fc.integer({ min: -1, max: 5 });
  const step = fc.record({
    kind: fc.constantFrom('move', 'move', 'split', 'add', 'remove'),
    a: fc.nat(1),
    b: fc.nat(1),
    from: index,
    to: index,
    count: fc.option(fc.nat(12), { nil: undefined, freq: 2 }),
    loot: fc.oneof(item, upTo(40).map(potions)),
  });
  const totals = (all: Slots) =>
    ['sword', 'potion', 'coin'].map((id) => all.reduce((sum, it) => sum + (it?.id === id ? (it.count ?? 1) : 0), 0));
  const property = fc.property(bag, bag, fc.array(step, { maxLength: 30, size: 'max' }), (first, second, steps) => {
    const bags: Slots[] = [first, second];
    const given = bags.flat();
    const taken: (Item | null)[] = [];
    for (const { kind, a, b, from, to, count, loot } of steps) {
      bags.forEach((slots) => Object.freeze(slots).forEach(Object.freeze));
      const held = bags[a][from];
      if (kind === 'move') [bags[a], bags[b]] = moveItem(bags[a], from, bags[b], to, count);
      else if (kind === 'split') bags[a] = splitItem(bags[a], from);
      else if (kind === 'add') {
        given.push(loot);
        [bags[a], taken[taken.length]] = addItem(bags[a], loot);
      } else {
        if (held) taken.push({ ...held, count: Math.min(count ?? 1, held.count ?? 1) });
        bags[a] = removeItem(bags[a], from, count);
      }
      expect(totals([...bags.flat(), ...taken])).toEqual(totals(given));
      const isSound = (it: Item | null) =>
        !it || ((it.count ?? 1) >= 1 && (it.count ?? 1) <= (it.maxStack ?? Infinity));
      expect(bags.flat().every(isSound)).toBe(true);
    }
    expect(bags.map(({ length }) => length)).toEqual([first.length, second.length]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
