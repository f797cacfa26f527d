import { isFiniteNumber, isRecord, reject } from './parser.js';
import type { Vec3 } from './vec.js';
import { add, cross, FORWARD, lengthOf, normalize, RIGHT, times, UP } from './vec3-math.js';

/** An orientation, as a quaternion of length 1. A three.js `Quaternion` is one. */
export interface Quat {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly w: number;
}

export const IDENTITY: Quat = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: 0, w: 1 });
export const RADIANS = Math.PI / 180;

const dot4 = (a: Quat, b: Quat): number => a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;

function hasFourNumbers(raw: unknown): raw is Quat {
  return (
    isRecord(raw) && isFiniteNumber(raw.w) && isFiniteNumber(raw.x) && isFiniteNumber(raw.y) && isFiniteNumber(raw.z)
  );
}

/** Four numbers of another length are some other vector. */
export function isQuat(raw: unknown): raw is Quat {
  return hasFourNumbers(raw) && Math.abs(dot4(raw, raw) - 1) < 0.01;
}

/** A frozen copy of length 1. */
export function quat(raw: unknown): Quat {
  if (!hasFourNumbers(raw) || dot4(raw, raw) === 0)
    return reject(raw, 'a quaternion { x, y, z, w }, as Quat.fromEuler makes');
  const squared = dot4(raw, raw);
  const length = Math.abs(squared - 1) < 1e-12 ? 1 : Math.sqrt(squared);
  return Object.freeze({ x: raw.x / length, y: raw.y / length, z: raw.z / length, w: raw.w / length });
}

/** Turns by `b`, and then by `a`. */
export function multiply(a: Quat, b: Quat): Quat {
  return {
    x: a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y,
    y: a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
    z: a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x,
    w: a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z,
  };
}

export const invert = ({ x, y, z, w }: Quat): Quat => ({ x: -x, y: -y, z: -z, w });

export function rotate(by: Quat, vector: Vec3): Vec3 {
  const twice = times(cross(by, vector), 2);
  return add(add(vector, times(twice, by.w)), cross(by, twice));
}

export function fromAxisAngle(axis: Vec3, degrees: number): Quat {
  const half = (degrees * RADIANS) / 2;
  // Not spread, which would give it a shape of its own and slow all that reads quaternions.
  const { x, y, z } = times(normalize(axis), Math.sin(half));
  return { x, y, z, w: Math.cos(half) };
}

/** Degrees of yaw about Y, then pitch about its own X, then roll about its own Z. */
export function fromEuler({ x, y, z }: Vec3): Quat {
  return multiply(multiply(fromAxisAngle(UP, y), fromAxisAngle(RIGHT, x)), fromAxisAngle(FORWARD, -z));
}

export function toEuler(orientation: Quat): Vec3 {
  const [right, up, ahead] = [RIGHT, UP, FORWARD].map((axis) => rotate(orientation, axis));
  const level = Math.hypot(ahead.x, ahead.z);
  const x = Math.atan2(ahead.y, level) / RADIANS;
  // Looking straight up or down, yaw and roll are one turn.
  if (level < 1e-7) return { x, y: Math.atan2(-right.z, right.x) / RADIANS, z: 0 };
  return { x, y: Math.atan2(-ahead.x, -ahead.z) / RADIANS, z: Math.atan2(right.y, up.y) / RADIANS };
}

/** The orientation whose forward, -Z, is `direction`, and whose top leans towards `up`. */
export function facing(direction: Vec3, up: Vec3 = UP): Quat {
  const pitch = Math.atan2(direction.y, Math.hypot(direction.x, direction.z)) / RADIANS;
  const yaw = direction.x === 0 && direction.z === 0 ? 0 : Math.atan2(-direction.x, -direction.z) / RADIANS;
  const level = fromEuler({ x: pitch, y: yaw, z: 0 });
  const { x, y } = rotate(invert(level), up);
  return up === UP || Math.hypot(x, y) < 1e-9
    ? level
    : multiply(level, fromAxisAngle(FORWARD, Math.atan2(x, y) / RADIANS));
}

/** The shortest turn from one orientation to another, about an axis in the first one's frame. */
export function turnBetween(from: Quat, to: Quat): { axis: Vec3; degrees: number } {
  const turn = multiply(invert(from), to);
  const degrees = (2 * Math.atan2(lengthOf(turn), Math.abs(turn.w))) / RADIANS;
  return { axis: times(turn, turn.w < 0 ? -1 : 1), degrees };
}

/** `t` of the way along the shortest arc, at an even speed. */
export function slerp(from: Quat, to: Quat, t: number): Quat {
  const { axis, degrees } = turnBetween(from, to);
  return multiply(from, fromAxisAngle(axis, degrees * t));
}
