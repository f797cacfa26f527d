import { addKey } from 'hudframe/locale';

export const HOTBAR_SLOTS = 6;
export const BAG_SLOTS = 10;
export const ITEM_IDS = ['dash', 'quake', 'frost', 'potion', 'storm', 'shield'] as const;

export type ItemId = (typeof ITEM_IDS)[number];

/** An ability, or with a `count`, something that is used up. It is plain data, so that it can be replicated. */
export interface GameItem {
  readonly id: ItemId;
  readonly name: string;
  readonly color: string;
  /** The seconds of its cooldown. */
  readonly wait: number;
  readonly count?: number;
}

export const ITEMS: Readonly<Record<ItemId, GameItem>> = {
  dash: { id: 'dash', name: addKey('Dash'), color: '#2f9e8f', wait: 2 },
  quake: { id: 'quake', name: addKey('Quake'), color: '#c2571d', wait: 5 },
  frost: { id: 'frost', name: addKey('Frost'), color: '#3c8fd6', wait: 9 },
  potion: { id: 'potion', name: addKey('Potion'), color: '#ff4d6a', wait: 3, count: 1 },
  storm: { id: 'storm', name: addKey('Storm'), color: '#ffc233', wait: 3, count: 1 },
  shield: { id: 'shield', name: addKey('Shield'), color: '#a47bff', wait: 6, count: 1 },
};
