import { untracked } from '@preact/signals-core';
import { nonNegative } from '../core/parser.js';
import { quat } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import {
  add,
  distance,
  dot,
  lengthOf,
  level,
  normalize,
  subtract,
  times,
  vec3,
  ZERO,
  type Vec3Like,
} from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import type { BodyReport, BodyWish, Footing, HumanoidBody } from '../world/humanoid/body.js';
import { Humanoid } from '../world/humanoid/humanoid.js';
import { parseProperty, type Properties } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import { CharacterState } from './character-state.js';
import type { Arrival, Ground } from './controller.js';
import { STATE } from './part-state.js';
import { Part } from './part.js';
import { inward, NO_OFFSET, outward } from './pose.js';
import type { PartShape } from './shapes.js';

/** The share of a push that the ground takes away in a second is 1 − e to the minus this. Water does the same to a fall. */
const DRAG = 10;

const poseOfCollider = ({ collider }: Ground): Pose => ({
  position: collider.translation(),
  orientation: quat(collider.rotation()),
});

/**
 * Lets a humanoid collide: it walks, jumps, climbs and swims among parts. It is an upright capsule that stands on its
 * object's position, and touches and is found by rays as any part is.
 */
export class CharacterBody extends Part implements HumanoidBody {
  static override properties: Properties = {
    shape: { options: ['capsule'] },
    stepHeight: { parse: nonNegative },
    maxSlope: { range: [0, 89] },
    dive: { range: [0, 1] },
  };

  static {
    registerComponent('CharacterBody', this);
  }

  override shape: PartShape = 'capsule';
  /** Default 2 wide and 5 high. */
  override size: Vec3 = vec3([2, 5, 2]);
  /** The highest ledge that it walks up with no jump. Default 2. */
  stepHeight = 2;
  /** In degrees. It slides down what is steeper. Default 89. */
  maxSlope = 89;
  /** In water, the share of its speed at which it swims down. At 0, the default, it rises to the surface. */
  dive = 0;

  /** @internal */
  override readonly [STATE]: CharacterState = new CharacterState(this);
  /** Its velocity beside that of walking: a jump, a fall, a push. */
  #drift = ZERO;
  #velocity = ZERO;
  #footing: Footing = 'air';

  /** The part that it stands on. */
  get floor(): Part | null {
    const floor = this[STATE].floor.value;
    return floor?.isDestroyed ? null : floor;
  }

  /** How it moved in the last step. Setting it throws it, beside its walking. */
  override get velocity(): Vec3 {
    void this.world.time;
    return this.object.isReplica ? super.velocity : this.#velocity;
  }

  override set velocity(velocity: Vec3Like) {
    this.#drift = this.#velocity = parseProperty(this, 'velocity', vec3, velocity);
  }

  override applyImpulse(impulse: Vec3Like): void {
    const push = parseProperty(this, 'the impulse', vec3, impulse);
    this.#drift = add(this.#drift, times(push, 1 / untracked(() => this.mass)));
  }

  override onEnable(): void {
    super.onEnable();
    this.start();
  }

  /** The humanoid may be added after it. */
  override start(): void {
    const humanoid = this.object.getComponent(Humanoid);
    if (humanoid) humanoid.body = this;
  }

  override onDisable(): void {
    super.onDisable();
    const humanoid = this.object.getComponent(Humanoid);
    if (humanoid?.body === this) humanoid.body = 'kinematic';
  }

  /** Its humanoid calls this in each fixed step. */
  step(humanoid: Humanoid, { velocity, jumpSpeed }: BodyWish, dt: number): BodyReport {
    const { object, [STATE]: state } = this;
    const { simulation } = state;
    if (!simulation || this.anchored || humanoid.seat) {
      // Whoever jumps off a vehicle has its speed.
      this.#drift = this.#velocity = (humanoid.seat as Part | null)?.velocity ?? ZERO;
      state.foothold = state.floor.value = null;
      this.#footing = 'air';
      return { footing: 'ground', speed: 0 };
    }
    simulation.flush();
    const start = object.worldPosition;
    const carried = this.#carried();
    const isStanding = this.#footing === 'ground' && jumpSpeed === 0 && this.#drift.y <= 0;
    const wished = this.#decide(humanoid, velocity, jumpSpeed, dt);
    const by = add(times(wished, dt), level(carried));
    const from = { feet: { ...start, y: start.y + carried.y }, ground: state.foothold?.ground ?? null };
    const controller = state.controllerIn(simulation);
    const end =
      isStanding && this.#footing === 'air' ? controller.walk(from, level(by)) : controller.fly(from.feet, by);
    const own = times(subtract(subtract(end.feet, start), carried), 1 / dt);
    this.#velocity = times(subtract(end.feet, start), 1 / dt);
    if (distance(end.feet, start) > 1e-6) object.worldPosition = end.feet;
    state.placeCollider();
    this.#land(end, wished.y > 0 && own.y < wished.y / 2, times(carried, 1 / dt));
    if (start.y < simulation.floor) this.#perish(humanoid);
    const [speed, pace] = [this.#footing === 'ladder' ? Math.abs(own.y) : lengthOf(level(own)), lengthOf(velocity)];
    // Rounding against a wall or a ladder is no change of speed.
    return { footing: this.#footing, speed: speed < 0.05 ? 0 : Math.abs(speed - pace) < 0.01 * pace ? pace : speed };
  }

  #carried(): Vec3 {
    const foothold = this[STATE].foothold;
    if (!foothold?.ground.collider.isValid()) return ZERO;
    return subtract(outward(poseOfCollider(foothold.ground), foothold.local).position, foothold.feet);
  }

  /** Works out what holds it up, and returns the velocity that it should have in this step. */
  #decide(humanoid: Humanoid, walk: Vec3, jumpSpeed: number, dt: number): Vec3 {
    const [was, pace, slowing] = [this.#footing, lengthOf(walk), Math.exp(-DRAG * dt)];
    const can = (state: 'climbing' | 'swimming'): boolean => !humanoid.disabledStates.includes(state);
    if (jumpSpeed > 0) this.#drift = { ...this.#drift, y: jumpSpeed };
    const isRising = this.#drift.y > 0;
    const isAble = pace > 0 || humanoid.state === 'climbing';
    const ladder = can('climbing') && isAble && !isRising ? this[STATE].around.ladder() : null;
    const inwards = ladder && pace > 0 ? -dot(normalize(walk), ladder) : 0;
    if (ladder && (inwards > 0.5 || was === 'ladder') && !(inwards < 0 && this.floor)) {
      this.#footing = 'ladder';
      this.#drift = ZERO;
      const climb = inwards < -0.25 ? -pace : pace;
      // Leaning in takes it over the top.
      return add({ x: 0, y: climb, z: 0 }, times(ladder, -Math.max(0, climb)));
    }
    const depth = can('swimming') && jumpSpeed === 0 ? this[STATE].around.depthInWater() : 'dry';
    if (depth !== 'dry' && !(isRising && was === 'air' && depth === 'afloat')) {
      this.#footing = 'water';
      const stroke = humanoid.walkSpeed * (this.dive > 0 ? -0.875 * this.dive : depth === 'under' ? 0.25 : 0);
      this.#drift = times(this.#drift, slowing);
      return add(add(walk, this.#drift), { x: 0, y: stroke, z: 0 });
    }
    this.#footing = 'air';
    const { x, y, z } = was === 'ground' && !isRising ? times(this.#drift, slowing) : this.#drift;
    this.#drift = { x, y: y - humanoid.gravity * dt, z };
    // The mean over the step, so that the height of a jump does not depend on `fixedStep`.
    return add(walk, { x, y: y - (humanoid.gravity * dt) / 2, z });
  }

  #land({ feet, ground }: Arrival, isBlockedAbove: boolean, carried: Vec3): void {
    if (ground || isBlockedAbove) this.#drift = level(this.#drift);
    if (ground && this.#footing === 'air') this.#footing = 'ground';
    // Whoever leaves a platform keeps its speed.
    if (!ground) this.#drift = add(this.#drift, level(carried));
    const state = this[STATE];
    state.floor.value = ground && (state.simulation!.partOf(ground.collider) ?? null);
    state.foothold = ground && {
      ground,
      feet,
      local: inward(poseOfCollider(ground), { ...NO_OFFSET, position: feet }),
    };
  }

  #perish(humanoid: Humanoid): void {
    this.anchored = true;
    humanoid.health = 0;
  }
}
