import { addKey } from 'hudframe/locale';
import { Component, Humanoid, registerComponent } from 'hudframe/world';
import type { Game } from './game.js';
import { distance, shove, towards, type Ground } from './ground.js';
import { dropLoot } from './loot.js';

/** `luck` is the chance of loot. */
export const SPECIES = {
  slime: {
    name: addKey('Slime'),
    health: 34,
    speed: 3.2,
    damage: 7,
    radius: 0.8,
    height: 2,
    luck: 0.2,
    color: '#6fdc5a',
  },
  imp: { name: addKey('Imp'), health: 22, speed: 6, damage: 5, radius: 0.6, height: 2.6, luck: 0.15, color: '#ff5d55' },
  golem: {
    name: addKey('Golem'),
    health: 420,
    speed: 2.8,
    damage: 22,
    radius: 1.7,
    height: 4.8,
    luck: 1,
    color: '#8d7fd6',
  },
};

export type Species = (typeof SPECIES)[keyof typeof SPECIES];

export class Monster extends Component {
  static override properties = { species: { replicated: true }, frozen: { replicated: true } };

  game!: Game;
  species!: Species;
  humanoid!: Humanoid;
  /** The seconds for which it cannot move or bite. */
  frozen = 0;
  private rest = 0.5;
  /** How fast it is flying back from a blow. */
  private recoil = 0;

  override onLoad(): void {
    if (this.object.isReplica) return;
    const { health, speed } = this.species;
    const might = 1 + this.game.wave * 0.07;
    this.humanoid = this.object.addComponent(Humanoid, {
      maxHealth: Math.round(health * might),
      walkSpeed: speed * might,
    });
  }

  override update(dt: number): void {
    const { object, species, game } = this;
    if (object.isReplica) return;
    const hero = game.nearestHero(object.position);
    const prey = (hero ?? this).object.position;
    const way = towards(object.position, prey);
    const isNear = distance(object.position, prey) < species.radius + 0.8;
    this.frozen = Math.max(0, this.frozen - dt);
    this.rest -= dt;
    const isAwake = this.frozen === 0 && hero !== undefined;
    this.humanoid.move(isAwake && !isNear ? [way.x, 0, way.y] : [0, 0, 0]);
    if (isAwake && isNear && this.rest <= 0) {
      hero.hurt(species.damage);
      this.rest = 0.9;
      this.recoil = 8;
    }

    shove(object, way, -this.recoil * dt);
    this.recoil *= Math.exp(-8 * dt);
    for (const other of monstersNear(game, object.position, species.radius + 0.4)) {
      if (other !== this) shove(object, towards(other.object.position, object.position), 4 * dt);
    }
  }

  hurt(amount: number, knockback: number, isCritical = false): void {
    const { object, species, game } = this;
    this.recoil = knockback / Math.max(1, species.radius ** 2);
    this.humanoid.takeDamage(amount);
    game.room.toAll('hit', { target: object, amount, kind: isCritical ? 'critical' : 'normal' });
    if (!this.humanoid.isDead) return;
    game.score += species.health * 5;
    game.best = Math.max(game.best, game.score);
    game.room.toAll('blast', { at: object.position, radius: species.radius * 2, color: species.color });
    if (game.random() < species.luck) dropLoot(game, object.position);
    game.room.toAll('slain', object.position);
    object.destroy();
  }
}
registerComponent('Monster', Monster);

export function monstersNear({ world }: Game, at: Ground, reach: number): Monster[] {
  return world
    .findAll(Monster)
    .map((object) => object.getComponent(Monster)!)
    .filter(({ object, species }) => distance(object.position, at) < reach + species.radius);
}
