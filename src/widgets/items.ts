import type { Color, ImageSource } from '../index.js';
import { badProp, checkWhole } from './bad-prop.js';
import type { CooldownTime } from './cooldown.js';

/** What lies in a slot. Fields of your own travel with it. */
export interface Item {
  /** Its kind. Items with the same `id` stack. */
  readonly id: string | number;
  /** For a screen reader, and shown if it has no icon. */
  readonly name: string;
  readonly icon?: ImageSource;
  /** How many there are. With neither this nor `maxStack`, it is one thing that does not stack. */
  readonly count?: number;
  /** The most that stack in one slot. Default: no limit. */
  readonly maxStack?: number;
  /** A glow behind it, as for rarity. */
  readonly color?: Color;
  /** While time remains, it is shaded and cannot be used. */
  readonly cooldown?: CooldownTime;
}

/** The contents of a bag or a hotbar, with `null` for an empty slot. */
export type Slots<T extends Item = Item> = readonly (T | null)[];

export const countOf = (item: Item): number => item.count ?? 1;
export const halfOf = (item: Item): number => Math.ceil(countOf(item) / 2);
const limitOf = (item: Item): number => item.maxStack ?? (item.count === undefined ? 1 : Infinity);

/** `count` of an item, which is the very same object if that is all of it. */
export function portionOf<T extends Item>(item: T, count: number): T {
  return count === countOf(item) ? item : { ...item, count };
}

function without<T extends Item>(item: T, count: number): T | null {
  return count < countOf(item) ? portionOf(item, countOf(item) - count) : null;
}

/** How many of `item` can join what a slot holds. */
function roomFor(item: Item, held: Item): number {
  return held.id === item.id ? Math.max(0, limitOf(held) - countOf(held)) : 0;
}

export function checkItem(caller: string, prop: string, item: Item): void {
  if (item?.id === undefined) throw badProp(caller, `${prop}.id`, 'a string or a number', undefined);
  checkWhole(caller, `${prop}.count`, item.count, 0);
  if (item.maxStack !== Infinity) checkWhole(caller, `${prop}.maxStack`, item.maxStack, 1);
}

/**
 * Moves a stack, or `count` of it. It fills an empty slot, joins its own kind as far as there is room, and otherwise
 * swaps, which a part of a stack cannot. Returns both lists, which are the ones given if nothing moved. To move within
 * one list, pass it twice.
 */
export function moveItem<T extends Item>(
  source: Slots<T>,
  from: number,
  target: Slots<T>,
  to: number,
  count?: number,
): readonly [source: Slots<T>, target: Slots<T>] {
  checkWhole('moveItem', 'count', count, 0);
  const [item, held] = [source[from], target[to]];
  if (!item || !(to in target) || (source === target && from === to)) return [source, target];
  const taken = Math.min(count ?? Infinity, countOf(item));
  const joining = held ? Math.min(taken, roomFor(item, held)) : taken;
  if (joining === 0 && taken < countOf(item)) return [source, target];
  const [left, put] =
    joining === 0
      ? [held ?? null, item]
      : [without(item, joining), held ? portionOf(held, countOf(held) + joining) : portionOf(item, joining)];
  const filled = target.with(to, put);
  if (source !== target) return [source.with(from, left), filled];
  const both = filled.with(from, left);
  return [both, both];
}

/** Moves half of a stack, rounded up, to the next empty slot. With none, or nothing to halve, it returns `slots`. */
export function splitItem<T extends Item>(slots: Slots<T>, index: number): Slots<T> {
  const item = slots[index];
  if (!item || countOf(item) < 2) return slots;
  const after = slots.findIndex((held, i) => !held && i > index);
  return moveItem(slots, index, slots, after < 0 ? slots.findIndex((held) => !held) : after, halfOf(item))[0];
}

/** Adds loot: to the stacks of its kind first, then to empty slots. Also returns what did not fit, or `null`. */
export function addItem<T extends Item>(slots: Slots<T>, item: T): readonly [slots: Slots<T>, left: T | null] {
  checkItem('addItem', 'item', item);
  let left = countOf(item);
  const take = (room: number): number => {
    const taken = Math.min(left, room);
    left -= taken;
    return taken;
  };
  const added = slots
    .map((held) => held && portionOf(held, countOf(held) + take(roomFor(item, held))))
    .map((held) => held ?? (left > 0 ? portionOf(item, take(limitOf(item))) : null));
  return [left === countOf(item) ? slots : added, left > 0 ? portionOf(item, left) : null];
}

/** Takes `count` from a slot, or all that it holds if that is fewer. */
export function removeItem<T extends Item>(slots: Slots<T>, index: number, count: number = 1): Slots<T> {
  checkWhole('removeItem', 'count', count, 0);
  const item = slots[index];
  return item ? slots.with(index, without(item, count)) : slots;
}
