import { InvalidArgumentError } from 'commander';
import { canonicalLocale } from '../locale/codes.js';

export function locale(raw: string): string {
  const code = canonicalLocale(raw);
  if (!code) throw new InvalidArgumentError(`"${raw}" is not a locale code, such as de or zh-Hant.`);
  return code;
}

/** For a flag that may be repeated, or given several values with commas between them. */
export function listOf<T>(parse: (raw: string) => T): (raw: string, earlier?: T[]) => T[] {
  return (raw, earlier = []) => [...new Set([...earlier, ...raw.split(',').map((item) => parse(item.trim()))])];
}

/** For a flag whose values may hold commas. */
export function repeated(raw: string, earlier: string[] = []): string[] {
  return [...earlier, raw];
}

export function oneOf<T extends string>(choices: readonly T[]): (raw: string) => T {
  return (raw) => {
    if (!choices.includes(raw as T)) throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
    return raw as T;
  };
}

export function wholeNumber(least: number): (raw: string) => number {
  return (raw) => {
    if (!/^\d+$/.test(raw) || Number(raw) < least) {
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    }
    return Number(raw);
  };
}

const DAY = 86_400;

export function seconds(raw: string): number {
  if (!(Number(raw) > 0 && Number(raw) <= DAY)) {
    throw new InvalidArgumentError(`It must be a number of seconds, above 0 and at most ${DAY}.`);
  }
  return Number(raw);
}

export function serverUrl(raw: string): URL {
  const url = URL.canParse(raw) ? new URL(raw) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InvalidArgumentError('It must start with http:// or https://, and hold no user name or password.');
  }
  return url;
}
