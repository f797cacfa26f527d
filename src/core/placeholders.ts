import { reject } from './parser.js';
import { isSignal, type Bindable } from './signal.js';

/** What a placeholder is filled with. */
export type PlaceholderValue = string | number | bigint | boolean | Date | null | undefined;

export type Values = Readonly<Record<string, PlaceholderValue>>;

/** What fills the placeholders of a text: an object for `{name}`, or a list for `{0}`. Each may be a signal. */
export type TextValues = Readonly<Record<string, Bindable<PlaceholderValue>>> | readonly Bindable<PlaceholderValue>[];

/** Takes a value as it will be shown, and returns what is to stand for it in the text. */
export type Put = (shown: string) => string;

const PLACEHOLDER = /\{([^{}]*)\}/g;

function isValue(value: unknown): value is PlaceholderValue {
  if (typeof value === 'object') return value === null || (value instanceof Date && !Number.isNaN(value.getTime()));
  return typeof value !== 'function' && typeof value !== 'symbol' && !Number.isNaN(value);
}

/** Checks a copy of the values, with each signal among them read. */
export function readValues(raw: unknown): Values | null {
  if (raw == null) return null;
  if (typeof raw !== 'object') return reject(raw, 'an object or a list');
  const values: Record<string, unknown> = { ...raw };
  for (const name in values) {
    const given = values[name];
    if (isSignal(given)) values[name] = given.value;
    if (!isValue(values[name])) reject(values[name], 'a string, a number or a date', `.${name}`);
  }
  return values as Values;
}

/** Replaces each `{name}` or `{0}` that `values` has. What is put in is never read again, for placeholders or markup. */
export function fillPlaceholders(text: string, values: Values | null, put?: Put): string {
  if (!values) return text;
  return text.replace(PLACEHOLDER, (whole, name: string) => {
    if (!Object.hasOwn(values, name)) return whole;
    const value = values[name];
    const shown = value instanceof Date ? value.toLocaleDateString() : String(value ?? '');
    return put ? put(shown) : shown;
  });
}
