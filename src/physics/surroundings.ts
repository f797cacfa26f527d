import { IDENTITY } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { add, normalize } from '../core/vec3-math.js';
import type { CharacterBody } from './character-body.js';
import { STATE } from './part-state.js';
import type { Part } from './part.js';

/** How much of a character is under water when it begins to swim, and when it floats. */
const SWIMS_AT = 0.5;
const FLOATS_AT = 0.65;
/** A face that tilts up further than this is the top of a ladder, and not its side. */
const LADDER_TILT = 0.85;

/** What a character finds around itself. */
export class Surroundings {
  /** The parts within its reach after the last step. */
  near: readonly Part[] = [];

  constructor(private readonly body: CharacterBody) {}

  /** The level direction out of a ladder that it is at. */
  ladder(): Vec3 | null {
    const own = this.body[STATE];
    for (const part of this.near) {
      const normal =
        part.climbable && part[STATE].collider?.contactShape(own.solid!, own.pose.position, IDENTITY, 1)?.normal1;
      if (normal && Math.abs(normal.y) < LADDER_TILT) return normalize({ x: normal.x, y: 0, z: normal.z });
    }
    return null;
  }

  depthInWater(): 'dry' | 'afloat' | 'under' {
    const { object, size } = this.body;
    const isWetAt = (share: number): boolean =>
      this.near.some(
        (part) =>
          part.water &&
          part[STATE].collider?.containsPoint(add(object.worldPosition, { x: 0, y: size.y * share, z: 0 })),
      );
    return !isWetAt(SWIMS_AT) ? 'dry' : isWetAt(FLOATS_AT) ? 'under' : 'afloat';
  }
}
