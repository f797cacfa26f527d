import type { Collider, KinematicCharacterController } from '@dimforge/rapier3d-compat';
import { IDENTITY, RADIANS } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { add, distance, dot, lengthOf, level, normalize, subtract, times } from '../core/vec3-math.js';
import type { CharacterBody } from './character-body.js';
import { STATE } from './part-state.js';
import { isInside } from './queries.js';
import type { Simulation } from './simulation.js';

/** Where a move has ended. */
export interface Arrival {
  readonly feet: Vec3;
  readonly ground: Ground | null;
}

/** What a character can stand on. */
export interface Ground {
  readonly collider: Collider;
  /** How far above the feet it is touched, as the edge of a step is. */
  readonly height: number;
  /** It is a tread or a gentle slope, and so can be stepped onto. */
  readonly isLevel: boolean;
}

/** The gap that Rapier keeps to a wall, as a share of the width. */
const SKIN = 0.02;
/** Beyond that gap, Rapier counts what is this near as ground. */
const GROUND_MARGIN = 0.06;
/** Rapier's casts are off by less than this. */
const NOISE = 0.01;
const LEVEL = Math.cos(46 * RADIANS);
const DOWN = { x: 0, y: -1, z: 0 };

const raised = ({ x, y, z }: Vec3, by: number): Vec3 => ({ x, y: y + by, z });

/**
 * Moves a character by Rapier's controller. Pressed against the ground, that sinks into large floors, sticks on stairs
 * and adds a part of a platform's speed. So the capsule hovers a little, and a cast of our own finds the ground.
 */
export class Controller {
  private readonly raw: KinematicCharacterController;

  constructor(
    private readonly body: CharacterBody,
    private readonly simulation: Simulation,
  ) {
    this.raw = simulation.raw.createCharacterController(SKIN);
  }

  free(): void {
    this.simulation.raw.removeCharacterController(this.raw);
  }

  place(feet: Vec3): void {
    const { size } = this.body;
    const { collider } = this.body[STATE];
    const center = raised(feet, size.y / 2 + this.hover);
    // Setting it wakes what it touches.
    if (distance(collider!.translation(), center) > 1e-4) collider!.setTranslation(center);
  }

  /** Goes along the ground, up a step and down one. `from.ground` is what it stood on. */
  walk({ feet, ground }: Arrival, by: Vec3): Arrival {
    const { stepHeight } = this.body;
    const highest = feet.y + (ground?.height ?? 0) + stepHeight + NOISE;
    const isTooHigh = (end: Arrival): boolean => end.ground !== null && end.feet.y + end.ground.height > highest;
    const progress = (end: Arrival): number => dot(subtract(end.feet, feet), normalize(by));
    const plain = this.settle(this.stride(feet, by), stepHeight);
    if (plain.ground?.isLevel && isTooHigh(plain)) return { feet, ground };
    if (progress(plain) >= lengthOf(by) * 0.99 - 1e-6) return plain;
    const lifted = this.slide(feet, raised({ x: 0, y: 0, z: 0 }, highest - feet.y), false);
    const over = this.settle(this.slide(lifted, by, false), lifted.y - feet.y + stepHeight);
    return over.ground?.isLevel && !isTooHigh(over) && progress(over) > progress(plain) + 1e-3 ? over : plain;
  }

  /** Goes through air or water, or up a ladder, and lands if it is not rising. */
  fly(feet: Vec3, by: Vec3): Arrival {
    const end = this.slide(feet, by, true);
    return by.y > 0 ? { feet: end, ground: null } : this.settle(end, NOISE, 0);
  }

  private get hover(): number {
    return SKIN * this.body.size.x + GROUND_MARGIN;
  }

  /** Rapier slides down along an overhang, into the gap under the capsule. To a walker that must be a wall. */
  private stride(feet: Vec3, by: Vec3): Vec3 {
    const end = this.slide(feet, by, true);
    if (end.y > feet.y - 1e-4) return end;
    const out = normalize(level(this.raw.computedCollision(0)!.normal1));
    const along = this.slide(feet, subtract(by, times(out, Math.min(0, dot(by, out)))), false);
    return along.y > feet.y - 1e-4 ? along : feet;
  }

  private slide(feet: Vec3, by: Vec3, pushes: boolean): Vec3 {
    const { raw, body } = this;
    if (lengthOf(by) < 1e-6) return feet;
    raw.setOffset(SKIN * body.size.x);
    raw.setMaxSlopeClimbAngle(body.maxSlope * RADIANS);
    raw.setMinSlopeSlideAngle(body.maxSlope * RADIANS);
    raw.disableSnapToGround();
    raw.setApplyImpulsesToDynamicBodies(pushes);
    raw.setCharacterMass(body.mass);
    this.place(feet);
    raw.computeColliderMovement(body[STATE].collider!, by, ...this.filter, this.blocks);
    // Rapier counts in 32 bits, which would make a steady walk a new speed in each step.
    return add(feet, raw.numComputedCollisions() === 0 ? by : raw.computedMovement());
  }

  /** Puts the feet on ground that is at most `reach` below them, or that they have sunk into by more than `slack`. */
  private settle(feet: Vec3, reach: number, slack = NOISE): Arrival {
    const { body, simulation } = this;
    const radius = Math.min(body.size.x, body.size.y, body.size.z) / 2;
    const lift = Math.max(this.hover, body.size.y / 2 - radius);
    const start = raised(feet, radius + lift);
    // prettier-ignore
    const hit = simulation.raw.castShape(
      start, IDENTITY, DOWN, new simulation.rapier.Ball(radius), 0, lift + reach, false,
      ...this.filter, undefined, undefined, this.blocks,
    );
    const upright = hit ? Math.max(hit.normal1.y, this.uprightnessAt(hit.collider, hit.witness1, feet, radius)) : 0;
    if (!hit || upright < Math.cos(body.maxSlope * RADIANS) - 1e-3) return { feet, ground: null };
    const change = lift - hit.time_of_impact;
    const end = Math.abs(change) < slack ? feet : raised(feet, change);
    return { feet: end, ground: { collider: hit.collider, height: hit.witness1.y - end.y, isLevel: upright > LEVEL } };
  }

  /** On an edge the normal of the contact leans, however level the tread behind it is. */
  private uprightnessAt(collider: Collider, contact: Vec3, feet: Vec3, radius: number): number {
    const behind = add(contact, times(normalize(level(subtract(contact, feet))), radius / 20));
    const ray = new this.simulation.rapier.Ray(raised(behind, radius / 4), DOWN);
    const hit = collider.castRayAndGetNormal(ray, radius / 2, true);
    return hit && hit.timeOfImpact > 0 ? hit.normal.y : 0;
  }

  private get filter(): [flags: number, groups: number] {
    const { rapier, groups } = this.simulation;
    return [rapier.QueryFilterFlags.EXCLUDE_SENSORS, groups.maskOf(this.body.collisionGroup)];
  }

  private readonly blocks = (collider: Collider): boolean => {
    const part = this.simulation.partOf(collider);
    return this.body.canCollide && !(part && isInside(part, this.body.object));
  };
}
