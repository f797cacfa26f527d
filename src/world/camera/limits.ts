import { isFiniteNumber, reject } from '../../core/parser.js';

/** The least and the most that a number may be. */
export type Limits = readonly [min: number, max: number];

export const within = ([min, max]: Limits, value: number): number => Math.min(max, Math.max(min, value));

/** Parses limits that lie inside the given ones. */
export function limitsInside(least: number, most: number): (raw: unknown) => Limits {
  return (raw) => {
    const [min, max]: unknown[] = Array.isArray(raw) && raw.length === 2 ? raw : [];
    return isFiniteNumber(min) && typeof max === 'number' && least <= min && min <= max && max <= most
      ? Object.freeze([min, max] as const)
      : reject(raw, `[min, max], in order, from ${least} to ${most}`);
  };
}
