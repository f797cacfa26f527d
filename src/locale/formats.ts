import type { PlaceholderValue } from '../core/placeholders.js';

const decimals = (count: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: count,
  maximumFractionDigits: count,
});

/** Roblox's names. */
const NUMBERS = new Map<string, Intl.NumberFormatOptions>([
  ['int', { ...decimals(0), useGrouping: false }],
  ['fixed', { ...decimals(2), useGrouping: false }],
  ['num', decimals(2)],
]);

const DATES = new Map<string, Intl.DateTimeFormatOptions>([
  ['', { dateStyle: 'medium' }],
  ['datetime', { dateStyle: 'short', timeStyle: 'medium' }],
  ['shortdatetime', { dateStyle: 'short', timeStyle: 'short' }],
  ['shortdate', { dateStyle: 'short' }],
  ['shorttime', { timeStyle: 'short' }],
]);

/** Unity's tables have .NET's: `{0:N0}`, `{0:F2}`, `{0:P1}`, `{0:D2}`. */
const DOT_NET = /^([NFPD])(\d?)$/i;

function numberOptions(format: string): Intl.NumberFormatOptions | undefined {
  const [, letter, digits] = DOT_NET.exec(format.toUpperCase()) ?? [];
  if (!letter) return NUMBERS.get(format);
  if (letter === 'D') return { ...NUMBERS.get('int'), minimumIntegerDigits: Number(digits) || 1 };
  const style = letter === 'P' ? 'percent' : 'decimal';
  return { ...decimals(Number(digits || 2)), useGrouping: letter !== 'F', style };
}

/** What these write is not the number that they were given, so it must not be read back as that. */
export function changesDigits(format: string): boolean {
  return /^(hex|P\d?)$/i.test(format);
}

export function takesNumber(format: string): boolean {
  return format !== '' && !changesDigits(format) && numberOptions(format) !== undefined;
}

/** The number that a value is, or that code wrote as `1234.5` or `1,234.5`. Otherwise NaN. */
export function toNumber(value: PlaceholderValue): number {
  if (typeof value !== 'string') return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
  return /^[-+]?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$/.test(value) ? Number(value.replaceAll(',', '')) : NaN;
}

/** Writes values as one locale does. Making an `Intl` formatter is slow, so each is kept. */
export class Formats {
  private readonly numbers = new Map<string, Intl.NumberFormat>();
  private readonly dates = new Map<string, Intl.DateTimeFormat>();

  constructor(private readonly locale: string) {}

  /** A format that is not known, or that does not suit the value, leaves the value as it is. */
  write(value: PlaceholderValue, format: string): string {
    const isDate = value instanceof Date || (typeof value === 'number' && format !== '' && isDateFormat(format));
    if (isDate) return this.writeDate(new Date(value), format);
    const number = format === '' ? NaN : toNumber(value);
    if (Number.isNaN(number)) return String(value ?? '');
    const isLongDigits = typeof value === 'string' && /^-?\d{16,}$/.test(value);
    const exact = typeof value === 'bigint' || isLongDigits ? BigInt(value) : number;
    if (format === 'hex' || format === 'HEX') {
      const digits = (typeof exact === 'bigint' ? exact : Math.trunc(exact)).toString(16);
      return format === 'HEX' ? digits.toUpperCase() : digits;
    }
    if (!this.numbers.has(format)) {
      const options = numberOptions(format);
      if (!options) return String(value);
      this.numbers.set(format, new Intl.NumberFormat(this.locale, { ...options, signDisplay: 'negative' }));
    }
    return this.numbers.get(format)!.format(exact);
  }

  private writeDate(date: Date, format: string): string {
    if (Number.isNaN(date.getTime())) return String(date);
    if (format === 'iso8601') return date.toISOString();
    const known = DATES.has(format) ? format : '';
    if (!this.dates.has(known)) this.dates.set(known, new Intl.DateTimeFormat(this.locale, DATES.get(known)));
    return this.dates.get(known)!.format(date);
  }
}

function isDateFormat(format: string): boolean {
  return DATES.has(format) || format === 'iso8601';
}
