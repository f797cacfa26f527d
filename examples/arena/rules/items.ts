import { addKey, signal, type Signal } from 'hudframe';
import type { Item } from 'hudframe/widgets';
import { ForceField } from 'hudframe/world';
import * as icons from '../icons/index.js';
import type { Game } from './game.js';
import { monstersNear, type Monster } from './monster.js';

/** An ability, or with a `count`, something that is used up. */
export interface GameItem extends Item {
  readonly icon: string;
  readonly color: string;
  readonly cooldown: { readonly remaining: Signal<number>; readonly duration: number };
  effect(game: Game): void;
}

/** Sends a ring out from the hero, and gives the monsters in it. */
function blast(game: Game, radius: number, color: string): Monster[] {
  const { position } = game.hero.object;
  game.emit('blast', position, radius, color);
  game.world.camera!.shake({ time: 0.35, angle: radius / 14 });
  return monstersNear(game, position, radius);
}

const EFFECTS = {
  dash(game) {
    blast(game, 2, '#4fe0c0');
    game.hero.dashing = 0.18;
  },
  quake(game) {
    for (const monster of blast(game, 6, '#ff8a3c')) monster.hurt(26 + game.random() * 12, 34);
  },
  frost(game) {
    for (const monster of blast(game, 9, '#a8e4ff')) monster.frozen = 3;
  },
  potion(game) {
    game.hero.humanoid.health += 40;
    game.emit('hit', game.hero.object, 40, 'heal');
  },
  storm(game) {
    for (const monster of blast(game, 14, '#ffd84d')) monster.hurt(70 + game.random() * 30, 12, true);
  },
  shield(game) {
    game.hero.object.addComponent(ForceField, { timeLeft: 5 });
  },
} satisfies Record<string, GameItem['effect']>;

function item(id: keyof typeof EFFECTS, name: string, color: string, duration: number, count?: number): GameItem {
  return { id, name, color, count, icon: icons[id], cooldown: { remaining: signal(0), duration }, effect: EFFECTS[id] };
}

export const createItems = () => ({
  dash: item('dash', addKey('Dash'), '#2f9e8f', 2),
  quake: item('quake', addKey('Quake'), '#c2571d', 5),
  frost: item('frost', addKey('Frost'), '#3c8fd6', 9),
  potion: item('potion', addKey('Potion'), '#ff4d6a', 3, 1),
  storm: item('storm', addKey('Storm'), '#ffc233', 3, 1),
  shield: item('shield', addKey('Shield'), '#a47bff', 6, 1),
});
