import { number, parseArgument } from '../core/parser.js';
import * as quats from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { UP, vec3, type Vec3Like } from '../core/vec3-math.js';

/** An orientation, as a quaternion `{ x, y, z, w }` of length 1. It tweens along the shortest arc. */
export type Quat = quats.Quat;

/** Makes and combines orientations. Angles are in degrees, anticlockwise as seen from the tip of their axis. */
export const Quat = {
  /** Facing -Z, with Y up. */
  identity: quats.IDENTITY,
  /** Yaw about Y, then pitch about its own X, then roll about its own Z: three.js's order `'YXZ'`. */
  fromEuler: (angles: Vec3Like): Quat => quats.fromEuler(parseArgument(vec3, angles, 'Quat.fromEuler', 'angles')),
  /** The angles that `fromEuler` takes. */
  toEuler: (orientation: Quat): Vec3 =>
    quats.toEuler(parseArgument(quats.quat, orientation, 'Quat.toEuler', 'orientation')),
  fromAxisAngle: (axis: Vec3Like, degrees: number): Quat =>
    quats.fromAxisAngle(
      parseArgument(vec3, axis, 'Quat.fromAxisAngle', 'axis'),
      parseArgument(number, degrees, 'Quat.fromAxisAngle', 'degrees'),
    ),
  /** The orientation whose forward is `direction`. */
  facing: (direction: Vec3Like, up?: Vec3Like): Quat =>
    quats.facing(
      parseArgument(vec3, direction, 'Quat.facing', 'direction'),
      up ? parseArgument(vec3, up, 'Quat.facing', 'up') : UP,
    ),
  /** Turns by the second, and then by the first. */
  multiply: quats.multiply,
  invert: quats.invert,
  /** A vector, turned. */
  rotate: quats.rotate,
};
