import type { Length2, Pair } from './lengths.js';

/** Lets code that is the same across and down be written once. */
export type Axis = 0 | 1;
export const X = 0;
export const Y = 1;

export function other(axis: Axis): Axis {
  return axis === X ? Y : X;
}

export function on(axis: Axis, pair: Pair): number {
  return axis === X ? pair.x : pair.y;
}

export function scaleOn(axis: Axis, length: Length2): number {
  return axis === X ? length.xScale : length.yScale;
}

/** A length in pixels. If `whole` is NaN, only a length with no scale has a value. */
export function resolveOn(axis: Axis, length: Length2, whole: number): number {
  const scale = scaleOn(axis, length);
  return (axis === X ? length.xOffset : length.yOffset) + (scale === 0 ? 0 : scale * whole);
}

/** Whether a value such as `'x'` or `'xy'` names the axis. */
export function includes(axes: 'x' | 'y' | 'xy' | null, axis: Axis): boolean {
  return axes === 'xy' || axes === (axis === X ? 'x' : 'y');
}
