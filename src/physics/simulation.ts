import type { Collider, EventQueue, RigidBody, World as RapierWorld } from '@dimforge/rapier3d-compat';
import type { Quat } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import type { Pose } from '../world/camera/projection.js';
import { change } from '../world/change.js';
import type { GameObject } from '../world/game-object.js';
import { CHILDREN, SET_WORLD_POSE } from '../world/member-keys.js';
import type { Obstacles } from '../world/obstacles.js';
import type { World } from '../world/world.js';
import { Assembly } from './assembly.js';
import type { CharacterState } from './character-state.js';
import { Groups } from './groups.js';
import { STATE } from './part-state.js';
import { Part } from './part.js';
import { Queries } from './queries.js';
import type { Rapier } from './rapier.js';
import { SHAPES } from './shapes.js';
import { beginTouch, endTouch, endTouches } from './touches.js';

/** Keeps a Rapier world in step with the parts of a world. What the game changes waits for the next step or query. */
export class Simulation implements Obstacles {
  readonly raw: RapierWorld;
  readonly groups = new Groups();
  readonly queries = new Queries(this);
  readonly parts = new Set<Part>();
  readonly moved = new Set<GameObject>();
  /** Rapier's own queries find a collider only where the last step saw it. */
  readonly unseen = new Set<Part>();
  /** What falls below this is gone. */
  floor = -Infinity;
  private readonly events: EventQueue;
  private readonly characters = new Set<CharacterState>();
  private readonly byHandle = new Map<number, Part>();
  private readonly unbuilt = new Set<Part>();
  /** Their colliders were made anew, so Rapier will not tell of the end of a touch that the old ones began. */
  private readonly rebuilt = new Set<Part>();
  /** Parts that were moved from here, and whose objects hold others. */
  private readonly carriers = new Set<Part>();
  private readonly fallen: Part[] = [];
  private isFlushing = false;

  constructor(
    readonly rapier: Rapier,
    world: World,
  ) {
    this.raw = new rapier.World({ x: 0, y: 0, z: 0 });
    this.raw.timestep = world.fixedStep;
    this.events = new rapier.EventQueue(true);
  }

  partOf(collider: Collider): Part | undefined {
    return this.byHandle.get(collider.handle);
  }

  add(part: Part): void {
    const state = part[STATE];
    state.simulation = this;
    this.parts.add(part);
    this.unbuilt.add(part);
    if (state.isCharacter) this.characters.add(state as CharacterState);
  }

  remove(part: Part): void {
    const state = part[STATE];
    state.simulation = null;
    if (this.characters.delete(state as CharacterState)) (state as CharacterState).letGo();
    this.takeApart(part);
    for (const set of [this.parts, this.unbuilt, this.unseen, this.rebuilt]) set.delete(part);
    endTouches(part);
  }

  rebuild(part: Part): void {
    this.unbuilt.add(part);
  }

  /** Tells Rapier of all that the game has changed. */
  flush(): void {
    if (this.isFlushing || this.moved.size + this.unbuilt.size + this.carriers.size === 0) return;
    this.isFlushing = true;
    change(() => {
      const moved = new Set<Part>();
      for (const object of this.moved) this.gather(object, moved);
      this.moved.clear();
      // These go first, so that a part which was moved leads those that are welded to it.
      for (const part of leadersOf(moved)) {
        const { assembly } = part[STATE];
        if (this.unbuilt.has(part)) this.build(part);
        else if (assembly) assembly.follow(part);
        else this.unseen.add(part);
      }
      for (const part of this.unbuilt) this.build(part);
      this.carry();
      this.isFlushing = false;
    });
  }

  step(): void {
    this.flush();
    for (const character of this.characters) character.placeCollider();
    this.raw.step(this.events);
    this.unseen.clear();
    this.raw.forEachActiveRigidBody(writeBack);
    this.carry();
    this.tellOfTouches();
    for (const part of this.fallen.splice(0)) if (part[STATE].simulation) part.object.destroy();
  }

  /** Moves a part's object to where Rapier has it, which is no news to Rapier. */
  place(part: Part, position: Vec3, orientation: Quat): void {
    const { object } = part;
    object[SET_WORLD_POSE](position, orientation);
    if (!object[CHILDREN].isEmpty) this.carriers.add(part);
    if (position.y < this.floor && !part[STATE].assembly!.isAnchored) this.fallen.push(part);
  }

  createCollider(part: Part, { position, orientation }: Pose, body?: RigidBody): void {
    const { ColliderDesc, ActiveEvents } = this.rapier;
    const state = part[STATE];
    const description = new ColliderDesc((state.solid = SHAPES[part.shape].create(this.rapier, part.size)))
      .setTranslation(position.x, position.y, position.z)
      .setRotation(orientation)
      .setSensor(!state.isSolid)
      .setDensity(part.density)
      .setFriction(part.friction)
      .setRestitution(part.elasticity)
      .setCollisionGroups(this.groups.maskOf(part.collisionGroup))
      .setActiveEvents(part.canTouch && !state.isCharacter ? ActiveEvents.COLLISION_EVENTS : ActiveEvents.NONE);
    state.collider = this.raw.createCollider(description, body);
    this.byHandle.set(state.collider.handle, part);
    this.unbuilt.delete(part);
    this.unseen.add(part);
  }

  forgetCollider(part: Part): void {
    const state = part[STATE];
    this.byHandle.delete(state.collider!.handle);
    state.collider = null;
    this.unbuilt.add(part);
    if (state.touches.size > 0 && !state.isCharacter) this.rebuilt.add(part);
  }

  distanceToWall(origin: Vec3, direction: Vec3, most: number, subject: GameObject): number | null {
    return this.queries.distanceToWall(origin, direction, most, subject);
  }

  partsBetween(from: Vec3, to: Vec3, subject: GameObject): Part[] {
    return this.queries.partsBetween(from, to, subject);
  }

  /** Its parts stay, and stand still. */
  free(): void {
    for (const part of this.parts) this.remove(part);
    this.events.free();
    this.raw.free();
  }

  private takeApart(part: Part): void {
    const { assembly, collider } = part[STATE];
    if (assembly) return assembly.dissolve();
    if (!collider) return;
    this.forgetCollider(part);
    this.raw.removeCollider(collider, true);
  }

  private build(part: Part): void {
    this.takeApart(part);
    if (part[STATE].isCharacter) this.createCollider(part, part[STATE].pose);
    else new Assembly(this, part);
  }

  private gather(object: GameObject, parts: Set<Part>): void {
    for (const part of object.components) if (part instanceof Part && part[STATE].simulation) parts.add(part);
    if (!object[CHILDREN].isEmpty) for (const child of object[CHILDREN]) this.gather(child, parts);
  }

  /** Inside what Rapier has moved, an anchored part goes along, and a free one stays where Rapier has it. */
  private carry(): void {
    for (const carrier of this.carriers) {
      const inside = new Set<Part>();
      this.gather(carrier.object, inside);
      for (const part of leadersOf(inside)) {
        const { assembly } = part[STATE];
        if (!assembly || assembly === carrier[STATE].assembly) continue;
        if (assembly.isAnchored) assembly.follow(part);
        else assembly.writeBack();
      }
    }
    this.carriers.clear();
  }

  /** All are gathered first, since a listener may change anything. */
  private tellOfTouches(): void {
    const news: [Part, Part, boolean][] = [];
    this.events.drainCollisionEvents((first, second, hasBegun) => {
      const a = this.byHandle.get(first);
      const b = this.byHandle.get(second);
      if (a && b && !a[STATE].isCharacter && !b[STATE].isCharacter) news.push([a, b, hasBegun]);
    });
    if (this.rebuilt.size > 0) this.endLostTouches(news);
    for (const character of this.characters) character.feelAround(news);
    for (const [a, b, hasBegun] of news) (hasBegun ? beginTouch : endTouch)(a, b);
  }

  private endLostTouches(news: [Part, Part, boolean][]): void {
    const lost = new Map([...this.rebuilt].map((part) => [part, new Set(part[STATE].touches.keys())]));
    this.rebuilt.clear();
    for (const [a, b] of news) {
      lost.get(a)?.delete(b);
      lost.get(b)?.delete(a);
    }
    for (const [part, others] of lost)
      for (const other of others) if (!other[STATE].isCharacter) news.push([part, other, false]);
  }
}

/** The first of each assembly. */
function* leadersOf(parts: Iterable<Part>): Generator<Part> {
  const led = new Set<Assembly | null>();
  for (const part of parts) {
    const state = part[STATE];
    if (!state.assembly || !led.has(state.assembly)) yield part;
    led.add(state.assembly);
  }
}

/** A body that the game made through `physics.rapier` is left to the game. */
function writeBack({ userData }: RigidBody): void {
  if (userData instanceof Assembly && !userData.isAnchored) userData.writeBack();
}
