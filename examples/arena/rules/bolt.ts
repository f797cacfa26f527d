import { Component } from 'hudframe/world';
import type { Game } from './game.js';
import { monstersNear } from './monster.js';

const SPEED = 30;

/** A hero's shot. It flies the way it faces, in fixed steps, so that a slow frame cannot carry it through a monster. */
export class Bolt extends Component {
  game!: Game;
  private life = 0.6;

  override physicsUpdate(dt: number): void {
    const { object, game } = this;
    object.position = object.toWorld([0, 0, -SPEED * dt]);
    const [struck] = monstersNear(game, object.position, 0.5);
    const isCritical = struck && game.random() < 0.15;
    struck?.hurt((10 + game.random() * 5) * (isCritical ? 3 : 1), 7, isCritical);
    if (struck || (this.life -= dt) < 0) object.destroy();
  }
}
