import { signal, untracked } from '@preact/signals-core';
import { HudError } from '../core/errors.js';
import { boolean, nonNegative, positive, reject, string } from '../core/parser.js';
import type { Vec3 } from '../core/vec.js';
import { vec3, ZERO, type Vec3Like } from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import { change } from '../world/change.js';
import { Component } from '../world/component.js';
import { OBSTACLES } from '../world/member-keys.js';
import { parseProperty, replicated, type Properties, type PropertyOptions } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import type { Assembly } from './assembly.js';
import { PartState, STATE } from './part-state.js';
import { inward, poseOf } from './pose.js';
import type { RaycastHit } from './queries.js';
import { SHAPE_NAMES, SHAPES, size, type PartShape } from './shapes.js';
import type { Simulation } from './simulation.js';
import { endTouches } from './touches.js';

/** The events of a part. */
export interface PartEvents {
  touched: [other: Part];
  /** One follows each `touched`, even when either part is destroyed. */
  touchEnded: [other: Part];
  /** See `physics.listenForClicks`. */
  clicked: [hit: RaycastHit];
}

function rebuild(component: Component): void {
  const part = component as Part;
  part[STATE].simulation?.rebuild(part);
  if (!part[STATE].feelsTouch) change(() => endTouches(part));
}

/** A property that Rapier must hear of. */
const physical = (options: PropertyOptions): PropertyOptions => ({ ...options, changed: rebuild });

const groupName = (raw: unknown): string => string(raw) || reject(raw, 'a name that is not empty');

/** A solid around its object's position, which falls, collides, touches and is found by rays. It ignores `scale`. */
export class Part extends Component<PartEvents> {
  static override properties: Properties = replicated({
    shape: physical({ options: SHAPE_NAMES }),
    size: physical({ parse: size }),
    anchored: physical({ parse: boolean }),
    canCollide: physical({ parse: boolean }),
    canTouch: physical({ parse: boolean }),
    canQuery: { parse: boolean },
    collisionGroup: physical({ parse: groupName }),
    density: physical({ parse: positive }),
    friction: physical({ parse: nonNegative }),
    elasticity: physical({ range: [0, 1] }),
    climbable: { parse: boolean },
    water: physical({ parse: boolean }),
    welds: { hidden: true, replicated: false },
    velocity: { mirror: (self, velocity: Vec3) => ((self as Part).#told.value = vec3(velocity)) },
    angularVelocity: { replicated: false },
  });

  static {
    registerComponent('Part', this);
  }

  /** Never set: it lets `addComponent` take what the setters take. */
  declare readonly '~props'?: { size: Vec3Like; velocity: Vec3Like; angularVelocity: Vec3Like };

  /** Default `'box'`. */
  shape: PartShape = 'box';
  /** Its length on each axis. 0 is raised to 0.001. Default 4 by 1 by 2. */
  size: Vec3 = vec3([4, 1, 2]);
  /** Only the game moves it, and all that is welded to it. Default `false`. */
  anchored = false;
  /** With `false`, other parts pass through it, and still touch it. Default `true`. */
  canCollide = true;
  /** A touch needs this of both parts. Default `true`. */
  canTouch = true;
  /** Whether rays, overlap queries and clicks find it. Default `true`. */
  canQuery = true;
  /** See `physics.setGroupsCollide`. Default `'Default'`. */
  collisionGroup = 'Default';
  /** Its mass for each cubic unit. Default 0.7. */
  density = 0.7;
  /** Two parts in contact use the mean of theirs, as for `elasticity`. Default 0.3. */
  friction = 0.3;
  /** The share of its speed that it keeps in a bounce, from 0 to 1. Default 0.5. */
  elasticity = 0.5;
  /** A character that walks into its side climbs it. Default `false`. */
  climbable = false;
  /** Nothing collides with it, and characters swim in it. Default `false`. */
  water = false;

  /** @internal */
  readonly [STATE]: PartState = new PartState(this);
  /** A replica's velocity. */
  readonly #told = signal(ZERO);
  readonly #welds = signal<readonly Part[]>(Object.freeze([]));

  /** `density` times its volume. Setting it sets `density`. */
  get mass(): number {
    return this.density * SHAPES[this.shape].volume(this.size);
  }

  set mass(mass: number) {
    untracked(() => (this.density *= parseProperty(this, 'mass', positive, mass) / this.mass));
  }

  /** Of it and all that is welded to it, in units a second. It is 0 while they are anchored. */
  get velocity(): Vec3 {
    return this.object.isReplica ? this.#told.value : (this.#currentAssembly()?.velocity ?? this[STATE].motion.linear);
  }

  set velocity(velocity: Vec3Like) {
    this[STATE].motion = { ...this[STATE].motion, linear: parseProperty(this, 'velocity', vec3, velocity) };
    untracked(() => this.#currentAssembly())?.body.setLinvel(this[STATE].motion.linear, true);
  }

  /** In radians a second, about the world's axes. */
  get angularVelocity(): Vec3 {
    return this.#currentAssembly()?.angularVelocity ?? this[STATE].motion.angular;
  }

  set angularVelocity(velocity: Vec3Like) {
    this[STATE].motion = { ...this[STATE].motion, angular: parseProperty(this, 'angularVelocity', vec3, velocity) };
    untracked(() => this.#currentAssembly())?.body.setAngvel(this[STATE].motion.angular, true);
  }

  /** Changes its velocity by `impulse` over the mass of it and all that is welded to it. Off centre, that spins it too. */
  applyImpulse(impulse: Vec3Like, worldPoint?: Vec3Like): void {
    const push = parseProperty(this, 'the impulse', vec3, impulse);
    const point = worldPoint && parseProperty(this, 'the point', vec3, worldPoint);
    const body = this.#assemblyFor('applyImpulse')?.body;
    if (point) body?.applyImpulseAtPoint(push, point, true);
    else body?.applyImpulse(push, true);
  }

  /** Spins it about the world's axes. */
  applyAngularImpulse(impulse: Vec3Like): void {
    const twist = parseProperty(this, 'the impulse', vec3, impulse);
    this.#assemblyFor('applyAngularImpulse')?.body.applyTorqueImpulse(twist, true);
  }

  /** The parts that it has touched and not yet left. */
  get touching(): Part[] {
    void this.world.time;
    return [...this[STATE].touches.keys()];
  }

  /** The parts that are welded directly to it. */
  get welds(): readonly Part[] {
    return this.#welds.value;
  }

  set welds(parts: readonly Part[]) {
    const list = (raw: unknown): Part[] =>
      Array.isArray(raw) ? raw.map((part) => this.#weldable(part)) : reject(raw, 'a list of parts');
    const wanted = parseProperty(this, 'welds', list, parts);
    change(() => {
      for (const other of this.welds) if (!wanted.includes(other)) this.unweld(other);
      for (const other of wanted) this.weld(other);
    });
  }

  /** Joins two parts into one rigid body, as they lie now. Moving either then moves both. */
  weld(other: Part): void {
    change(() => {
      parseProperty(this, 'what is welded', (raw) => this.#weldable(raw), other);
      if (this[STATE].joints.has(other)) return;
      this[STATE].simulation?.flush();
      const [own, its] = [poseOf(this.object), poseOf(other.object)];
      this.#setJoint(other, inward(own, its));
      other.#setJoint(this, inward(its, own));
    });
  }

  /** Undoes `weld`. Both go on at the speed that they had. */
  unweld(other: Part): void {
    change(() => {
      if (!this[STATE].joints.has(other)) return;
      this.#setJoint(other, null);
      other.#setJoint(this, null);
    });
  }

  override onEnable(): void {
    (this.world[OBSTACLES] as Simulation | null)?.add(this);
  }

  override onDisable(): void {
    this[STATE].simulation?.remove(this);
  }

  override onDestroy(): void {
    this.welds = [];
  }

  /** Rapier has no signals, so whoever reads from it follows the world's steps. */
  #currentAssembly(): Assembly | null {
    void this.world.time;
    this[STATE].simulation?.flush();
    return this[STATE].assembly;
  }

  #assemblyFor(method: string): Assembly | null {
    if (!this.world[OBSTACLES]) {
      throw new HudError('no-provider', this.path, `${method} needs physics; first await createPhysics(world)`);
    }
    return untracked(() => this.#currentAssembly());
  }

  #weldable(raw: unknown): Part {
    const isOther = raw instanceof Part && raw !== this && raw.world === this.world;
    if (isOther && ![this, raw].some((part) => part[STATE].isCharacter || part.isDestroyed)) return raw;
    return reject(raw, 'another part of its world, and neither may be a character or destroyed');
  }

  #setJoint(other: Part, pose: Pose | null): void {
    if (pose) this[STATE].joints.set(other, pose);
    else this[STATE].joints.delete(other);
    this.#welds.value = Object.freeze([...this[STATE].joints.keys()]);
    this[STATE].simulation?.rebuild(this);
  }
}
