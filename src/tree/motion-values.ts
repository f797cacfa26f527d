import { BadValue, isRecord, parsePart, type Parser } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { suggest } from '../core/suggest.js';
import { isInfoKey, timeOrInfo, type ParsedInfo, type TweenInfo } from '../motion/info.js';
import type { StyleKey } from './style-table.js';

/** An interface, since the style table, whose keys these are, has a row of this type. */
interface TransitionByKey extends Readonly<Partial<Record<StyleKey, number | TweenInfo>>> {
  /** For every key that is not named. */
  readonly all?: number | TweenInfo;
}

/** Seconds or a `TweenInfo`, for every key that can animate, or for each of some keys by name. */
export type Transition = number | TweenInfo | TransitionByKey;

/** By style key, with `all` for the rest. */
export type ParsedTransition = ReadonlyMap<string, ParsedInfo>;

export function transitionOf(styleKeys: () => string[]): Parser<Transition, ParsedTransition> {
  return (raw) => {
    if (!isRecord(raw) || Object.keys(raw).some(isInfoKey)) return new Map([['all', timeOrInfo(raw)]]);
    const known = ['all', ...styleKeys()];
    return new Map(
      Object.entries(raw).map(([key, info]) => {
        if (!known.includes(key))
          throw new BadValue(`has no key ${quote(key)}; ${suggest(key, [...known, 'time'], { duration: 'time' })}`);
        return [key, parsePart(timeOrInfo, info, `.${key}`)];
      }),
    );
  };
}
