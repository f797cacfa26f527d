import type { Point } from 'hudframe';
import { CharacterBody } from 'hudframe/physics';
import { Component, Humanoid, Quat, registerComponent, type Player } from 'hudframe/world';
import { Bolt } from './bolt.js';
import type { Game } from './game.js';
import { AT_REST, shove, STILL, type Steering } from './ground.js';
import { Kit } from './kit.js';
import { POWERS } from './powers.js';
import type { Turret } from './turret.js';

export const HERO_SPEED = 8;
const RELOAD = 0.16;
const TURRET_RELOAD = 0.06;
const DASH_SPEED = 42;
/** The seconds for which steering holds, so that a player who is cut off does not run on. */
const STEERING_LIFE = 1;

/** The colours that tell players apart. */
export const ROBES = [
  { cloth: '#3f7dff', dark: '#2f55d4', light: '#7cd4ff' },
  { cloth: '#f055b4', dark: '#b8338c', light: '#ffa3dc' },
  { cloth: '#1fc2b0', dark: '#138a86', light: '#7df5dc' },
  { cloth: '#eef0fa', dark: '#aab0d0', light: '#e4e6ff' },
];

/** On the server, where a player always has one. */
export const heroOf = (player: Player): Hero => player.character!.getComponent(Hero)!;

export class Hero extends Component {
  static override properties = { robe: { replicated: true }, hasFallen: { replicated: true } };

  /** An index of `ROBES`. */
  robe = 0;
  /** It has been dead for a moment, and its player may try again. */
  hasFallen = false;
  game!: Game;
  player!: Player;
  humanoid!: Humanoid;
  kit!: Kit;
  /** The seconds of a dash that are left. */
  dashing = 0;
  private steering = AT_REST;
  private steeredAt = 0;
  private heading: Point = { x: 0, y: -1 };
  private reload = 0;

  override onLoad(): void {
    const { game, object } = this;
    if (object.isReplica) return;
    this.humanoid = object.addComponent(Humanoid, {
      walkSpeed: HERO_SPEED,
      jumpHeight: 1.6,
      gravity: 40,
      healthDisplayType: 'always',
    });
    object.addComponent(CharacterBody, { size: [1.3, 2.4, 1.3], stepHeight: 0.6 });
    this.kit = object.addComponent(Kit);
    this.humanoid.on('died', () => {
      game.room.toAll('blast', { at: object.position, radius: 5, color: '#ff4d6a' });
      this.world.after(1, () => (this.hasFallen = true));
    });
  }

  override update(dt: number): void {
    if (this.object.isReplica || this.humanoid.isDead) return;
    const { move, aim } = this.world.time - this.steeredAt < STEERING_LIFE ? this.steering : AT_REST;
    const pace = Math.hypot(move.x, move.y);
    if (pace > 0.01) this.heading = { x: move.x / pace, y: move.y / pace };
    this.humanoid.move([move.x, 0, move.y]);
    shove(this.object, this.dashing > 0 ? this.heading : STILL, DASH_SPEED * Math.min(dt, this.dashing));
    this.dashing = Math.max(0, this.dashing - dt);
    this.reload -= dt;
    this.humanoid.autoRotate = this.reload < -RELOAD;
    this.shoot(aim);
  }

  steer(steering: Steering): void {
    this.steering = steering;
    this.steeredAt = this.world.time;
  }

  shoot({ x, y }: Point): void {
    if (this.reload > 0 || Math.hypot(x, y) < 0.01 || !this.canAct) return;
    const turret = this.humanoid.seat as Turret | null;
    const gun = turret?.object ?? this.object;
    this.reload = turret ? TURRET_RELOAD : RELOAD;
    gun.orientation = Quat.facing([x, 0, y]);
    const bolt = this.game.spawn('Bolt', gun.position);
    bolt.orientation = gun.orientation;
    bolt.addComponent(Bolt, { game: this.game });
    this.game.room.toAll('shot', { hero: this.object, isTurret: turret !== null });
    turret?.spend();
  }

  /** Uses what lies in a slot of the hotbar. */
  use(slot: number): void {
    const item = this.canAct && this.kit.spend(slot);
    if (item) POWERS[item.id](this);
  }

  hurt(amount: number): void {
    if (this.dashing > 0 || this.humanoid.takeDamage(amount) === 0) return;
    this.game.room.toAll('hit', { target: this.object, amount, kind: 'wound' });
  }

  private get canAct(): boolean {
    return !this.humanoid.isDead && !this.world.paused;
  }
}
registerComponent('Hero', Hero);
