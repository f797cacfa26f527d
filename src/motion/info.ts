import { atLeastZero, boolean, isFiniteNumber, record, reject, type Fields, type Parser } from '../core/parser.js';
import { clocks, type Clock, type ClockOwner } from './clock.js';
import { easingDirection, easingStyle, type EasingDirection, type EasingStyle } from './easing.js';

/** How a tween runs. Times are in seconds. */
export interface TweenInfo {
  /** For one way. Default 1. */
  readonly time?: number;
  /** Default `'quad'`. */
  readonly style?: EasingStyle;
  /** Default `'out'`. */
  readonly direction?: EasingDirection;
  /** How many more times it runs after the first. A negative count is for ever. Default 0. */
  readonly repeat?: number;
  /** Each run goes there and back, and so takes twice the time. Default `false`. */
  readonly reverses?: boolean;
  /** Before the first run. Default 0. */
  readonly delay?: number;
  /** It runs in full even for a player who has asked for reduced motion. Default `false`. */
  readonly essential?: boolean;
  /** The root or the world whose updates drive it. An element needs none. */
  readonly clock?: ClockOwner;
}

export type ParsedInfo = Required<Omit<TweenInfo, 'clock'>> & {
  /** @internal The `Style` type is derived from the style table, which would otherwise publish the clock's insides. */
  readonly clock: Clock | null;
};

export const seconds: Parser<number, number> = (raw) =>
  isFiniteNumber(raw) && raw >= 0 ? raw : reject(raw, 'a number of seconds, 0 or more');

export const timeScale: Parser<number, number> = atLeastZero;

const count: Parser<number, number> = (raw) => {
  if (typeof raw !== 'number' || !(Number.isInteger(raw) || raw === Infinity)) return reject(raw, 'a whole number');
  return raw < 0 ? Infinity : raw;
};

const clock: Parser<ClockOwner, Clock | null> = (raw) => clocks.get(raw as object) ?? reject(raw, 'a root or a world');

const FIELDS: Fields<ParsedInfo> = {
  time: [seconds, 1],
  style: [easingStyle, 'quad'],
  direction: [easingDirection, 'out'],
  repeat: [count, 0],
  reverses: [boolean, false],
  delay: [seconds, 0],
  essential: [boolean, false],
  clock: [clock, null],
};

export const tweenInfo = record<TweenInfo, ParsedInfo>(FIELDS);

export function isInfoKey(key: string): boolean {
  return Object.hasOwn(FIELDS, key);
}

/** For motion that must arrive at its goal and stay there. */
export function oneWay(info: ParsedInfo): ParsedInfo {
  return info.repeat === 0 && !info.reverses ? info : { ...info, repeat: 0, reverses: false };
}

/** A `TweenInfo`, or just its time. */
export const timeOrInfo: Parser<number | TweenInfo, ParsedInfo> = (raw) =>
  tweenInfo(typeof raw === 'number' ? { time: seconds(raw) } : raw);
