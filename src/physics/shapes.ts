import type { Shape } from '@dimforge/rapier3d-compat';
import { reject } from '../core/parser.js';
import type { Vec3 } from '../core/vec.js';
import { vec3 } from '../core/vec3-math.js';
import type { Rapier } from './rapier.js';

/**
 * What fills a part's `size`. A ball takes the least of the three lengths. A cylinder and a capsule stand along Y, and
 * take the lesser of the other two. A wedge rises from its front, -Z, to its back.
 */
export type PartShape = 'box' | 'ball' | 'cylinder' | 'capsule' | 'wedge';

interface Geometry {
  volume(size: Vec3): number;
  create(rapier: Rapier, size: Vec3): Shape;
}

const LEAST_LENGTH = 0.001;

const girthOf = ({ x, z }: Vec3): number => Math.min(x, z) / 2;
const radiusOf = ({ x, y, z }: Vec3): number => Math.min(x, y, z) / 2;
const ballVolume = (radius: number): number => (4 / 3) * Math.PI * radius ** 3;

/** The corners of a wedge that is 2 long each way. */
const WEDGE = [-1, -1, -1, 1, -1, -1, -1, -1, 1, 1, -1, 1, -1, 1, 1, 1, 1, 1];
const WEDGE_FACES = [0, 1, 3, 0, 3, 2, 2, 3, 5, 2, 5, 4, 0, 4, 5, 0, 5, 1, 0, 2, 4, 1, 5, 3];

export const SHAPES: Readonly<Record<PartShape, Geometry>> = {
  box: {
    volume: ({ x, y, z }) => x * y * z,
    create: (rapier, { x, y, z }) => new rapier.Cuboid(x / 2, y / 2, z / 2),
  },
  ball: {
    volume: (size) => ballVolume(radiusOf(size)),
    create: (rapier, size) => new rapier.Ball(radiusOf(size)),
  },
  cylinder: {
    volume: (size) => Math.PI * girthOf(size) ** 2 * size.y,
    create: (rapier, size) => new rapier.Cylinder(size.y / 2, girthOf(size)),
  },
  capsule: {
    volume: (size) => ballVolume(radiusOf(size)) + Math.PI * radiusOf(size) ** 2 * (size.y - 2 * radiusOf(size)),
    create: (rapier, size) => new rapier.Capsule(size.y / 2 - radiusOf(size), radiusOf(size)),
  },
  wedge: {
    volume: ({ x, y, z }) => (x * y * z) / 2,
    create(rapier, { x, y, z }) {
      const corners = Float32Array.from(WEDGE, (sign, i) => (sign * [x, y, z][i % 3]) / 2);
      return new rapier.ConvexPolyhedron(corners, Uint32Array.from(WEDGE_FACES));
    },
  },
};

export const SHAPE_NAMES = /* @__PURE__ */ Object.keys(SHAPES) as PartShape[];

/** Nothing may be flat, so 0 is raised a little. */
export function size(raw: unknown): Vec3 {
  const { x, y, z } = vec3(raw);
  if (x < 0 || y < 0 || z < 0) return reject(raw, 'three lengths, each 0 or more');
  return vec3([x, y, z].map((length) => Math.max(LEAST_LENGTH, length)));
}
