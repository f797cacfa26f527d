/** A point, a size or a direction in two dimensions. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An upright rectangle, by its top left corner and its size. */
export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** Two numbers, as `[x, y]` or `{ x, y }`. */
export type Vec2 = readonly [x: number, y: number] | Point;

/** Makes two-dimensional vectors. */
export const Vec2 = {
  /** A copy of `value`, as `{ x, y }`. */
  create(value: Vec2): Point {
    return 'x' in value ? { x: value.x, y: value.y } : { x: value[0], y: value[1] };
  },
};

/** A point or a direction in three dimensions. */
export interface Vec3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Red, green and blue from 0 to 255, and an optional alpha from 0 to 1. */
export interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a?: number;
}

function createVec3(color: Rgb): Rgb;
function createVec3(point: Vec3): Vec3;
function createVec3(value: Rgb | Vec3): Rgb | Vec3 {
  if (!('r' in value)) return { x: value.x, y: value.y, z: value.z };
  const { r, g, b, a } = value;
  return a === undefined ? { r, g, b } : { r, g, b, a };
}

/** Makes three-dimensional vectors and colours. */
export const Vec3 = {
  /** A copy of a colour `{ r, g, b }` or of a point `{ x, y, z }`. */
  create: createVec3,
};
