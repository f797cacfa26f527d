import { HudError, type HudErrorCode } from './errors.js';
import { quote } from './quote.js';
import { suggest } from './suggest.js';

/**
 * Checks what a user wrote and returns the form that the rest of the code reads, or throws a `BadValue`.
 * `spare` is an earlier result that the parser may overwrite, once the new value has passed, to save an allocation.
 */
export interface Parser<Input, Output> {
  (raw: unknown, spare?: Output): Output;
  /** Never set: it carries the type that users may write. */
  readonly input?: Input;
}

export type InputOf<P> = P extends { readonly input?: infer Input } ? Input : never;

/** A parser's complaint. Whoever catches it knows the place, and makes a `HudError` of it. */
export class BadValue {
  constructor(
    readonly problem: string,
    /** The part of the value at fault, such as `.x`. */
    readonly part: string = '',
  ) {}
}

export function reject(raw: unknown, expected: string, part?: string): never {
  throw new BadValue(`must be ${expected}; got ${quote(raw)}`, part);
}

/** Gives a `BadValue` its place. Anything else passes through. */
export function locate(thrown: unknown, code: HudErrorCode, path: string, name: string): unknown {
  return thrown instanceof BadValue ? new HudError(code, path, `${name}${thrown.part} ${thrown.problem}`) : thrown;
}

/** Parses an argument of the public function `caller`. */
export function parseArgument<T>(parse: Parser<unknown, T>, raw: unknown, caller: string, name: string): T {
  try {
    return parse(raw);
  } catch (thrown) {
    throw locate(thrown, 'bad-argument', caller, name);
  }
}

/** Parses a part of a larger value, and names that part if it is bad. */
export function parsePart<T>(parse: Parser<unknown, T>, raw: unknown, part: string): T {
  try {
    return parse(raw);
  } catch (thrown) {
    throw thrown instanceof BadValue ? new BadValue(thrown.problem, part + thrown.part) : thrown;
  }
}

export function isRecord(raw: unknown): raw is Record<string, unknown> {
  return typeof raw === 'object' && raw !== null && !Array.isArray(raw);
}

export function isFiniteNumber(raw: unknown): raw is number {
  return Number.isFinite(raw);
}

export const number: Parser<number, number> = (raw) => (isFiniteNumber(raw) ? raw : reject(raw, 'a finite number'));

/** `Infinity` passes. */
export const anyNumber = (raw: unknown): number =>
  typeof raw === 'number' && !Number.isNaN(raw) ? raw : reject(raw, 'a number');

export const callback = <T>(raw: unknown): T => (typeof raw === 'function' ? (raw as T) : reject(raw, 'a function'));

export const positive: Parser<number, number> = (raw) =>
  isFiniteNumber(raw) && raw > 0 ? raw : reject(raw, 'a number above 0');

/** Refuses a negative number, where `nonNegative` would clamp it. */
export const atLeastZero: Parser<number, number> = (raw) =>
  isFiniteNumber(raw) && raw >= 0 ? raw : reject(raw, 'a number, 0 or more');

/** Clamps, because springs and easing curves overshoot. */
export const nonNegative: Parser<number, number> = (raw) => Math.max(0, number(raw));

/** Clamps, because springs and easing curves overshoot. */
export const fraction: Parser<number, number> = (raw) => Math.min(1, nonNegative(raw));

export const boolean: Parser<boolean, boolean> = (raw) =>
  typeof raw === 'boolean' ? raw : reject(raw, 'true or false');

export const string: Parser<string, string> = (raw) => (typeof raw === 'string' ? raw : reject(raw, 'a string'));

export function oneOf<const T extends string>(...options: T[]): Parser<T, T> {
  return (raw) => (options.includes(raw as T) ? (raw as T) : reject(raw, `one of ${options.map(quote).join(', ')}`));
}

/** Marks a field of a `record` that has no default. */
export const REQUIRED = undefined as never;

/** For each field of a record, its parser and its default. */
export type Fields<Output> = {
  readonly [Key in keyof Output]: readonly [parse: Parser<unknown, Output[Key]>, initial: Output[Key]];
};

/** An object with known fields. A field that is not known is an error, since it is most likely misspelt. */
export function record<Input, Output>(fields: Fields<Output>): Parser<Input, Output> {
  const names = Object.keys(fields) as (keyof Output & string)[];
  return (raw) => {
    if (!isRecord(raw)) return reject(raw, `{ ${names.join(', ')} }`);
    for (const name in raw) {
      if (!Object.hasOwn(fields, name)) throw new BadValue(`has no key ${quote(name)}; ${suggest(name, names)}`);
    }
    const parsed = {} as Output;
    for (const name of names) {
      const [parse, initial] = fields[name];
      parsed[name] = raw[name] == null && initial !== REQUIRED ? initial : parsePart(parse, raw[name], `.${name}`);
    }
    return parsed;
  };
}
