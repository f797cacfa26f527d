import type { Collider, Shape } from '@dimforge/rapier3d-compat';
import type { Vec3 } from '../core/vec.js';
import { add, distance, dot, lengthOf, normalize, subtract, times } from '../core/vec3-math.js';
import type { Pose, Ray } from '../world/camera/projection.js';
import type { GameObject } from '../world/game-object.js';
import { Humanoid } from '../world/humanoid/humanoid.js';
import { STATE } from './part-state.js';
import type { Part } from './part.js';
import type { Simulation } from './simulation.js';

/** Where a ray met a part. */
export interface RaycastHit {
  readonly part: Part;
  readonly position: Vec3;
  /** Out of the part, with length 1. */
  readonly normal: Vec3;
  readonly distance: number;
}

type Filter = (part: Part) => boolean;

/** Rapier counts in 32 bits. */
const FARTHEST = 1e30;
/** The filters of Rapier's own, which come before the callback that decides. */
const UNFILTERED = [undefined, undefined, undefined, undefined] as const;

export const isInside = ({ object }: Part, outer: GameObject): boolean =>
  object === outer || object.isDescendantOf(outer);

/** Not a character, and no part of the subject or of the vehicle that it sits in. */
function isSceneryTo(subject: GameObject): Filter {
  const vehicle = (subject.getComponent(Humanoid)?.seat as Part | null)?.[STATE].assembly;
  return (part) =>
    part.canQuery &&
    !part[STATE].isCharacter &&
    !isInside(part, subject) &&
    (!vehicle || part[STATE].assembly !== vehicle);
}

/** Rays and overlaps. Those parts that Rapier has yet to see where they are now are tested one by one. */
export class Queries {
  constructor(private readonly simulation: Simulation) {}

  /** A ray passes out of a part that it starts in. */
  raycast({ origin, direction }: Ray, most: number, filter: Filter): RaycastHit | null {
    const { simulation } = this;
    simulation.flush();
    const ray = new simulation.rapier.Ray(origin, direction);
    const within = new Set<Part>();
    const isWanted = (part: Part): boolean => !within.has(part) && filter(part);
    let nearest: { part: Part; timeOfImpact: number; normal: Vec3 } | null = null;
    let reach = Math.min(most, FARTHEST);
    while (!nearest) {
      const hit = this.among(isWanted, (isSeen) =>
        simulation.raw.castRayAndGetNormal(ray, reach, true, ...UNFILTERED, isSeen),
      );
      if (!hit) break;
      const part = simulation.partOf(hit.collider)!;
      if (hit.timeOfImpact === 0) within.add(part);
      else [nearest, reach] = [{ ...hit, part }, hit.timeOfImpact];
    }
    for (const part of simulation.unseen) {
      const { position, orientation } = part[STATE].pose;
      const along = Math.max(0, Math.min(reach, dot(subtract(position, origin), direction)));
      if (distance(position, add(origin, times(direction, along))) > lengthOf(part.size) / 2 || !filter(part)) continue;
      const hit = part[STATE].solid?.castRayAndGetNormal(ray, position, orientation, reach, true);
      if (hit && hit.timeOfImpact > 0) [nearest, reach] = [{ ...hit, part }, hit.timeOfImpact];
    }
    if (!nearest) return null;
    const { x, y, z } = nearest.normal;
    return { part: nearest.part, position: add(origin, times(direction, reach)), normal: { x, y, z }, distance: reach };
  }

  /** `radius` is that of a ball around the shape. */
  overlap(shape: Shape, { position, orientation }: Pose, radius: number, filter: Filter): Part[] {
    const { simulation } = this;
    simulation.flush();
    const found: Part[] = [];
    const collect = (collider: Collider): boolean => found.push(simulation.partOf(collider)!) > 0;
    this.among(filter, (isSeen) =>
      simulation.raw.intersectionsWithShape(position, orientation, shape, collect, ...UNFILTERED, isSeen),
    );
    for (const part of simulation.unseen) {
      const its = part[STATE].pose;
      if (distance(its.position, position) > radius + lengthOf(part.size) / 2 || !filter(part)) continue;
      if (part[STATE].solid?.intersectsShape(its.position, its.orientation, shape, position, orientation))
        found.push(part);
    }
    return found;
  }

  distanceToWall(origin: Vec3, direction: Vec3, most: number, subject: GameObject): number | null {
    const isScenery = isSceneryTo(subject);
    return (
      this.raycast({ origin, direction }, most, (part) => part[STATE].isSolid && isScenery(part))?.distance ?? null
    );
  }

  partsBetween(from: Vec3, to: Vec3, subject: GameObject): Part[] {
    const [ray, length] = [{ origin: from, direction: normalize(subtract(to, from)) }, distance(from, to)];
    const isScenery = isSceneryTo(subject);
    const found = new Set<Part>();
    const isNew = (part: Part): boolean => !found.has(part) && isScenery(part);
    for (let hit; length > 0 && (hit = this.raycast(ray, length, isNew));) found.add(hit.part);
    return [...found];
  }

  /** Runs a query of Rapier's. That swallows what a callback throws, so it is thrown again from here. */
  private among<T>(filter: Filter, query: (isSeen: (collider: Collider) => boolean) => T): T {
    const { simulation } = this;
    const failures: unknown[] = [];
    const result = query((collider) => {
      const part = simulation.partOf(collider);
      try {
        return part !== undefined && failures.length === 0 && !simulation.unseen.has(part) && filter(part);
      } catch (thrown) {
        failures.push(thrown);
        return false;
      }
    });
    if (failures.length > 0) throw failures[0];
    return result;
  }
}
