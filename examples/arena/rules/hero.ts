import type { Point } from 'hudframe';
import { CharacterBody } from 'hudframe/physics';
import { removeItem } from 'hudframe/widgets';
import { Component, Humanoid, Quat } from 'hudframe/world';
import { Bolt } from './bolt.js';
import type { Game } from './game.js';
import { shove, STILL } from './ground.js';
import { animate } from './rigs.js';
import { soundOn } from './sounds.js';
import type { Turret } from './turret.js';

const SPEED = 8;
const RELOAD = 0.16;
const TURRET_RELOAD = 0.06;
const DASH_SPEED = 42;

export class Hero extends Component {
  game!: Game;
  humanoid!: Humanoid;
  /** The seconds of a dash that are left. */
  dashing = 0;
  private heading: Point = { x: 0, y: -1 };
  private reload = 0;
  private readonly sounds = { shot: soundOn(this.object, 'shot'), wound: soundOn(this.object, 'wound') };

  override onLoad(): void {
    const { game } = this;
    this.humanoid = this.object.addComponent(Humanoid, { walkSpeed: SPEED, jumpHeight: 1.6, gravity: 40 });
    this.object.addComponent(CharacterBody, { size: [1.3, 2.4, 1.3], stepHeight: 0.6 });
    animate(this.object, SPEED);
    this.humanoid.on('died', () => {
      game.emit('blast', this.object.position, 5, '#ff4d6a');
      game.best.value = Math.max(game.best.value, game.score.value);
      this.world.after(1, () => (game.isOver.value = true));
    });
  }

  override update(dt: number): void {
    if (this.humanoid.isDead) return;
    const { move, aim } = this.game.steering;
    const pace = Math.hypot(move.x, move.y);
    if (pace > 0) this.heading = { x: move.x / pace, y: move.y / pace };
    this.humanoid.move([move.x, 0, move.y]);
    shove(this.object, this.dashing > 0 ? this.heading : STILL, DASH_SPEED * Math.min(dt, this.dashing));
    this.dashing = Math.max(0, this.dashing - dt);
    this.reload -= dt;
    this.humanoid.autoRotate = this.reload < -RELOAD;
    this.shoot(aim);
  }

  shoot({ x, y }: Point): void {
    if (this.reload > 0 || !(x || y) || !this.canAct) return;
    const turret = this.humanoid.seat as Turret | null;
    const gun = turret?.object ?? this.object;
    this.reload = turret ? TURRET_RELOAD : RELOAD;
    gun.orientation = Quat.facing([x, 0, y]);
    const bolt = this.game.spawn('Bolt', gun.position);
    bolt.orientation = gun.orientation;
    bolt.addComponent(Bolt, { game: this.game });
    this.sounds.shot.playOneShot({ speed: turret ? 0.7 : 1 });
    turret?.spend();
  }

  /** Uses what lies in a slot of the hotbar. */
  use(slot: number): void {
    const { hotbar } = this.game;
    const item = hotbar.value[slot];
    if (!item || item.cooldown.remaining.value > 0 || !this.canAct) return;
    item.cooldown.remaining.value = item.cooldown.duration;
    if (item.count) hotbar.value = removeItem(hotbar.value, slot);
    item.effect(this.game);
  }

  hurt(amount: number): void {
    if (this.dashing > 0 || this.humanoid.takeDamage(amount) === 0) return;
    this.game.emit('hit', this.object, amount, 'wound');
    this.sounds.wound.playOneShot();
    this.world.camera!.shake({ time: 0.3, angle: 0.7 });
  }

  private get canAct(): boolean {
    return !this.humanoid.isDead && !this.world.paused;
  }
}
