import { lengthOf } from '../../core/vec3-math.js';
import type { BodyReport, BodyWish, HumanoidBody } from './body.js';
import type { Humanoid } from './humanoid.js';

interface Flight {
  /** Above the point of take-off. */
  readonly height: number;
  readonly upwardSpeed: number;
  /** The world's `y` to land at. */
  readonly floor: number;
  /** Where the last step left it, to notice what else has moved it since. */
  readonly worldY: number;
  readonly localY: number;
}

/** The body of a world with no physics: nothing is in its way, and the floor is wherever it last stood. */
export class KinematicBody implements HumanoidBody {
  private flight: Flight | null = null;

  step({ object, gravity }: Humanoid, { velocity, jumpSpeed }: BodyWish, dt: number): BodyReport {
    const speed = lengthOf(velocity);
    // A teleport ends a jump. The rest of the fall would otherwise take it through its new floor.
    const last = this.flight?.localY === object.position.y ? this.flight : null;
    this.flight = null;
    if (!last && speed === 0 && jumpSpeed === 0) return { footing: 'ground', speed };

    const { x, y, z } = object.worldPosition;
    const floor = last ? last.floor + (y - last.worldY) : y;
    const upwardSpeed = jumpSpeed || (last?.upwardSpeed ?? 0);
    // The exact parabola, so that the height of a jump does not depend on `fixedStep`.
    const height = Math.max(0, (last?.height ?? 0) + (upwardSpeed - (gravity * dt) / 2) * dt);
    object.worldPosition = { x: x + velocity.x * dt, y: floor + height, z: z + velocity.z * dt };
    if (height === 0) return { footing: 'ground', speed };

    const [worldY, localY] = [object.worldPosition.y, object.position.y];
    this.flight = { height, upwardSpeed: upwardSpeed - gravity * dt, floor, worldY, localY };
    return { footing: 'air', speed };
  }
}
