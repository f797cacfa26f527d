import { signal } from 'hudframe';
import { addListener, type AudioListener } from 'hudframe/audio';
import { createPhysics, Part } from 'hudframe/physics';
import type { ChatMessage, Slots } from 'hudframe/widgets';
import { Camera, Component, World, type GameObject } from 'hudframe/world';
import { STILL, type Ground } from './ground.js';
import { Hero } from './hero.js';
import { createItems, type GameItem } from './items.js';
import { createRandom } from './random.js';
import { Turret } from './turret.js';
import { Waves } from './waves.js';

const padded = (items: GameItem[], length: number): Slots<GameItem> =>
  Array.from({ length }, (_, i) => items[i] ?? null);

/** What the view and the HUD show, and what the controls steer. */
export class Game extends Component<{
  hit: [target: GameObject, amount: number, kind: 'normal' | 'critical' | 'wound' | 'heal'];
  blast: [at: Ground, radius: number, color: string];
  looted: [item: GameItem];
}> {
  readonly wave = signal(0);
  readonly score = signal(0);
  readonly best = signal(0);
  readonly isOver = signal(false);
  readonly hotbar = signal<Slots<GameItem>>([]);
  readonly bag = signal<Slots<GameItem>>([]);
  readonly chat = signal<readonly ChatMessage[]>([]);
  /** The world stands still while one is open. */
  readonly menu = signal<'bag' | 'pause' | null>(null);
  readonly uiScale = signal(1);
  readonly steering = { move: STILL, aim: STILL };
  readonly items = createItems();
  /** It goes with the hero and faces north, so that left is the left of the screen. */
  readonly listener: AudioListener = addListener(this.object);
  random = Math.random;
  /** Holds all that one try makes, so that the next can clear it away. */
  round!: GameObject;
  hero!: Hero;

  restart(): void {
    this.round?.destroy();
    this.round = this.world.spawn('Round');
    this.round.addComponent(Waves, { game: this });
    this.hero = this.spawn('Hero', { x: 0, z: 0 }).addComponent(Hero, { game: this });
    const turret = { shape: 'cylinder', size: [2.6, 1, 2.6], anchored: true } as const;
    this.spawn('Turret', { x: -8, z: 3 }).addComponent(Turret, turret);
    this.world.localPlayer!.character = this.hero.object;

    const { dash, quake, frost, potion } = this.items;
    for (const { cooldown } of Object.values(this.items)) cooldown.remaining.value = 0;
    this.hotbar.value = padded([dash, quake, frost, potion], 6);
    this.bag.value = padded([], 10);
    this.wave.value = this.score.value = 0;
    this.isOver.value = false;
  }

  override update(dt: number): void {
    this.object.position = this.hero.object.position;
    for (const { cooldown } of Object.values(this.items))
      cooldown.remaining.value = Math.max(0, cooldown.remaining.value - dt);
  }

  /** The view picks a model by the object's name. */
  spawn(name: string, { x, z }: Ground): GameObject {
    return this.world.spawn(name, { parent: this.round, position: [x, 0, z] });
  }

  say(name: string, text: string, color = '#7cd4ff'): void {
    this.chat.value = [...this.chat.value, { id: this.chat.value.length, name, text, color }];
  }

  toggle(menu: 'bag' | 'pause'): void {
    this.menu.value = this.menu.value === menu || this.isOver.value ? null : menu;
  }
}

export async function createGame(seed: number): Promise<Game> {
  const world = new World();
  await createPhysics(world);
  world.spawn('Floor', { position: [0, -1, 0] }).addComponent(Part, { size: [60, 2, 60], anchored: true });
  const subject = world.addPlayer('Robin', { local: true });
  world.spawn('Camera').addComponent(Camera, { preset: 'topDown', subject, distance: 27, pitch: -48 });
  const game = world.spawn('Game').addComponent(Game, { random: createRandom(seed) });
  game.restart();
  return game;
}
