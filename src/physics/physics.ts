import type { World as RapierWorld } from '@dimforge/rapier3d-compat';
import { untracked } from '@preact/signals-core';
import { HudError } from '../core/errors.js';
import {
  anyNumber,
  boolean,
  callback,
  isRecord,
  oneOf,
  parseArgument,
  record,
  reject,
  REQUIRED,
  string,
} from '../core/parser.js';
import { IDENTITY, quat, type Quat } from '../core/quat.js';
import type { Point, Vec3 } from '../core/vec.js';
import { lengthOf, normalize, vec3, type Vec3Like } from '../core/vec3-math.js';
import { change } from '../world/change.js';
import { Component } from '../world/component.js';
import { GameObject } from '../world/game-object.js';
import { INDEX, OBSTACLES } from '../world/member-keys.js';
import { LIFE } from '../world/owner.js';
import { parseProperty, type Properties } from '../world/properties.js';
import { World } from '../world/world.js';
import { onClicks } from './clicks.js';
import { STATE } from './part-state.js';
import { Part } from './part.js';
import { isInside, type RaycastHit } from './queries.js';
import { loadRapier } from './rapier.js';
import { SHAPE_NAMES, SHAPES, size, type PartShape } from './shapes.js';
import { Simulation } from './simulation.js';

/** The options of `createPhysics`, which are properties of what it returns. */
export interface PhysicsOptions {
  gravity?: Vec3Like;
  destroyHeight?: number;
}

/** Which parts a query may find, beyond their `canQuery`. */
export interface QueryOptions {
  /** Leaves out the parts on these objects, and inside them. */
  exclude?: readonly GameObject[];
  /** Finds only what a part of this group would collide with. */
  collisionGroup?: string;
  /** It may read a part, but not change the world or make another query. */
  filter?: (part: Part) => boolean;
}

/** The options of `physics.raycast`. */
export interface RaycastOptions extends QueryOptions {
  /** Default `Infinity`. */
  maxDistance?: number;
}

/** A piece of space, described as a part is. */
export interface Region {
  position: Vec3Like;
  size: Vec3Like;
  /** Default `'box'`. */
  shape?: PartShape;
  orientation?: Quat;
}

/** The options of `physics.listenForClicks`. */
export interface ClickOptions extends RaycastOptions {
  /** The ray through a pixel of the element, for a camera that is not `world.camera`. A three.js `Ray` is one. */
  rayAt?: (pixel: Point) => { readonly origin: Vec3Like; readonly direction: Vec3Like };
}

type Parsed<Options> = { [Key in keyof Options]-?: NonNullable<Options[Key]> | null };

const way = (raw: unknown): Vec3 => (lengthOf(vec3(raw)) > 0 ? normalize(vec3(raw)) : reject(raw, 'longer than 0'));
const objects = (raw: unknown): GameObject[] =>
  Array.isArray(raw) && raw.every((each) => each instanceof GameObject) ? raw : reject(raw, 'a list of objects');

const QUERY = {
  exclude: [objects, null],
  collisionGroup: [(raw: unknown) => string(raw), null],
  filter: [callback, null],
} as const;
const RAY = { ...QUERY, maxDistance: [(raw: unknown) => Math.max(0, anyNumber(raw)), Infinity] } as const;
const queryOptions = /* @__PURE__ */ record<QueryOptions, Parsed<QueryOptions>>(QUERY);
const raycastOptions = /* @__PURE__ */ record<RaycastOptions, Parsed<RaycastOptions>>(RAY);
const clickOptions = /* @__PURE__ */ record<ClickOptions, Parsed<ClickOptions>>({ ...RAY, rayAt: [callback, null] });
const region = /* @__PURE__ */ record<Region, { position: Vec3; size: Vec3; shape: PartShape; orientation: Quat }>({
  position: [vec3, REQUIRED],
  size: [size, REQUIRED],
  shape: [/* @__PURE__ */ oneOf(...SHAPE_NAMES), 'box'],
  orientation: [quat, IDENTITY],
});
const physicsOptions = /* @__PURE__ */ record<PhysicsOptions, Required<PhysicsOptions>>({
  gravity: [vec3, [0, -196.2, 0]],
  destroyHeight: [anyNumber, -500],
});

/** The physics of one world. It is a component of `world.root`, and steps first in each fixed step. */
export class Physics extends Component {
  static override properties: Properties = { gravity: { parse: vec3 }, destroyHeight: { parse: anyNumber } };

  /** On parts, in units a second squared. A humanoid has its own. Default 196.2 down. */
  declare gravity: Vec3Like;
  /** A part that falls below this is destroyed with its object, and a character dies. Default -500. */
  declare destroyHeight: number;
  /** @internal */
  simulation!: Simulation;

  /** Rapier's own world, for what parts do not offer, such as hinges, meshes and debug lines. */
  get rapier(): RapierWorld {
    this.#live('rapier').flush();
    return this.simulation.raw;
  }

  /** Says whether the parts of two groups collide and touch, as all do at first. Rules can name 15 groups. */
  setGroupsCollide(first: string, second: string, collide: boolean): void {
    const simulation = this.#live('setGroupsCollide');
    const names = [first, second].map((name) => parseProperty(this, 'a group', string, name));
    simulation.groups.set(first, second, parseProperty(this, 'collide', boolean, collide));
    untracked(() =>
      simulation.parts.forEach((part) => names.includes(part.collisionGroup) && simulation.rebuild(part)),
    );
  }

  groupsCollide(first: string, second: string): boolean {
    return this.simulation.groups.collide(first, second);
  }

  /** The first part along a ray, other than one that it starts in. The length of `direction` does not matter. */
  raycast(origin: Vec3Like, direction: Vec3Like, options: RaycastOptions = {}): RaycastHit | null {
    const parsed = parseArgument(raycastOptions, options, 'physics.raycast', 'options');
    const ray = {
      origin: parseArgument(vec3, origin, 'physics.raycast', 'the origin'),
      direction: parseArgument(way, direction, 'physics.raycast', 'the direction'),
    };
    return this.#live('raycast').queries.raycast(ray, parsed.maxDistance!, this.#filterOf(parsed));
  }

  /** The parts that reach into a region, or into another part. */
  overlap(where: Region | Part, options: QueryOptions = {}): Part[] {
    const { queries, rapier } = this.#live('overlap');
    const filter = this.#filterOf(parseArgument(queryOptions, options, 'physics.overlap', 'options'));
    const given = where instanceof Part ? { ...where[STATE].pose, shape: where.shape, size: where.size } : where;
    const { shape, size, ...pose } = parseArgument(region, given, 'physics.overlap', 'the region');
    const solid = SHAPES[shape].create(rapier, size);
    return queries.overlap(solid, pose, lengthOf(size) / 2, (part) => part !== where && filter(part));
  }

  /** Has parts emit `clicked` for each click or tap on the game's canvas that the HUD did not claim. Returns what stops it. */
  listenForClicks(canvas: HTMLElement, options: ClickOptions = {}): () => void {
    const element = (raw: unknown): unknown => (isRecord(raw) && raw.ownerDocument) || reject(raw, 'an element');
    parseArgument(element, canvas, 'physics.listenForClicks', 'the canvas');
    const { rayAt } = parseArgument(clickOptions, options, 'physics.listenForClicks', 'options');
    const { exclude, collisionGroup, filter, maxDistance } = options;
    const stop = onClicks(canvas, (pixel) => {
      const ray = rayAt ? rayAt(pixel) : this.#cameraRay(canvas, pixel);
      const hit = ray && this.raycast(ray.origin, ray.direction, { exclude, collisionGroup, filter, maxDistance });
      if (hit) change(() => hit.part.emit('clicked', hit));
    });
    return this[LIFE].hold(stop);
  }

  override onLoad(): void {
    this.weight = -Number.MAX_VALUE;
    this.world[OBSTACLES] = this.simulation;
    for (const object of this.world[INDEX].with(Part))
      for (const part of object.getComponents(Part)) if (part.enabled) this.simulation.add(part);
  }

  override physicsUpdate(): void {
    const { simulation } = this;
    // What sleeps would not notice.
    if (simulation.raw.gravity !== this.gravity) simulation.raw.forEachRigidBody((body) => body.wakeUp());
    simulation.raw.gravity = this.gravity as Vec3;
    simulation.floor = this.destroyHeight;
    simulation.step();
  }

  override onDestroy(): void {
    this.world[OBSTACLES] = null;
    this.simulation.free();
  }

  #cameraRay(canvas: HTMLElement, { x, y }: Point): { origin: Vec3; direction: Vec3 } | null {
    const { camera } = this.world;
    const { width, height } = canvas.getBoundingClientRect();
    return camera && camera.viewportToRay([(x / width) * camera.viewportSize.x, (y / height) * camera.viewportSize.y]);
  }

  #filterOf({ exclude, collisionGroup, filter }: Parsed<QueryOptions>): (part: Part) => boolean {
    return (part) =>
      part.canQuery &&
      !exclude?.some((object) => isInside(part, object)) &&
      (collisionGroup === null || this.groupsCollide(collisionGroup, part.collisionGroup)) &&
      (!filter || filter(part));
  }

  #live(method: string): Simulation {
    if (this.isDestroyed) throw new HudError('destroyed', this.path, `${method} was used after destroy`);
    return this.simulation;
  }
}

/** Loads Rapier, and brings the parts of a world to life. Until then they stand still. */
export async function createPhysics(world: World, options: PhysicsOptions = {}): Promise<Physics> {
  parseArgument((raw) => raw instanceof World || reject(raw, 'a World'), world, 'createPhysics', 'the world');
  const settings = parseArgument(physicsOptions, options, 'createPhysics', 'options');
  const rapier = await loadRapier();
  if (world[OBSTACLES]) throw new HudError('bad-argument', 'createPhysics', 'this world has physics already');
  if (world.root.isDestroyed) throw new HudError('destroyed', 'createPhysics', 'the world was destroyed');
  return world.root.addComponent(Physics, { ...settings, simulation: new Simulation(rapier, world) });
}
