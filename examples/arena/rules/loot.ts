import { Part } from 'hudframe/physics';
import { addItem } from 'hudframe/widgets';
import { Component } from 'hudframe/world';
import type { Game } from './game.js';
import { distance, shove, towards, type Ground } from './ground.js';
import type { GameItem } from './items.js';
import { leaveSound } from './sounds.js';

/** An item on the ground. It drifts to a hero who comes near, and is picked up by a touch. */
export class Loot extends Component {
  game!: Game;
  item!: GameItem;

  override onLoad(): void {
    const part = this.object.addComponent(Part, { size: [0.9, 1.6, 0.9], anchored: true, canCollide: false });
    part.on('touched', ({ object }) => object === this.game.hero.object && this.collect());
    this.world.after(20, () => this.object.destroy());
  }

  override update(dt: number): void {
    const { object, game } = this;
    const hero = game.hero.object.position;
    const gap = distance(object.position, hero);
    if (gap > 0.5 && gap < 3.5) shove(object, towards(object.position, hero), Math.min(gap, 9 * dt));
  }

  /** It joins its kind on the hotbar, or goes in the bag. */
  private collect(): void {
    const { object, game, item } = this;
    const place = game.hotbar.value.some((held) => held?.id === item.id) ? game.hotbar : game.bag;
    const [slots, left] = addItem(place.value, item);
    if (left) return;
    place.value = slots;
    game.emit('looted', item);
    leaveSound(object, 'chime');
    object.destroy();
  }
}

export function dropLoot(game: Game, at: Ground, item = chooseLoot(game)): void {
  game.spawn('Loot', at).addComponent(Loot, { game, item });
}

function chooseLoot({ items, random }: Game): GameItem {
  return [items.potion, items.storm, items.shield][Math.floor(random() * 3)];
}
