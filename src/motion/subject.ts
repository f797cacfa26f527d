import { BadValue, isRecord, parsePart, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { Blend } from './blend.js';
import type { Clock } from './clock.js';

/** One property on its way through one or more goals. */
export interface Track {
  /** `t` runs from 0 at its start, by 1 for each goal. A curve that overshoots takes it beyond both ends of a `leg`. */
  show(leg: number, t: number): void;
}

/** What a tween changes. */
export interface Subject {
  readonly target: object;
  /** Null if it is gone. */
  clock(): Clock | null;
  /** Starts from the property's value now. Throws a `BadValue` if a goal does not suit it. */
  track(key: string, goals: readonly unknown[]): Track;
}

/** The commonest case, with no lists and no allocation. */
export class NumberTrack implements Track {
  constructor(
    readonly target: Record<string, unknown>,
    readonly key: string,
    readonly from: number,
    readonly to: number,
  ) {}

  show(_leg: number, t: number): void {
    this.target[this.key] = t === 1 ? this.to : this.from + (this.to - this.from) * t;
  }
}

/** A blend from each value to the next. */
export function blendsThrough(values: readonly unknown[], key: string): Blend[] {
  return values.slice(1).map((goal, i) => parsePart(() => new Blend(values[i], goal), goal, `.${key}`));
}

/** The properties of any object, a signal's `value` among them. */
export function objectSubject(object: unknown, clock: Clock): Subject {
  const target =
    isRecord(object) || Array.isArray(object)
      ? (object as Record<string, unknown>)
      : reject(object, 'an element or an object');
  return {
    target,
    clock: () => clock,
    track(key, goals): Track {
      const from = target[key];
      if (from === undefined) throw new BadValue(`names ${quote(key)}, which the target does not have`);
      const [to] = goals;
      if (goals.length === 1 && typeof from === 'number' && typeof to === 'number' && Number.isFinite(from + to)) {
        return new NumberTrack(target, key, from, to);
      }
      const blends = blendsThrough([from, ...goals], key);
      // A setter may copy into the instance that it holds, as Pixi's `position` does, so that is no record of the start.
      const start = isRecord(from) && from.constructor !== Object ? blends[0].build(blends[0].from) : from;
      return { show: (leg, t) => void (target[key] = leg === 0 && t === 0 ? start : blends[leg].at(t)) };
    },
  };
}
