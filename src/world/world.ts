import { batch, computed, signal, untracked } from '@preact/signals-core';
import { HudError, messageOf } from '../core/errors.js';
import { boolean, callback, isRecord, parseArgument, positive, record, reject, string } from '../core/parser.js';
import { IDENTITY, type Quat } from '../core/quat.js';
import { TIME_SLACK } from '../core/time.js';
import type { Vec3Like } from '../core/vec3-math.js';
import { Clock, clocks } from '../motion/clock.js';
import { seconds, timeScale } from '../motion/info.js';
import type { Camera } from './camera/camera.js';
import { change } from './change.js';
import { EventSource, FAIL } from './events.js';
import { GameObject } from './game-object.js';
import { CHECK_PARENT, INDEX, OBSTACLES, PLACE_IN, REPORT, SCHEDULE, SPAWN_QUIETLY } from './member-keys.js';
import type { Obstacles } from './obstacles.js';
import { running } from './owner.js';
import { Player } from './player.js';
import { ObjectIndex, type Query } from './query.js';
import { Schedule } from './schedule.js';
import { Timers } from './timers.js';

/** The events of a world. Add your own with `declare module 'hudframe/world' { interface WorldEvents {…} }`. */
export interface WorldEvents {
  playerAdded: [player: Player];
  playerRemoving: [player: Player];
}

/** The options of `new World`. */
export interface WorldOptions {
  /** The seconds between calls of `physicsUpdate`. Default 1/60. */
  fixedStep?: number;
  /** Hears of what a component, a listener or a timer threw. Default `console.error`. */
  onError?: (error: unknown) => void;
}

/** The options of `world.spawn`. */
export interface SpawnOptions {
  /** Default `world.root`. */
  parent?: GameObject;
  position?: Vec3Like;
  orientation?: Quat;
  scale?: Vec3Like | number;
  tags?: readonly string[];
  attributes?: Readonly<Record<string, unknown>>;
}

/** For what the object's own setter checks. */
const asGiven = <T>(raw: unknown): T => raw as T;

const worldOptions = record<WorldOptions, Required<WorldOptions>>({
  fixedStep: [positive, 1 / 60],
  onError: [callback, (error) => console.error(error)],
});

const spawnOptions = record<
  SpawnOptions,
  Omit<Required<SpawnOptions>, 'parent' | 'scale'> & { parent: unknown; scale: Vec3Like | null }
>({
  parent: [asGiven, null],
  position: [asGiven, [0, 0, 0]],
  orientation: [asGiven, IDENTITY],
  scale: [asGiven, null],
  tags: [(raw) => (Array.isArray(raw) ? raw.map((tag) => string(tag)) : reject(raw, 'a list of strings')), []],
  attributes: [(raw) => (isRecord(raw) ? raw : reject(raw, 'an object')), {}],
});

/** A tree of objects, and the clock that runs their components. It has no timer of its own: call `step`. */
export class World extends EventSource<WorldEvents> {
  /** @internal */
  readonly [INDEX] = new ObjectIndex();
  /** @internal */
  readonly [SCHEDULE] = new Schedule();
  /** @internal Set by `createPhysics`. */
  [OBSTACLES]: Obstacles | null = null;
  /** The parent of the objects at the top. Its own transform moves nothing. */
  readonly root: GameObject = new GameObject(this, 0, 'World');
  readonly fixedStep: number;
  /** `'server'` for a room's world, and `'client'` for one that `connect` replicates into. */
  readonly side: 'local' | 'server' | 'client' = 'local';
  readonly #onError: (error: unknown) => void;
  readonly #timers = new Timers((thrown) => this[FAIL]('a timer', thrown));
  readonly #tweens = new Clock((error) => this[REPORT](error));
  readonly #time = signal(0);
  readonly #timeScale = signal(1);
  readonly #paused = signal(false);
  readonly #localPlayer = signal<Player | null>(null);
  readonly #camera = signal<Camera | null>(null);
  readonly #players = computed(() =>
    Object.freeze(this[INDEX].with(Player).values.map((object) => object.getComponent(Player)!)),
  );
  readonly #playersByCharacter = computed(() => new Map(this.players.map((player) => [player.character, player])));
  #spawned = 0;
  /** The time that `physicsUpdate` has yet to be told of. */
  #owed = 0;
  #isStepping = false;

  constructor(options: WorldOptions = {}) {
    super();
    const parsed = parseArgument(worldOptions, options, 'World', 'options');
    this.fixedStep = parsed.fixedStep;
    this.#onError = parsed.onError;
    clocks.set(this, this.#tweens);
  }

  /** The seconds that its steps have passed. */
  get time(): number {
    return this.#time.value;
  }

  /** Multiplies the time of each step. Default 1. */
  get timeScale(): number {
    return this.#timeScale.value;
  }

  set timeScale(scale: number) {
    this.#timeScale.value = parseArgument(timeScale, scale, 'world', 'timeScale');
  }

  /** While it is `true`, a step does nothing. */
  get paused(): boolean {
    return this.#paused.value;
  }

  set paused(paused: boolean) {
    this.#paused.value = parseArgument(boolean, paused, 'world', 'paused');
  }

  get players(): readonly Player[] {
    return this.#players.value;
  }

  /** The player at this screen. A server has none. */
  get localPlayer(): Player | null {
    const player = this.#localPlayer.value;
    return player?.isDestroyed ? null : player;
  }

  set localPlayer(player: Player | null) {
    const own = (raw: unknown): Player | null =>
      raw === null || (raw instanceof Player && raw.world === this) ? raw : reject(raw, 'one of its players, or null');
    this.#localPlayer.value = parseArgument(own, player, 'world', 'localPlayer');
  }

  /** The camera that billboards and `Humanoid.move` go by: the first to be added, until you set another. */
  get camera(): Camera | null {
    const camera = this.#camera.value;
    return camera?.isDestroyed ? null : camera;
  }

  set camera(camera: Camera | null) {
    // By its shape, so that a world with no camera need not load the class.
    const own = (raw: unknown): Camera | null =>
      raw === null || (isRecord(raw) && raw.world === this && 'fieldOfView' in raw)
        ? camera
        : reject(raw, 'one of its cameras, or null');
    this.#camera.value = parseArgument(own, camera, 'world', 'camera');
  }

  /** @internal For nameplates, which import no value from here, and so no symbol. */
  get obstacles(): Obstacles | null {
    return this[OBSTACLES];
  }

  // It keeps the name in the published types, so that a subclass cannot take it unawares.
  private set obstacles(obstacles: Obstacles | null) {
    this[OBSTACLES] = obstacles;
  }

  /** Makes an object. Its parent's `childAdded` comes when the options have been applied. */
  spawn(name: string = 'Object', options: SpawnOptions = {}): GameObject {
    return change(() => {
      const object = this[SPAWN_QUIETLY](name, options);
      object.parent!.emit('childAdded', object);
      return object;
    });
  }

  /** @internal Leaves `childAdded` to the caller, who is inside `change`. */
  [SPAWN_QUIETLY](name: string, options: SpawnOptions): GameObject {
    const object = new GameObject(this, ++this.#spawned, parseArgument(string, name, 'world.spawn', 'the name'));
    const { parent, position, orientation, scale, tags, attributes } = parseArgument(
      spawnOptions,
      options,
      'world.spawn',
      'options',
    );
    const home = object[CHECK_PARENT](parent ?? this.root);
    Object.assign(object, { position, orientation }, scale === null ? null : { scale });
    for (const tag of tags) object.addTag(tag);
    for (const [key, value] of Object.entries(attributes)) object.setAttribute(key, value);
    object[PLACE_IN](home);
    return object;
  }

  /** Makes a player, on an object of that name. Destroy that object when they leave. */
  addPlayer(name: string, { local = false }: { local?: boolean } = {}): Player {
    return batch(() => {
      const player = this.spawn(name).addComponent(Player);
      if (local) this.localPlayer = player;
      this.emit('playerAdded', player);
      return player;
    });
  }

  /** The player whose character that is. */
  playerOf(character: GameObject): Player | null {
    return this.#playersByCharacter.value.get(character) ?? null;
  }

  /** An object that matches. By a name alone, it is the one nearest the top. */
  find(query: Query): GameObject | null {
    return this.root.find(query);
  }

  /** Every object that matches. A tag or a component is looked up, so the size of the world does not matter. */
  findAll(query?: Query): GameObject[] {
    return this.root.findAll(query);
  }

  /** Follows names from the top, as in `Arena/Turret`. */
  findByPath(path: string): GameObject | null {
    return this.root.findByPath(path);
  }

  /** Calls back once, in the step that passes that many seconds. Returns the function that cancels. `target` is as for `on`. */
  after(delay: number, run: () => unknown, target?: object | null): () => void {
    const at = this.#time.peek() + parseArgument(seconds, delay, 'world.after', 'the delay');
    return this.#timers.add(at, null, parseArgument(callback<typeof run>, run, 'world.after', 'the callback'), target);
  }

  /** Calls back once for each `interval` seconds that pass. */
  every(interval: number, run: () => unknown, target?: object | null): () => void {
    const at = this.#time.peek() + parseArgument(positive, interval, 'world.every', 'the interval');
    return this.#timers.add(
      at,
      interval,
      parseArgument(callback<typeof run>, run, 'world.every', 'the callback'),
      target,
    );
  }

  /** Resolves after the step that passes that many seconds, or never if the component that waits is destroyed. */
  wait(delay: number, target?: object | null): Promise<void> {
    parseArgument(seconds, delay, 'world.wait', 'the delay');
    return new Promise((resolve) => this.after(delay, resolve, target));
  }

  /**
   * Passes `dt` seconds: `start`, `physicsUpdate` as often as is due, timers, tweens, `update`, then `lateUpdate`.
   * Effects, and so the HUD, hear of all that changed once, at its end.
   */
  step(dt: number): void {
    parseArgument(seconds, dt, 'world.step', 'dt');
    if (this.#isStepping) throw new HudError('bad-argument', 'world.step', 'it was called during a step');
    if (this.#paused.peek()) return;
    const { owner } = running;
    this.#isStepping = true;
    try {
      batch(() => untracked(() => this.#advance(dt * this.timeScale)));
    } catch (thrown) {
      this[FAIL]('an effect', thrown);
    } finally {
      this.#isStepping = false;
      running.owner = owner;
    }
  }

  /** Destroys every object, and ends every timer, tween and listener. */
  destroy(): void {
    this.root.destroy();
    this.#timers.clear();
    this.#tweens.stop();
    this.off();
  }

  /** @internal `path` is the place to blame. */
  override [FAIL](what: string, cause: unknown, path = 'world'): void {
    this[REPORT](new HudError('callback-failed', path, `${what} threw: ${messageOf(cause)}`, { cause }));
  }

  #advance(dt: number): void {
    const { [SCHEDULE]: schedule, fixedStep } = this;
    schedule.start();
    this.#time.value += dt;
    for (this.#owed += dt; this.#owed >= fixedStep - TIME_SLACK; this.#owed -= fixedStep)
      schedule.physicsUpdate.run(fixedStep);
    this.#timers.advanceTo(this.time);
    this.#tweens.advance(dt);
    schedule.update.run(dt);
    schedule.lateUpdate.run(dt);
  }

  /** @internal */
  [REPORT](error: unknown): void {
    try {
      this.#onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }
}
