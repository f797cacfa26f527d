import { isFiniteNumber, isRecord, reject, type Parser } from './parser.js';
import type { UDim, UDim2 } from './udim.js';
import type { Vec2 } from './vec.js';

/** A parsed `UDim`. */
export interface Length {
  readonly scale: number;
  readonly offset: number;
}

/** A parsed `UDim2`. */
export interface Length2 {
  xScale: number;
  xOffset: number;
  yScale: number;
  yOffset: number;
}

/** A parsed `Vec2`. */
export interface Pair {
  x: number;
  y: number;
}

export const NO_LENGTH: Length = { scale: 0, offset: 0 };
export const NO_LENGTH2: Length2 = { xScale: 0, xOffset: 0, yScale: 0, yOffset: 0 };
export const ORIGIN: Pair = { x: 0, y: 0 };

const A_UDIM = 'a number, a percentage or { scale, offset }';
const PERCENTAGE = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?%$/i;

export function resolve(length: Length, whole: number): number {
  return length.scale * whole + length.offset;
}

function isScaleAndOffset(raw: unknown): raw is { scale?: unknown; offset?: unknown } {
  if (!isRecord(raw)) return false;
  for (const key in raw) if (key !== 'scale' && key !== 'offset') return false;
  return true;
}

function scaleOf(raw: unknown, part: string): number {
  let scale: unknown;
  if (typeof raw === 'number') return 0;
  if (typeof raw === 'string') scale = PERCENTAGE.test(raw) ? parseFloat(raw) / 100 : NaN;
  else if (isScaleAndOffset(raw)) scale = raw.scale ?? 0;
  return isFiniteNumber(scale) ? scale : reject(raw, A_UDIM, part);
}

/** Expects `scaleOf` to have checked the form. */
function offsetOf(raw: unknown, part: string): number {
  if (typeof raw === 'string') return 0;
  const offset = typeof raw === 'number' ? raw : ((raw as { offset?: unknown }).offset ?? 0);
  return isFiniteNumber(offset) ? offset : reject(raw, A_UDIM, part);
}

function component(raw: unknown, index: 0 | 1): unknown {
  if (Array.isArray(raw)) return raw.length === 2 ? raw[index] : undefined;
  return isRecord(raw) ? (index === 0 ? raw.x : raw.y) : undefined;
}

function finiteComponent(raw: unknown, index: 0 | 1, part: string): number {
  const value = component(raw, index);
  return isFiniteNumber(value) ? value : reject(raw, '[x, y] or { x, y } of finite numbers', part);
}

export function length2(
  spare: Length2 | undefined,
  xScale: number,
  xOffset: number,
  yScale: number,
  yOffset: number,
): Length2 {
  if (!spare) return { xScale, xOffset, yScale, yOffset };
  spare.xScale = xScale;
  spare.xOffset = xOffset;
  spare.yScale = yScale;
  spare.yOffset = yOffset;
  return spare;
}

export function pair(spare: Pair | undefined, x: number, y: number): Pair {
  if (!spare) return { x, y };
  spare.x = x;
  spare.y = y;
  return spare;
}

export const udim: Parser<UDim, Length> = (raw) => ({ scale: scaleOf(raw, ''), offset: offsetOf(raw, '') });

export const udim2: Parser<UDim2, Length2> = (raw, spare) => {
  if (Array.isArray(raw) && raw.length === 2) {
    const x: unknown = raw[0];
    const y: unknown = raw[1];
    return length2(spare, scaleOf(x, '.x'), offsetOf(x, '.x'), scaleOf(y, '.y'), offsetOf(y, '.y'));
  }
  if (!isScaleAndOffset(raw)) return reject(raw, '[x, y] or { scale, offset }');
  const scale = raw.scale ?? ORIGIN;
  const offset = raw.offset ?? ORIGIN;
  return length2(
    spare,
    finiteComponent(scale, 0, '.scale'),
    finiteComponent(offset, 0, '.offset'),
    finiteComponent(scale, 1, '.scale'),
    finiteComponent(offset, 1, '.offset'),
  );
};

export const vec2: Parser<Vec2, Pair> = (raw, spare) =>
  pair(spare, finiteComponent(raw, 0, ''), finiteComponent(raw, 1, ''));

/** A vector whose components may be `Infinity`, for no limit. */
export const limit2: Parser<Vec2, Pair> = (raw, spare) => {
  const x = component(raw, 0);
  const y = component(raw, 1);
  const valid = typeof x === 'number' && typeof y === 'number' && !Number.isNaN(x) && !Number.isNaN(y);
  return valid ? pair(spare, x, y) : reject(raw, '[x, y] or { x, y } of numbers');
};
