import type { Point } from 'hudframe';
import type { GameObject } from 'hudframe/world';

/** A place in the arena. A direction is a `Point`, as a stick gives it: its `y` runs along Z. */
export interface Ground {
  readonly x: number;
  readonly z: number;
}

export interface Steering {
  readonly move: Point;
  readonly aim: Point;
}

export const ARENA_RADIUS = 22;
export const STILL: Point = { x: 0, y: 0 };
export const AT_REST = { move: STILL, aim: STILL };

export const distance = (from: Ground, to: Ground): number => Math.hypot(to.x - from.x, to.z - from.z);

export const around = (angle: number, radius: number) => ({
  x: Math.cos(angle) * radius,
  y: 0,
  z: Math.sin(angle) * radius,
});

export function towards(from: Ground, to: Ground): Point {
  const length = distance(from, to) || 1;
  return { x: (to.x - from.x) / length, y: (to.z - from.z) / length };
}

/** Moves an object, as far as the arena's wall lets it. */
export function shove(object: GameObject, way: Point, length: number): void {
  const [x, z] = [object.position.x + way.x * length, object.position.z + way.y * length];
  const share = Math.min(1, (ARENA_RADIUS - 1) / Math.hypot(x, z));
  object.position = [x * share, object.position.y, z * share];
}
