import { isRecord, number, parsePart, record, reject, REQUIRED } from '../../core/parser.js';
import { fromEuler, quat, type Quat } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import { vec3, type Vec3Like } from '../../core/vec3-math.js';
import {
  curveOf,
  easingDirection,
  easingStyle,
  type Curve,
  type EasingDirection,
  type EasingStyle,
} from '../../motion/easing.js';

/** How a joint moves from the key before to this one. */
export interface KeyEasing {
  /** A tween's named curve, or the four numbers of a `cubic-bezier()`. Default `'linear'`. */
  readonly style?: Exclude<EasingStyle, Curve>;
  /** Default `'inOut'`. */
  readonly direction?: EasingDirection;
}

/** A joint's pose at one time, relative to its rest pose. What it leaves out goes by the keys around it. */
export interface JointKey extends KeyEasing {
  readonly time: number;
  /** Added to the rest position, in the parent's space. */
  readonly position?: Vec3Like;
  /** About the joint's own axes: degrees of `[pitch, yaw, roll]`, or a quaternion. It turns along the shortest arc. */
  readonly rotation?: Vec3Like | Quat;
  /** Multiplies the rest scale. */
  readonly scale?: Vec3Like | number;
}

interface ParsedKey extends Required<KeyEasing> {
  readonly time: number;
  readonly position: Vec3 | null;
  readonly rotation: Quat | null;
  readonly scale: Vec3 | null;
}

/** The keys of one of position, rotation and scale. It may have none. */
export type Channel<Value> = readonly { readonly time: number; readonly value: Value; readonly curve: Curve }[];

export interface Channels {
  readonly position: Channel<Vec3>;
  readonly rotation: Channel<Quat>;
  readonly scale: Channel<Vec3>;
}

type KeyStyle = Required<KeyEasing>['style'];

/** A function would make a clip more than data. */
export const keyStyle = (raw: unknown): KeyStyle =>
  typeof raw === 'function' ? reject(raw, 'the name of a curve, or [x1, y1, x2, y2]') : (easingStyle(raw) as KeyStyle);

const rotation = (raw: unknown): Quat => (isRecord(raw) && 'w' in raw ? quat(raw) : fromEuler(vec3(raw)));
const scale = (raw: unknown): Vec3 => vec3(typeof raw === 'number' ? [number(raw), raw, raw] : raw);

/** Makes the parser of a joint's keys, from what their clip allows as a time and gives as the easing. */
export function keyList(time: (raw: unknown) => number, easing: Required<KeyEasing>): (raw: unknown) => ParsedKey[] {
  const key = record<JointKey, ParsedKey>({
    time: [time, REQUIRED],
    position: [vec3, null],
    rotation: [rotation, null],
    scale: [scale, null],
    style: [keyStyle, easing.style],
    direction: [easingDirection, easing.direction],
  });
  return (raw) => {
    if (!Array.isArray(raw) || raw.length === 0) return reject(raw, 'a list of one key or more');
    const keys = Array.from(raw, (each, index) => parsePart(key, each, `[${index}]`));
    keys.forEach(({ time: at, position, rotation, scale }, index) => {
      if (!position && !rotation && !scale)
        reject(raw[index], 'a key with a position, rotation or scale', `[${index}]`);
      const last = keys[index - 1]?.time ?? -1;
      if (at <= last) reject(at, `later than the time before it, ${last}`, `[${index}].time`);
    });
    return keys;
  };
}

export function channelsOf(keys: readonly ParsedKey[]): Channels {
  const channel = <Value>(pick: (key: ParsedKey) => Value | null): Channel<Value> =>
    keys.flatMap((key) => {
      const value = pick(key);
      return value ? [{ time: key.time, value, curve: curveOf(key.style, key.direction) }] : [];
    });
  return {
    position: channel((key) => key.position),
    rotation: channel((key) => key.rotation),
    scale: channel((key) => key.scale),
  };
}

export type Mix<Value> = (from: Value, to: Value, share: number) => Value;

/** The value of a channel that has keys. It is flat before the first and after the last. */
export function sample<Value>(keys: Channel<Value>, time: number, mix: Mix<Value>): Value {
  let low = 0;
  let high = keys.length - 1;
  if (time <= keys[low].time) return keys[low].value;
  if (time >= keys[high].time) return keys[high].value;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (keys[middle].time <= time) low = middle;
    else high = middle;
  }
  const from = keys[low];
  const to = keys[high];
  return mix(from.value, to.value, to.curve((time - from.time) / (to.time - from.time)));
}
