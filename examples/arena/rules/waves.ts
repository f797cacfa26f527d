import { addKey } from 'hudframe/locale';
import { Component } from 'hudframe/world';
import type { Game } from './game.js';
import { ARENA_RADIUS, around, type Ground } from './ground.js';
import { Monster, SPECIES, type Species } from './monster.js';

export function summon(game: Game, species: Species, at: Ground): Monster {
  game.room.toAll('blast', { at, radius: species.radius * 2, color: species.color });
  return game.spawn(species.name, at).addComponent(Monster, { game, species });
}

/** Lets monsters in one by one, and starts a larger wave when the last has fallen. */
export class Waves extends Component {
  game!: Game;
  private waiting: Species[] = [];

  override start(): void {
    const { game, world } = this;
    world.every(0.4, () => {
      const next = this.waiting.shift();
      if (next) summon(game, next, around(game.random() * 2 * Math.PI, ARENA_RADIUS - 2));
      else if (!world.find(Monster)) this.beginWave();
    });
  }

  private beginWave(): void {
    const { game } = this;
    const wave = ++game.wave;
    const golems = wave % 3 === 0 ? wave / 3 : 0;
    this.waiting = [
      ...Array<Species>(golems).fill(SPECIES.golem),
      ...Array.from({ length: 2 + wave * 3 }, (_, i) => (wave > 1 && i % 3 === 0 ? SPECIES.imp : SPECIES.slime)),
    ];
    const text = golems ? addKey('The ground shakes. A golem!') : addKey('Here come {0} more!');
    if (wave > 1) game.room.toAll('herald', { text, values: [this.waiting.length] });
  }
}
