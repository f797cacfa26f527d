import { signal } from 'hudframe';
import { addListener, type AudioListener } from 'hudframe/audio';
import { connect, type GameClient, type Loopback } from 'hudframe/net';
import type { Camera, World } from 'hudframe/world';
import { events, type Events } from '../events.js';
import { Hero } from '../rules/hero.js';
import { createCamera } from './camera.js';
import { Intents } from './intents.js';
import { addRigs } from './rigs.js';
import { playSounds } from './sounds.js';

/** One player's side of the game: the connection, and all that the server need not know. */
export class Local {
  readonly menu = signal<'bag' | 'pause' | null>(null);
  readonly uiScale = signal(1);
  /** The copy of the room's world. */
  readonly world: World;
  readonly intents: Intents;
  readonly camera: Camera;
  /** It goes with the hero and faces north, so that left is the left of the screen. */
  readonly listener: AudioListener;

  constructor(
    readonly client: GameClient<Events>,
    readonly isAlone: boolean,
  ) {
    this.world = client.world;
    this.intents = new Intents(client);
    this.camera = createCamera(client);
    this.listener = addListener(this.world.spawn('Ears'));
    playSounds(client);
  }

  get hero(): Hero | null {
    return this.client.player?.character?.getComponent(Hero) ?? null;
  }

  /** A menu stops the world only for one who has it to themselves. */
  get isPaused(): boolean {
    return this.isAlone && this.menu.value !== null;
  }

  toggle(menu: 'bag' | 'pause'): void {
    this.menu.value = this.menu.value === menu || this.hero?.hasFallen ? null : menu;
  }

  step(dt: number): void {
    const { world, client, camera, hero } = this;
    if (hero?.hasFallen) this.menu.value = null;
    if (hero) this.listener.object.position = hero.object.position;
    // After a long break, the server makes a new player.
    if (camera.subject !== client.player) camera.subject = client.player;
    addRigs(world);
    world.paused = this.isPaused;
    world.step(dt);
  }
}

export async function join(server: string | Loopback<Events>, name: string): Promise<Local> {
  const isAlone = typeof server !== 'string';
  // A loopback ticks in each frame, so there is nothing to glide between.
  return new Local(await connect(server, { events, auth: name, interpolation: isAlone ? 0 : 0.07 }), isAlone);
}
