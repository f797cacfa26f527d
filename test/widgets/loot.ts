import { signal, type HudElement } from 'hudframe';
import type { renderHud } from 'hudframe/testing';
import type { Item, Slots } from 'hudframe/widgets';

export const sword: Item = { id: 'sword', name: 'Sword', icon: 'sword.png' };
export const potions = (count: number): Item => ({ id: 'potion', name: 'Potion', icon: 'p.png', count, maxStack: 10 });

/** Props that keep a widget's items in a signal. */
export function holding(...items: Slots) {
  const value = signal(items as Slots);
  return { value, onChange: (next: Slots) => void (value.value = next) };
}

export const middleOf = ({ rect }: HudElement) => [rect.x + rect.width / 2, rect.y + rect.height / 2] as const;

/** Picks up what is in a slot, and holds it over a point. */
export function carry(
  hud: ReturnType<typeof renderHud>,
  from: HudElement,
  to: readonly [number, number],
  options = {},
) {
  hud.pointer.down(...middleOf(from), options);
  hud.pointer.move(...to, options);
}
