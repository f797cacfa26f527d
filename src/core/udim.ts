import type { Point, Vec2 } from './vec.js';

/** A length: pixels (`12`), a share of the parent (`'50%'`), or the sum of both (`{ scale: 0.5, offset: 12 }`). */
export type UDim = number | `${number}%` | { readonly scale?: number; readonly offset?: number };

/** A length on each axis: `[x, y]`, or a `scale` and an `offset` for both. */
export type UDim2 = readonly [x: UDim, y: UDim] | { readonly scale?: Vec2; readonly offset?: Vec2 };

/** What the `UDim2` functions return. */
export interface ScaleAndOffset {
  readonly scale: Point;
  readonly offset: Point;
}

function create(xScale: number, xOffset: number, yScale: number, yOffset: number): ScaleAndOffset {
  return { scale: { x: xScale, y: yScale }, offset: { x: xOffset, y: yOffset } };
}

/** Shared, since a signal may make one of these in every frame. */
const NONE: Point = /* @__PURE__ */ Object.freeze({ x: 0, y: 0 });

/** Makes positions and sizes. */
export const UDim2 = {
  /** From the scale and the offset of x, then those of y. */
  new: create,
  /** From shares of the parent, where 1 is all of it. */
  fromScale: (x: number, y: number): ScaleAndOffset => ({ scale: { x, y }, offset: NONE }),
  /** From pixels. */
  fromOffset: (x: number, y: number): ScaleAndOffset => ({ scale: NONE, offset: { x, y } }),
};
