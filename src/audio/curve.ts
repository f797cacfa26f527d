import { BadValue, isFiniteNumber, isRecord, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** Volumes from 0 to 1, by distance or by degrees. It is linear between its points, and flat beyond its ends. */
export type AttenuationCurve = Readonly<Record<number, number>>;

/** In order of key. */
export type Points = readonly (readonly [key: number, volume: number])[];

const MOST_POINTS = 400;

/** A `Map` has no keys of its own, and would pass for the default curve. */
const isPlain = (raw: unknown): raw is Record<string, unknown> => isRecord(raw) && !(Symbol.iterator in raw);

function curve(raw: unknown, lastKey: number, keys: string): AttenuationCurve {
  if (raw != null && !isPlain(raw)) return reject(raw, 'a plain object of volumes, such as { 0: 1, 90: 0 }, or null');
  const entries = Object.entries(raw ?? {});
  if (entries.length > MOST_POINTS) throw new BadValue(`may have at most ${MOST_POINTS} points; got ${entries.length}`);
  const parsed: Record<number, number> = {};
  for (const [written, volume] of entries) {
    const key = written.trim() === '' ? NaN : Number(written);
    if (!(Number.isFinite(key) && key >= 0 && key <= lastKey)) {
      throw new BadValue(`must have keys that are ${keys}; got ${quote(Number.isNaN(key) ? written : key)}`);
    }
    if (key in parsed) throw new BadValue(`has the key ${key} twice`);
    const isVolume = isFiniteNumber(volume) && volume >= 0 && volume <= 1;
    parsed[key] = isVolume ? volume : reject(volume, 'a volume from 0 to 1', `[${key}]`);
  }
  return Object.freeze(parsed);
}

export const distanceCurve = (raw: unknown): AttenuationCurve => curve(raw, Infinity, 'distances of 0 or more');
export const angleCurve = (raw: unknown): AttenuationCurve => curve(raw, 180, 'degrees from 0 to 180');

export function pointsOf(curve: AttenuationCurve): Points {
  return Object.entries(curve)
    .map(([key, volume]) => [Number(key), volume] as const)
    .sort(([a], [b]) => a - b);
}

/** Null if there are no points. */
export function volumeAt(points: Points, key: number): number | null {
  if (points.length === 0) return null;
  let [low, high] = [0, points.length - 1];
  if (key <= points[low][0]) return points[low][1];
  if (key >= points[high][0]) return points[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle][0] <= key) low = middle;
    else high = middle;
  }
  const [[from, first], [to, second]] = [points[low], points[high]];
  return first + (second - first) * ((key - from) / (to - from));
}
