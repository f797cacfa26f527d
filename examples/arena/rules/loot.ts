import { Part } from 'hudframe/physics';
import { Component, registerComponent } from 'hudframe/world';
import type { Game } from './game.js';
import { distance, shove, towards, type Ground } from './ground.js';
import { Hero } from './hero.js';
import { ITEMS, type GameItem } from './items.js';

/** An item on the ground. It drifts to the nearest hero, and is the first one's to touch it. */
export class Loot extends Component {
  static override properties = { item: { replicated: true } };

  item!: GameItem;
  game!: Game;

  override onLoad(): void {
    if (this.object.isReplica) return;
    const part = this.object.addComponent(Part, { size: [0.9, 1.6, 0.9], anchored: true, canCollide: false });
    part.on('touched', ({ object }) => this.offerTo(object.getComponent(Hero)));
    this.world.after(20, () => this.object.destroy());
  }

  override update(dt: number): void {
    const { object, game } = this;
    const hero = !object.isReplica && game.nearestHero(object.position)?.object.position;
    if (!hero) return;
    const gap = distance(object.position, hero);
    if (gap > 0.5 && gap < 3.5) shove(object, towards(object.position, hero), Math.min(gap, 9 * dt));
  }

  private offerTo(hero: Hero | null): void {
    if (!hero || hero.humanoid.isDead || !hero.kit.take(this.item)) return;
    this.game.room.toClient(hero.player, 'looted', this.item.id);
    this.object.destroy();
  }
}
registerComponent('Loot', Loot);

export function dropLoot(game: Game, at: Ground, item = chooseLoot(game)): void {
  game.spawn('Loot', at).addComponent(Loot, { game, item });
}

function chooseLoot({ random }: Game): GameItem {
  return [ITEMS.potion, ITEMS.storm, ITEMS.shield][Math.floor(random() * 3)];
}
