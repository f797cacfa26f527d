import { invert, rotate, type Quat } from '../../core/quat.js';
import type { Point, Vec3 } from '../../core/vec.js';
import { add, dot, normalize, RIGHT, subtract, UP } from '../../core/vec3-math.js';

/** Sixteen numbers in column-major order, as in a three.js `Matrix4`. */
export interface CameraMatrix {
  readonly elements: readonly number[];
}

/** Where a camera sees a point of the world. */
export interface ProjectedPoint extends Point {
  /** How far it is ahead of the camera, along the camera's axis. Behind, it is negative and `x` and `y` are mirrored. */
  readonly depth: number;
  /** It is inside the viewport, and between `near` and `far`. It may still be behind a wall. */
  readonly onScreen: boolean;
}

/** A half-line in the world. Its `direction` has length 1. */
export interface Ray {
  readonly origin: Vec3;
  readonly direction: Vec3;
}

/** A place in the world, and a way to face. */
export interface Pose {
  readonly position: Vec3;
  readonly orientation: Quat;
}

/**
 * At a depth, it sees `base + slope * depth` above its axis. Perspective has no base and orthographic no slope, so one
 * set of formulas serves both, and every lens between them that a blend passes through.
 */
export interface Lens {
  readonly base: number;
  readonly slope: number;
  readonly near: number;
  readonly far: number;
}

const BACK: Vec3 = { x: 0, y: 0, z: 1 };

/** A hidden canvas has no size, and must not fill the matrices with NaN. */
export const aspectOf = (size: Point): number => (size.x > 0 && size.y > 0 ? size.x / size.y : 1);

const matrix = (columns: number[][]): CameraMatrix => Object.freeze({ elements: Object.freeze(columns.flat()) });

export function viewMatrix({ position, orientation }: Pose): CameraMatrix {
  const [x, y, z] = [RIGHT, UP, BACK].map((axis) => rotate(orientation, axis));
  return matrix([
    [x.x, y.x, z.x, 0],
    [x.y, y.y, z.y, 0],
    [x.z, y.z, z.z, 0],
    [-dot(x, position), -dot(y, position), -dot(z, position), 1],
  ]);
}

export function projectionMatrix({ base, slope, near, far }: Lens, size: Point): CameraMatrix {
  // Scaled so that clip w is the depth in perspective, and 1 in orthographic.
  const scale = base + slope;
  const [wAtEye, wPerDepth] = [base / scale, slope / scale];
  const zPerDepth = (2 * wAtEye + wPerDepth * (near + far)) / (far - near);
  return matrix([
    [1 / (scale * aspectOf(size)), 0, 0, 0],
    [0, 1 / scale, 0, 0],
    [0, 0, -zPerDepth, 0 - wPerDepth],
    [0, 0, -wAtEye - (wPerDepth + zPerDepth) * near, wAtEye],
  ]);
}

export function project(point: Vec3, pose: Pose, lens: Lens, size: Point): ProjectedPoint {
  const seen = rotate(invert(pose.orientation), subtract(point, pose.position));
  const depth = 0 - seen.z;
  // A point level with the eye goes very far out, and stays finite.
  const halfHeight = lens.base + lens.slope * depth || 1e-12;
  const [across, up] = [seen.x / (halfHeight * aspectOf(size)), seen.y / halfHeight];
  const onScreen = Math.abs(across) <= 1 && Math.abs(up) <= 1 && depth >= lens.near && depth <= lens.far;
  return { x: ((1 + across) * size.x) / 2, y: ((1 - up) * size.y) / 2, depth, onScreen };
}

export function rayThrough(pixel: Point, depth: number, pose: Pose, { base, slope }: Lens, size: Point): Ray {
  const across = size.x && ((2 * pixel.x) / size.x - 1) * aspectOf(size);
  const up = size.y && 1 - (2 * pixel.y) / size.y;
  const halfHeight = base + slope * depth;
  return {
    origin: add(pose.position, rotate(pose.orientation, { x: across * halfHeight, y: up * halfHeight, z: -depth })),
    direction: rotate(pose.orientation, normalize({ x: across * slope, y: up * slope, z: -1 })),
  };
}
