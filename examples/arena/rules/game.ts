import { addKey } from 'hudframe/locale';
import type { Room } from 'hudframe/net';
import { Component, ForceField, registerComponent, type GameObject, type Player } from 'hudframe/world';
import type { Events } from '../events.js';
import { distance, type Ground } from './ground.js';
import { Hero, ROBES } from './hero.js';
import { Turret } from './turret.js';
import { Waves } from './waves.js';

/** The tag of what the view shows. It picks a model by the object's name. */
export const FIGURE = 'figure';

/** The fight that a room's players share. A client's copy has only the replicated properties. */
export class Game extends Component {
  static override properties = { wave: { replicated: true }, score: { replicated: true }, best: { replicated: true } };

  wave = 0;
  score = 0;
  best = 0;
  room!: Room<Events>;
  random = Math.random;
  /** Holds all that one try makes, so that the next can clear it away. */
  round!: GameObject;
  turret!: Turret;

  get heroes(): Hero[] {
    return this.world.players.flatMap(({ character }) => character?.getComponent(Hero) ?? []);
  }

  /** Gives a player a new hero. With others still standing the fight goes on, and with none it starts over. */
  enter(player: Player): void {
    const robe = player.character?.getComponent(Hero)?.robe ?? this.freeRobe();
    player.character?.destroy();
    const isUnderWay = this.heroes.some(({ humanoid }) => !humanoid.isDead);
    if (!isUnderWay) this.restart();
    // Outside the round, so that those who have fallen stay down until they ask.
    player.character = this.world.spawn('Hero', { position: [robe * 3, 0, 0], tags: [FIGURE] });
    player.character.addComponent(Hero, { game: this, player, robe });
    if (isUnderWay) player.character.addComponent(ForceField, { timeLeft: 3 });
    this.room.toClient(player, 'herald', { text: addKey('Welcome to the arena!') });
  }

  spawn(name: string, { x, z }: Ground): GameObject {
    return this.world.spawn(name, { parent: this.round, position: [x, 0, z], tags: [FIGURE] });
  }

  /** Of those who are alive. */
  nearestHero(to: Ground): Hero | undefined {
    const gap = ({ object }: Hero): number => distance(object.position, to);
    return this.heroes.filter(({ humanoid }) => !humanoid.isDead).sort((a, b) => gap(a) - gap(b))[0];
  }

  private restart(): void {
    this.round?.destroy();
    this.round = this.world.spawn('Round');
    this.round.addComponent(Waves, { game: this });
    const turret = { shape: 'cylinder', size: [2.6, 1, 2.6], anchored: true } as const;
    this.turret = this.spawn('Turret', { x: -8, z: 3 }).addComponent(Turret, turret);
    this.wave = this.score = 0;
  }

  private freeRobe(): number {
    const { heroes } = this;
    const free = ROBES.findIndex((_, index) => heroes.every(({ robe }) => robe !== index));
    return free < 0 ? heroes.length % ROBES.length : free;
  }
}
registerComponent('Game', Game);
