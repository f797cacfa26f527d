import { signal, type Signal } from '@preact/signals-core';
import { DEVELOPMENT } from '../core/development.js';
import type { HudError } from '../core/errors.js';
import { callback, isRecord, parseArgument, parsePart, record, reject, string } from '../core/parser.js';
import { readValues, type TextValues } from '../core/placeholders.js';
import { Catalog } from './catalog.js';
import { canonicalLocale, directionOf, localeCode, localesFor } from './codes.js';
import { currentLocalizer } from './current.js';
import type { Language } from './language.js';
import { Reports } from './reports.js';
import type { Table, TableEntry } from './table.js';
import { Translator, type Library } from './translator.js';

/** The options of `createLocalizer`. */
export interface LocalizerOptions {
  /** Default: the first of the browser's languages that the table has. */
  locale?: string;
  /** The language of the source texts. Default `'en'`. */
  sourceLocale?: string;
  /** By locale, a CSS list of families that is tried before each element's `fontFamily`. */
  fonts?: Readonly<Record<string, string>>;
  /** Hears once of each missing text and bad message. Default: `console.warn` in development, and nobody otherwise. */
  onWarning?: (warning: HudError) => void;
}

/** Translates by a table. What reads it inside `computed` or `useComputed` follows a switch of locale. */
export interface Localizer {
  /** The locale that was asked for, in its usual spelling. */
  readonly locale: string;
  /** The locales that it has text for, the source's among them. */
  readonly locales: readonly string[];
  /** The one of `locales` that is shown, such as `'de'` while `locale` is `'de-AT'`: the value for a language menu. */
  readonly resolvedLocale: string;
  readonly dir: 'ltr' | 'rtl';
  /** @internal */
  readonly language: Language;
  setLocale(locale: string): void;
  /** The translation of a key or a source text, with its placeholders filled. */
  translate(text: string, values?: TextValues, context?: string): string;
  /** The URL that the table gives for this one in the current locale, or else the same. */
  asset(url: string): string;
  /** Adds a table, such as a language that was loaded late. Where two translate one text, the earlier wins. */
  add(table: Table): void;
}

function fonts(raw: unknown): Map<string, string> {
  if (!isRecord(raw)) return reject(raw, 'an object of font families by locale');
  return new Map(Object.entries(raw).map(([code, font]) => [localeCode(code), parsePart(string, font, `.${code}`)]));
}

const warnInDevelopment = DEVELOPMENT ? (warning: HudError): void => console.warn(String(warning)) : null;

const localizerOptions = record<
  LocalizerOptions,
  {
    locale: string | null;
    sourceLocale: string | null;
    fonts: Map<string, string>;
    onWarning: typeof warnInDevelopment;
  }
>({
  locale: [localeCode, null],
  sourceLocale: [localeCode, null],
  fonts: [fonts, new Map()],
  onWarning: [callback, warnInDevelopment],
});

/** A table that was made by hand, with its locales in their usual spelling. */
function table(raw: unknown): Table {
  if (!isRecord(raw) || !Array.isArray(raw.entries) || !Array.isArray(raw.locales)) {
    return reject(raw, 'what parseTable returns, or { locales, entries }');
  }
  const spellings = new Map<string, string>(raw.locales.map((code) => [code, parsePart(localeCode, code, '.locales')]));
  const entries = raw.entries.map((entry: TableEntry, i): TableEntry => {
    if (!isRecord(entry?.translations)) reject(entry, '{ key, source, translations }', `.entries[${i}]`);
    const codes = Object.keys(entry.translations);
    for (const code of codes)
      if (!spellings.has(code)) spellings.set(code, parsePart(localeCode, code, `.entries[${i}]`));
    if (codes.every((code) => spellings.get(code) === code)) return entry;
    return {
      ...entry,
      translations: Object.fromEntries(codes.map((code) => [spellings.get(code), entry.translations[code]])),
    };
  });
  return { locales: [...spellings.values()], entries };
}

/** A HUD that would show English is not mirrored for a browser in Arabic. */
function browserLocale(offered: readonly string[]): string {
  const { languages = [], language = 'en' }: Partial<Navigator> = globalThis.navigator ?? {};
  const wanted = [language, ...languages].flatMap((code) => canonicalLocale(code) ?? []);
  const [first = 'en'] = wanted;
  return wanted.find((code) => localesFor(code, offered).length > 0) ?? (directionOf(first) === 'ltr' ? first : 'en');
}

class TableLocalizer implements Localizer {
  private library: Library;
  private readonly current: Signal<Translator>;

  constructor(tables: readonly Table[], options: ReturnType<typeof localizerOptions>) {
    const { fonts, locale, onWarning, sourceLocale } = options;
    const reports = new Reports(onWarning);
    this.library = { catalog: new Catalog(), locales: [], sourceLocale, fonts, reports };
    for (const each of tables) this.shelve(each);
    this.current = signal(new Translator(locale ?? browserLocale(this.offered), this.library));
  }

  get language(): Language {
    return this.current.value;
  }

  get locale(): string {
    return this.language.locale;
  }

  get resolvedLocale(): string {
    const { locale, offered } = this;
    return localesFor(locale, offered)[0] ?? localesFor('en', offered)[0] ?? this.library.sourceLocale;
  }

  get dir(): 'ltr' | 'rtl' {
    return this.language.dir;
  }

  get locales(): readonly string[] {
    // Read, so that a list of languages follows `add`.
    void this.language;
    return this.offered;
  }

  readonly setLocale = (locale: string): void => {
    const code = parseArgument(localeCode, locale, 'setLocale', 'the locale');
    if (code !== this.current.peek().locale) this.current.value = new Translator(code, this.library);
  };

  readonly translate = (text: string, values?: TextValues, context?: string): string => {
    const translated = this.language.translate(
      parseArgument(string, text, 'translate', 'the text'),
      parseArgument(readValues, values, 'translate', 'values'),
      context,
    );
    if (translated !== text) this.library.reports.noteTranslated(translated);
    return translated;
  };

  readonly asset = (url: string): string => this.language.asset(parseArgument(string, url, 'asset', 'the URL'));

  add(more: Table): void {
    this.shelve(parseArgument(table, more, 'add', 'the table'));
    this.current.value = new Translator(this.current.peek().locale, this.library);
  }

  private get offered(): readonly string[] {
    const { locales, sourceLocale } = this.library;
    const isListed = sourceLocale ? locales.includes(sourceLocale) : localesFor('en', locales).length > 0;
    return isListed ? locales : [sourceLocale ?? 'en', ...locales];
  }

  private shelve({ entries, locales }: Table): void {
    this.library.catalog.add(entries);
    this.library = { ...this.library, locales: [...new Set([...this.library.locales, ...locales])] };
  }
}

/** Makes a localizer for `<LocaleProvider>` from one table, or from several, such as a file for each language. */
export function createLocalizer(tables: Table | readonly Table[], options: LocalizerOptions = {}): Localizer {
  const localizer = new TableLocalizer(
    [tables].flat().map((each) => parseArgument(table, each, 'createLocalizer', 'the table')),
    parseArgument(localizerOptions, options, 'createLocalizer', 'options'),
  );
  currentLocalizer.value = localizer;
  return localizer;
}
