import { fillOffsets } from '../core/offsets.js';
import { BadValue, isFiniteNumber, isRecord, reject, type Parser } from '../core/parser.js';
import type { Route } from './tween.js';

export const goalRoutes: Parser<object, Route[]> = (raw) => {
  if (!isRecord(raw)) return reject(raw, 'an object of properties and their goals');
  return Object.keys(raw)
    .filter((key) => raw[key] !== undefined)
    .map((key) => ({ key, goals: [raw[key]], offsets: null }));
};

/** Frames with no `at` are spaced evenly between those with one. The first is at 0, unless it is the only one. */
function offsetsOf(frames: readonly Record<string, unknown>[]): number[] {
  let least = 0;
  const stops = frames.map(({ at }, i) => {
    if (at == null) return { offset: NaN };
    if (!isFiniteNumber(at) || at < least || at > 1) return reject(at, `a number from ${least} to 1`, `[${i}].at`);
    return { offset: (least = at) };
  });
  return fillOffsets(stops).map(({ offset }) => offset);
}

export const keyframeRoutes: Parser<readonly object[], Route[]> = (raw) => {
  if (!Array.isArray(raw) || raw.length === 0 || raw.findIndex((frame) => !isRecord(frame)) >= 0)
    return reject(raw, 'a list of one or more objects');
  const offsets = offsetsOf(raw);
  const keys = new Set(
    raw.flatMap((frame) => Object.keys(frame).filter((key) => key !== 'at' && frame[key] !== undefined)),
  );
  if (keys.size === 0) throw new BadValue('must name a property');
  return [...keys].map((key) => {
    const indices = raw.flatMap((frame, i) => (frame[key] === undefined ? [] : [i]));
    return { key, goals: indices.map((i) => raw[i][key]), offsets: indices.map((i) => offsets[i]) };
  });
};
