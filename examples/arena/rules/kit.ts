import { addItem, removeItem, type Slots } from 'hudframe/widgets';
import { Component, registerComponent } from 'hudframe/world';
import { BAG_SLOTS, HOTBAR_SLOTS, ITEM_IDS, ITEMS, type GameItem, type ItemId } from './items.js';

type Stack = Pick<GameItem, 'id' | 'count'> | null;

/** Where a player wants their items. */
export interface Layout {
  readonly hotbar: readonly Stack[];
  readonly bag: readonly Stack[];
}

const OWNER = { replicated: 'owner' } as const;

const padded = (items: GameItem[], length: number): Slots<GameItem> =>
  Array.from({ length }, (_, i) => items[i] ?? null);

const total = ({ hotbar, bag }: Layout, id: ItemId): number =>
  [...hotbar, ...bag].reduce((sum, stack) => sum + (stack?.id === id ? (stack.count ?? 1) : 0), 0);

/** An ability has no count, and all else has one. */
const isSound = (stack: Stack): boolean => !stack || !stack.count === !ITEMS[stack.id].count;

const itemOf = (stack: Stack): GameItem | null => stack && { ...ITEMS[stack.id], ...stack };

/** What a hero carries. No other player is told of it. */
export class Kit extends Component {
  static override properties = { hotbar: OWNER, bag: OWNER, cooldowns: OWNER };

  hotbar = padded([ITEMS.dash, ITEMS.quake, ITEMS.frost, ITEMS.potion], HOTBAR_SLOTS);
  bag = padded([], BAG_SLOTS);
  /** The seconds that are left, of those that are running. */
  cooldowns: Partial<Record<ItemId, number>> = {};

  override update(dt: number): void {
    const running = Object.entries(this.cooldowns);
    if (this.object.isReplica || running.length === 0) return;
    this.cooldowns = Object.fromEntries(running.filter(([, left]) => left > dt).map(([id, left]) => [id, left - dt]));
  }

  /** Gives what lies in a slot of the hotbar if it is ready, and starts its cooldown. */
  spend(slot: number): GameItem | null {
    const item = this.hotbar[slot];
    if (!item || this.cooldowns[item.id]) return null;
    this.cooldowns = { ...this.cooldowns, [item.id]: item.wait };
    if (item.count) this.hotbar = removeItem(this.hotbar, slot);
    return item;
  }

  /** It joins its kind on the hotbar, or goes in the bag. Tells whether there was room. */
  take(item: GameItem): boolean {
    const place = this.hotbar.some((held) => held?.id === item.id) ? 'hotbar' : 'bag';
    const [slots, left] = addItem(this[place], item);
    if (!left) this[place] = slots;
    return !left;
  }

  /** Ignores a layout that would make an item, or lose one that was picked up while it was on its way. */
  arrange(layout: Layout): void {
    const isSame = ITEM_IDS.every((id) => total(layout, id) === total(this, id));
    if (!isSame || ![...layout.hotbar, ...layout.bag].every(isSound)) return;
    this.hotbar = layout.hotbar.map(itemOf);
    this.bag = layout.bag.map(itemOf);
  }
}
registerComponent('Kit', Kit);
