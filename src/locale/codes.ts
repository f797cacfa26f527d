import { reject } from '../core/parser.js';

/** The usual spelling of a locale code that is written in any case, with `_` or `-`. Null if it is no code. */
export function canonicalLocale(code: string): string | null {
  const tag = code.trim().replaceAll('_', '-');
  // BCP 47 allows a language of five to eight letters, but none exists, and "German" would pass as one.
  if (!/^[a-z]{2,3}(-|$)/i.test(tag)) return null;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return null;
  }
}

export const localeCode = (raw: unknown): string =>
  (typeof raw === 'string' ? canonicalLocale(raw) : null) ?? reject(raw, 'a locale code, such as "de" or "zh-Hant"');

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg', 'Mand', 'Samr'];

/** By its script, since Firefox has no `Intl.Locale.getTextInfo`. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
}

/** Browsers say `nb` where most tables say `no`. */
function languageOf({ language }: Intl.Locale): string {
  return language === 'no' ? 'nb' : language;
}

/** How well `offered` serves a reader of `wanted`. Lower is better, and Infinity is another language. */
function distance(wanted: string, offered: string): number {
  if (wanted === offered) return 0;
  const offer = new Intl.Locale(offered);
  const [asked, given] = [new Intl.Locale(wanted).maximize(), offer.maximize()];
  if (languageOf(asked) !== languageOf(given)) return Infinity;
  const otherScript = asked.script === given.script ? 0 : 4;
  if (offer.region === undefined) return otherScript + 2;
  return otherScript + (offer.region === asked.region ? 1 : 3);
}

/** Those of `offered` that are in the language of `wanted`, best first. */
export function localesFor(wanted: string, offered: readonly string[]): string[] {
  return offered
    .map((locale) => ({ locale, far: distance(wanted, locale) }))
    .filter(({ far }) => far < Infinity)
    .sort((a, b) => a.far - b.far)
    .map(({ locale }) => locale);
}
