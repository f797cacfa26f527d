import { isRecord, number, parsePart, reject } from './parser.js';
import type { Vec3 } from './vec.js';

/** A point in space, as `[x, y, z]` or as anything with `x`, `y` and `z`, such as a three.js `Vector3`. */
export type Vec3Like = Vec3 | readonly [x: number, y: number, z: number];

export const ZERO: Vec3 = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: 0 });
export const ONE: Vec3 = /* @__PURE__ */ Object.freeze({ x: 1, y: 1, z: 1 });
export const RIGHT: Vec3 = /* @__PURE__ */ Object.freeze({ x: 1, y: 0, z: 0 });
export const UP: Vec3 = /* @__PURE__ */ Object.freeze({ x: 0, y: 1, z: 0 });
export const FORWARD: Vec3 = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: -1 });

/** A frozen copy, so that `position.x = 1` throws where it would otherwise change nothing that is watched. */
export function vec3(raw: unknown): Vec3 {
  const isList = Array.isArray(raw) && raw.length === 3;
  if (!isList && !isRecord(raw)) return reject(raw, '{ x, y, z } or [x, y, z]');
  const { x, y, z } = (isList ? { x: raw[0], y: raw[1], z: raw[2] } : raw) as Vec3;
  return Object.freeze({ x: parsePart(number, x, '.x'), y: parsePart(number, y, '.y'), z: parsePart(number, z, '.z') });
}

export const add = (a: Vec3, b: Vec3): Vec3 => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
export const subtract = (a: Vec3, b: Vec3): Vec3 => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
export const times = (a: Vec3, factor: number): Vec3 => ({ x: a.x * factor, y: a.y * factor, z: a.z * factor });
export const dot = (a: Vec3, b: Vec3): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const lengthOf = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => lengthOf(subtract(a, b));
export const lerp = (a: Vec3, b: Vec3, t: number): Vec3 => add(a, times(subtract(b, a), t));
export const isSameVector = (a: Vec3, b: Vec3): boolean => a.x === b.x && a.y === b.y && a.z === b.z;

/** Its part along the ground. */
export const level = ({ x, z }: Vec3): Vec3 => ({ x, y: 0, z });

export function cross(a: Vec3, b: Vec3): Vec3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

/** Zero stays zero. */
export const normalize = (a: Vec3): Vec3 => times(a, 1 / (lengthOf(a) || 1));
