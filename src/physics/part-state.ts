import type { Collider, Shape } from '@dimforge/rapier3d-compat';
import { ZERO } from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import type { Assembly } from './assembly.js';
import type { Part } from './part.js';
import { poseOf } from './pose.js';
import type { Simulation } from './simulation.js';

/** Where a part keeps its `PartState`. A symbol leaves every name free for a subclass. */
export const STATE = Symbol('state');

/** What the simulation knows of a part. */
export class PartState {
  /** Whether a controller moves it, and not Rapier's solver. */
  readonly isCharacter: boolean = false;
  /** Set while it is enabled in a world that has physics. */
  simulation: Simulation | null = null;
  /** What stands for it in Rapier, from the step or query after a change. */
  assembly: Assembly | null = null;
  collider: Collider | null = null;
  solid: Shape | null = null;
  /** Its speeds, while Rapier has no body to keep them. */
  motion = { linear: ZERO, angular: ZERO };
  /** See `touches.ts`. */
  readonly touches = new Map<Part, boolean>();
  /** Where each part that is welded to it lies in its own space. */
  readonly joints = new Map<Part, Pose>();

  constructor(protected readonly part: Part) {}

  get isSolid(): boolean {
    return this.part.canCollide && !this.part.water;
  }

  get feelsTouch(): boolean {
    return this.simulation !== null && this.part.canTouch;
  }

  /** Where the centre of its shape is. */
  get pose(): Pose {
    return poseOf(this.part.object);
  }
}
