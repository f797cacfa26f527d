import { canonicalLocale } from '../codes.js';
import { isLanguage, localeNamed, nameOfLocale } from './language-names.js';

const MAX_LABEL_LENGTH = 100;

/** Codes that are also everyday headers: an id, a number, voice-over, a level, a category. */
const DOUBTFUL = /^(id|no|to|is|as|or|an|so|st|ps|lv|ms|mt|cat|per|fin|may|src|sun|mar|pan|lit|mac|arm|bar|tag|ind)$/i;

export function isDoubtfulCode(label: string): boolean {
  return DOUBTFUL.test(label);
}

/** Stricter than BCP 47, by which `my_notes`, `en_note` and `to-do` are locales. */
export function localeOfCode(label: string): string | null {
  if (
    !/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(label) ||
    /^(src|to.do|is.(ok|on|ui))$/i.test(label)
  ) {
    return null;
  }
  const locale = canonicalLocale(label);
  if (locale === null) return null;
  const { language, script } = new Intl.Locale(locale);
  if (script && !new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }).of(script)) return null;
  return isLanguage(language) ? locale : null;
}

/** "En Us" and "Zh Hant". The region has to suit the language, or "My Id" would be Burmese in Indonesia. */
function localeOfWords(label: string): string | null {
  const locale = /^[a-z]{2} [a-z]{2,4}$/i.test(label) ? localeOfCode(label.replace(' ', '-')) : null;
  if (locale === null) return null;
  const { language, region } = new Intl.Locale(locale);
  const isWidespread = /^(en|es|fr|pt|de|zh)$/.test(language) && region !== 'ID';
  return !region || isWidespread || region === new Intl.Locale(language).maximize().region ? locale : null;
}

/** Unity's `English(en)`, and `German (de)`, `de (German)` or `Text [de]`, but not `Notes (en)`. */
function localeOfPair(label: string): string | null {
  const [, before, inside] = /^(.+)[([]([^()[\]]+)[)\]]$/.exec(label) ?? [];
  if (!before) return null;
  const [name, code] = [before.trim(), canonicalLocale(inside)];
  if (code === null) return localeNamed(inside) ? localeOfCode(name) : null;
  if (
    name === inside ||
    name === nameOfLocale(code, 'en') ||
    /^(text|translation|target|value|pseudo.*)$/i.test(name)
  ) {
    return code;
  }
  const named = localeNamed(name) ?? localeNamed(name.split('(')[0]);
  // In "Portuguese (BR)" the code is a region, and not Breton.
  if (named && /^[A-Z]{2}$/.test(inside) && named.split('-')[0] !== code) return null;
  return named ? code : null;
}

/** The locale that a header or a JSON name stands for, by code, by name or by both. */
export function localeOfLabel(label: string): string | null {
  if (label.length < 2 || label.length > MAX_LABEL_LENGTH || /^[_?#@$]/.test(label)) return null;
  if (label === 'BR') return 'pt-BR';
  const bare = label.replace(/^(text|translation|value|lang|label)[ _:.-]+(?=\w)|[ _-](text|translation)$/i, '');
  return localeOfCode(bare) ?? localeOfWords(bare) ?? localeOfPair(label) ?? localeNamed(bare);
}

/** The locale in a path such as `de.json`, `hud.de.json`, `hud_pt_BR.json` or `locales/de/hud.json`. */
export function localeOfFileName(path: string): string | null {
  const [file, folder = ''] = path.split(/[?#]/)[0].split(/[\\/]/).reverse();
  const stem = file.replace(/\.\w+$/, '');
  const words = stem.split(/[._-]/);
  const endings = [3, 2, 1].map((count) => words.slice(-count).join('-'));
  const sure = [...endings, folder].filter((code) => /^[a-z]{2}(-|_|$)/i.test(code) && !isDoubtfulCode(code));
  return (
    localeOfLabel(stem) ?? sure.map(localeOfCode).find(Boolean) ?? (folder.length === 2 ? localeOfCode(folder) : null)
  );
}

const STYLES: ((locale: string) => string)[] = [
  (locale) => locale,
  (locale) => locale.replaceAll('-', '_'),
  (locale) => locale.toLowerCase(),
  (locale) => locale.toLowerCase().replaceAll('-', '_'),
  (locale) => locale.toUpperCase(),
  (locale) => locale.toUpperCase().replaceAll('-', '_'),
  (locale) => nameOfLocale(locale, 'en'),
  (locale) => nameOfLocale(locale, 'en').toLowerCase(),
  (locale) => nameOfLocale(locale, 'en').toUpperCase(),
  (locale) => nameOfLocale(locale, locale).replace(/^./, (first) => first.toUpperCase()),
  (locale) => `${nameOfLocale(locale, 'en')}(${locale})`,
  (locale) => `${nameOfLocale(locale, 'en')} (${locale})`,
];

/** A label for `locale` in the style that most of `others` have, as long as it reads back as that locale. */
export function labelFor(locale: string, others: readonly { label: string; locale: string }[]): string {
  const votes = STYLES.map((style) => others.filter((other) => style(other.locale) === other.label).length);
  const usual = STYLES[votes.indexOf(Math.max(...votes))](locale);
  const isClear = (label: string): boolean =>
    localeOfLabel(label) === locale && (!isDoubtfulCode(label) || label === locale);
  return [usual, locale, `${nameOfLocale(locale, 'en')}(${locale})`].find(isClear) ?? `Text(${locale})`;
}
