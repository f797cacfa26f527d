import {
  BadValue,
  boolean,
  isFiniteNumber,
  isRecord,
  number,
  parsePart,
  positive,
  record,
  reject,
  string,
} from '../../core/parser.js';
import { easingDirection } from '../../motion/easing.js';
import { seconds } from '../../motion/info.js';
import { channelsOf, keyList, keyStyle, type Channels, type JointKey, type KeyEasing } from './keys.js';

/** An animation, as plain data. Times are in seconds. Its `style` and `direction` serve the keys that have none. */
export interface Clip extends KeyEasing {
  /** The `name` of its tracks. */
  readonly name?: string;
  /** Default: the time of its last key or marker. */
  readonly duration?: number;
  /** The keys of each joint, in order of time. A joint is a descendant, given by name or by a path like `Arm/Hand`. */
  readonly joints?: Readonly<Record<string, readonly JointKey[]>>;
  /** The time or times of each marker, by its name. */
  readonly markers?: Readonly<Record<string, number | readonly number[]>>;
  /** Default `false`. */
  readonly loop?: boolean;
  /** Keeps its last pose until it is stopped, where it would otherwise stop at its end. Default `false`. */
  readonly hold?: boolean;
  /** Higher ones override lower ones, joint by joint. Default 0, or -1 as the clip of an action. */
  readonly priority?: number;
  /** The seconds that it takes to fade in and out, unless `play` or `stop` is told otherwise. Default 0.1. */
  readonly fade?: number;
  /** As a walk, run, climb or swim, the character's speed at which it plays at speed 1. Default: set by `runSpeed`. */
  readonly pace?: number;
}

/** The markers that share a time. */
export interface Cue {
  readonly time: number;
  readonly names: readonly string[];
}

export interface ParsedClip {
  readonly name: string;
  readonly duration: number;
  readonly joints: readonly (Channels & { readonly name: string })[];
  /** In order of time. */
  readonly cues: readonly Cue[];
  readonly loop: boolean;
  readonly hold: boolean;
  readonly priority: number | null;
  readonly fade: number;
  readonly pace: number | null;
}

type Written = Omit<ParsedClip, 'duration' | 'joints' | 'cues'> &
  Required<KeyEasing> & { duration: number | null; joints: Record<string, unknown>; markers: Record<string, unknown> };

/** Each pass of a loop is an event, so a step must not hold endlessly many. */
const LEAST_DURATION = 0.001;

const length = (raw: unknown): number =>
  isFiniteNumber(raw) && raw >= LEAST_DURATION ? raw : reject(raw, `a number of seconds, ${LEAST_DURATION} or more`);

const byName = (raw: unknown): Record<string, unknown> =>
  isRecord(raw) && !(raw instanceof Map) ? raw : reject(raw, 'a plain object with names for its keys');

const written = /* @__PURE__ */ record<Clip, Written>({
  name: [string, ''],
  duration: [length, null],
  joints: [byName, {}],
  markers: [byName, {}],
  loop: [boolean, false],
  hold: [boolean, false],
  priority: [(raw) => number(raw), null],
  fade: [seconds, 0.1],
  pace: [(raw) => positive(raw), null],
  style: [keyStyle, 'linear'],
  direction: [easingDirection, 'inOut'],
});

function cuesOf(markers: Record<string, unknown>, time: (raw: unknown) => number): Cue[] {
  const names = new Map<number, string[]>();
  for (const [name, raw] of Object.entries(markers)) {
    let last = -1;
    for (const [index, each] of (Array.isArray(raw) ? raw : [raw]).entries()) {
      const part = `.markers.${name}${Array.isArray(raw) ? `[${index}]` : ''}`;
      const at = parsePart(time, each, part);
      if (at <= last) reject(at, `later than the time before it, ${last}`, part);
      names.set(at, [...(names.get(at) ?? []), name]);
      last = at;
    }
  }
  return [...names].map(([at, names]) => ({ time: at, names })).sort((a, b) => a.time - b.time);
}

/** The result shares nothing with what was written, and knows no rig. */
export function parseClip(raw: unknown): ParsedClip {
  const { duration, joints, markers, style, direction, ...settings } = written(raw);
  let end = 0;
  const time = (given: unknown): number => {
    const at = seconds(given);
    end = Math.max(end, at);
    return duration === null || at <= duration ? at : reject(at, `within the duration, ${duration}`);
  };
  const keys = keyList(time, { style, direction });
  const parsed = {
    ...settings,
    joints: Object.entries(joints).map(([name, list]) => ({
      name,
      ...channelsOf(parsePart(keys, list, `.joints.${name}`)),
    })),
    cues: cuesOf(markers, time),
  };
  if (duration === null && end < LEAST_DURATION)
    throw new BadValue(`must be given, since its keys and markers end at ${end}`, '.duration');
  return { ...parsed, duration: duration ?? end };
}
