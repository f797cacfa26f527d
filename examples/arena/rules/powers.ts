import { ForceField } from 'hudframe/world';
import type { Hero } from './hero.js';
import type { ItemId } from './items.js';
import { monstersNear, type Monster } from './monster.js';

/** Sends a ring out from a hero, and gives the monsters in it. */
function blast({ game, object }: Hero, radius: number, color: string): Monster[] {
  game.room.toAll('blast', { at: object.position, radius, color, caster: object });
  return monstersNear(game, object.position, radius);
}

/** What each item does for the hero who uses it. */
export const POWERS: Readonly<Record<ItemId, (hero: Hero) => void>> = {
  dash(hero) {
    blast(hero, 2, '#4fe0c0');
    hero.dashing = 0.18;
  },
  quake(hero) {
    for (const monster of blast(hero, 6, '#ff8a3c')) monster.hurt(26 + hero.game.random() * 12, 34);
  },
  frost(hero) {
    for (const monster of blast(hero, 9, '#a8e4ff')) monster.frozen = 3;
  },
  potion({ game, humanoid, object }) {
    humanoid.health += 40;
    game.room.toAll('hit', { target: object, amount: 40, kind: 'heal' });
  },
  storm(hero) {
    for (const monster of blast(hero, 14, '#ffd84d')) monster.hurt(70 + hero.game.random() * 30, 12, true);
  },
  shield({ object }) {
    object.addComponent(ForceField, { timeLeft: 5 });
  },
};
