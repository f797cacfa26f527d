import { isFiniteNumber, reject } from '../../core/parser.js';
import type { Vec3 } from '../../core/vec.js';
import type { GameObject } from '../game-object.js';
import { remaining } from './lag.js';

/** How far along a ray the first obstacle is, or null if none is within `maxDistance`. It should pass through `subject`. */
export type CameraRaycast = (
  origin: Vec3,
  direction: Vec3,
  maxDistance: number,
  subject: GameObject,
) => number | null | undefined;

export const hitDistance = (raw: unknown): number =>
  raw == null || raw === Infinity ? Infinity : isFiniteNumber(raw) ? raw : reject(raw, 'a distance, or null');

/** Shortens at once, so that the camera is never behind a wall, and grows back gently. */
export class SpringArm {
  /** Infinite while nothing holds it in, so that zooming out is not slowed. */
  private reach = Infinity;

  /** Its length now, where `room` is the most that obstacles allow. */
  advance(wanted: number, room: number, recovery: number, dt: number): number {
    const allowed = Math.max(0, Math.min(wanted, room));
    const length = allowed - Math.max(0, allowed - this.reach) * remaining(recovery, dt);
    this.reach = wanted - length < 1e-4 ? Infinity : length;
    return length;
  }
}
