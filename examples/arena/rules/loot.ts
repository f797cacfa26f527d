import { addItem } from 'hudframe/widgets';
import { Component } from 'hudframe/world';
import type { Game } from './game.js';
import { distance, shove, towards, type Ground } from './ground.js';
import type { GameItem } from './items.js';

/** An item on the ground. It drifts to a hero who comes near, and joins its kind on the hotbar or goes in the bag. */
export class Loot extends Component {
  game!: Game;
  item!: GameItem;

  override start(): void {
    this.world.after(20, () => this.object.destroy());
  }

  override update(dt: number): void {
    const { object, game, item } = this;
    const hero = game.hero.object.position;
    const gap = distance(object.position, hero);
    if (gap > 3.5) return;
    if (gap > 1) return shove(object, towards(object.position, hero), 9 * dt);

    const place = game.hotbar.value.some((held) => held?.id === item.id) ? game.hotbar : game.bag;
    const [slots, left] = addItem(place.value, item);
    if (left) return;
    place.value = slots;
    game.emit('looted', item);
    object.destroy();
  }
}

export function dropLoot(game: Game, at: Ground, item = chooseLoot(game)): void {
  game.spawn('Loot', at).addComponent(Loot, { game, item });
}

function chooseLoot({ items, random }: Game): GameItem {
  return [items.potion, items.storm, items.shield][Math.floor(random() * 3)];
}
