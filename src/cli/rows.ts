import { localesFor } from '../locale/codes.js';
import type { Table, TableEntry } from '../locale/table.js';
import { hasWords } from './message.js';

const MEDIA =
  /\.(png|jpe?g|gif|webp|avif|svg|bmp|ktx2?|basis|dds|mp3|ogg|oga|opus|wav|m4a|aac|flac|webm|mp4)([?#]\S*)?$/i;
const URL_ALONE = /^([a-z][a-z\d+.-]*:\/\/\S+|data:(image|audio)\/.*)$/is;

/** Whether it is a URL, or the name of a picture or a sound. */
export function isAsset(text: string): boolean {
  // A space is allowed only after a folder, or "Saved as shot.png" would pass as a file.
  return URL_ALONE.test(text) || (MEDIA.test(text) && /^(\S+$|\S*\/)/.test(text));
}

export function nameOf({ key, source }: TableEntry): string {
  return key ?? source ?? '';
}

/** The text to translate from. A cell outranks the source, which may be only a name such as `menu.play`. */
export function originalOf(entry: TableEntry, sourceLocale: string): string | undefined {
  const own = Object.keys(entry.translations).filter((locale) => readsAs(locale, sourceLocale));
  return entry.translations[own.length > 1 ? localesFor(sourceLocale, own)[0] : own[0]] ?? entry.source;
}

const writings = new Map<string, string>();

function writingOf(locale: string): string {
  if (!writings.has(locale)) {
    const { language, script } = new Intl.Locale(locale).maximize();
    writings.set(locale, `${language}-${script}`);
  }
  return writings.get(locale)!;
}

/** Whether two locales have the same language and script. */
export function readsAs(a: string, b: string): boolean {
  return writingOf(a) === writingOf(b);
}

/** Whether that cell is empty and should not be. `de-AT` may lean on `de`, and `en` on an English source. */
export function lacks(entry: TableEntry, locale: string, sourceLocale: string): boolean {
  const serves = (filled: string): boolean => `${locale}-`.startsWith(`${filled}-`) && readsAs(filled, locale);
  if (Object.keys(entry.translations).some(serves)) return false;
  const original = originalOf(entry, sourceLocale);
  if (isAsset(nameOf(entry)) || isAsset(original ?? '')) return false;
  return original === undefined || (hasWords(original) && !readsAs(locale, sourceLocale));
}

/** Returns the locales that were new. */
export function addLocales(table: Table, locales: readonly string[]): string[] {
  const added = locales.filter((locale) => !table.locales.includes(locale));
  table.locales.push(...added);
  return added;
}
