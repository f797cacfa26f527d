import { messageOf } from '../core/errors.js';
import type { Put, Values } from '../core/placeholders.js';
import { quote } from '../core/quote.js';
import { sourceOf, type Catalog, type Match } from './catalog.js';
import { directionOf, localesFor } from './codes.js';
import { Filling } from './filling.js';
import { Formats } from './formats.js';
import type { Language } from './language.js';
import { compileMessage, type Message } from './message.js';
import { isBracketed, PSEUDO_LOCALE } from './pseudo.js';
import type { Reports } from './reports.js';
import type { TableEntry } from './table.js';
import { tokenize } from './tokens.js';

/** What stays the same when the locale changes. */
export interface Library {
  readonly catalog: Catalog;
  readonly locales: readonly string[];
  /** Null if the user did not say. It is then taken for English, but yields to any English column. */
  readonly sourceLocale: string | null;
  readonly fonts: ReadonlyMap<string, string>;
  readonly reports: Reports;
}

const MOST_COMPILED = 2000;
const WRAPPED = /^(<([a-z]+)(?:[\s=][^<>]*)?>)(.*)(<\/\2>)$/is;
const MOST_WRAPPINGS = 8;

/** One place to look for a translation: a column, or with none the source. */
class Step {
  readonly formats: Formats;
  private readonly compiled = new Map<string, Message>();

  /** `locale` decides plurals and formats. */
  constructor(
    readonly column: string | null,
    private readonly locale: string,
    readonly isFallback: boolean,
  ) {
    this.formats = new Formats(locale);
  }

  cellOf({ translations }: TableEntry): string | undefined {
    return this.column === null ? undefined : translations[this.column];
  }

  message(text: string): Message {
    let message = this.compiled.get(text);
    if (message) return message;
    if (this.compiled.size >= MOST_COMPILED) this.compiled.clear();
    this.compiled.set(text, (message = compileMessage(text, this.locale)));
    return message;
  }
}

/** The locale's own columns, then English, then the source. A reader of the source's language never gets English. */
function stepsFor(locale: string, { locales, sourceLocale }: Library): Step[] {
  const own = localesFor(locale, locales);
  const steps = own.map((column) => new Step(column, locale, false));
  if (localesFor(locale, [sourceLocale ?? 'en']).length === 0) {
    const english = localesFor('en', locales).filter((column) => !own.includes(column));
    return [
      ...steps,
      ...english.map((column) => new Step(column, column, true)),
      new Step(null, sourceLocale ?? 'en', true),
    ];
  }
  // A source in zh-Hans serves zh-CN better than a column in zh-Hant does.
  const place = sourceLocale ? localesFor(locale, [...own, sourceLocale]).lastIndexOf(sourceLocale) : own.length;
  return [...steps.slice(0, place), new Step(null, locale, false), ...steps.slice(place)];
}

/** Translates into one locale. */
export class Translator implements Language {
  readonly dir: 'ltr' | 'rtl';
  readonly font: string | undefined;
  private readonly steps: readonly Step[];
  private readonly sourceStep: Step;

  constructor(
    readonly locale: string,
    private readonly library: Library,
  ) {
    this.dir = directionOf(locale);
    this.font = library.fonts.get(localesFor(locale, [...library.fonts.keys()])[0]);
    this.steps = stepsFor(locale, library);
    this.sourceStep = this.steps.find(({ column }) => column === null)!;
  }

  asset(url: string): string {
    const entries = this.library.catalog.exact(url);
    for (const step of this.steps) {
      for (const entry of entries) {
        const found = step.column === null ? entry.source : step.cellOf(entry);
        if (found) return found.trim();
      }
    }
    return url;
  }

  translate(text: string, values: Values | null, context?: string, put?: Put, place?: () => string): string {
    this.library.reports.place = place;
    const core = text.trim();
    if (core === '') return text;
    const listed = this.lookUp(core, values, context, put, MOST_WRAPPINGS);
    let translated = listed ?? this.unlisted(core, new Filling(values, [], put));
    if (core.length === text.length) return translated;
    // The spaces around it belong to the layout, as in `<text>Hello, <text>{name}</text></text>`.
    const start = text.length - text.trimStart().length;
    const end = start + core.length;
    // A row may have those spaces too.
    if (listed !== null && start > 0) translated = translated.trimStart();
    if (listed !== null && end < text.length) translated = translated.trimEnd();
    return text.slice(0, start) + translated + text.slice(end);
  }

  private lookUp(
    text: string,
    values: Values | null,
    context: string | undefined,
    put: Put | undefined,
    depth: number,
  ): string | null {
    let matches = this.library.catalog.find(text, context);
    while (matches.length > 0) {
      // Rows that repeat a source, as those of one file a language do, are one entry.
      const [{ entry, captures }] = matches;
      const isSame = (other: Match): boolean => captures.length === 0 || sourceOf(other.entry) === sourceOf(entry);
      const entries = this.library.catalog.withSameKeys(matches.filter(isSame).map((match) => match.entry));
      const translated = this.fromEntries(entries, text, new Filling(values, captures, put), captures.length > 0);
      if (translated !== null) return translated;
      matches = matches.filter((other) => !isSame(other));
    }
    const [, opening, , inner, closing] = (depth > 0 && text[0] === '<' && WRAPPED.exec(text)) || [];
    const translated = inner && !inner.includes(closing!) ? this.lookUp(inner, values, context, put, depth - 1) : null;
    return translated === null ? null : opening + translated + closing;
  }

  /** Null if these entries turn out not to be meant for the text. */
  private fromEntries(entries: TableEntry[], text: string, filling: Filling, isPattern: boolean): string | null {
    const written = entries.find((entry) => entry.source)?.source ?? null;
    // Only a key takes the spaces around a source, as it does those around a translation.
    const source = isPattern ? sourceOf(entries[0]) : written?.trim() === text ? text : written;
    for (const step of this.steps) {
      if (step.isFallback) this.reportUntranslated(entries, source ?? text);
      const message = step.column === null ? source : entries.map((entry) => step.cellOf(entry)).find(Boolean);
      if (!message) continue;
      if (!filling.suits(message)) return null;
      const shown = this.write(step, message, filling);
      if (shown !== null) return shown;
    }
    return source === null ? this.unlisted(text, filling, false) : isPattern ? text : source;
  }

  private unlisted(text: string, filling: Filling, isMissing = true): string {
    if (isMissing && this.library.reports.isOn && hasWords(text)) {
      this.library.reports.once('missing-text', '', text, () => `the table has no row for ${quote(text)}`);
    }
    const needsWriting = this.locale === PSEUDO_LOCALE ? !isBracketed(text) : filling.hasValues;
    return needsWriting ? (this.write(this.sourceStep, text, filling) ?? text) : text;
  }

  /** Null, after a report, for a message that is bad or lacks a value. */
  private write(step: Step, message: string, filling: Filling): string | null {
    try {
      const tokens = step.message(message)(filling.valueFor);
      return this.locale === PSEUDO_LOCALE
        ? filling.writePseudo(tokens, step.formats)
        : filling.write(tokens, step.formats);
    } catch (thrown) {
      const place = step.column ?? 'the source';
      this.library.reports.once(
        'bad-message',
        place,
        message,
        () => `${quote(message)} in ${place}: ${messageOf(thrown)}`,
      );
      return null;
    }
  }

  private reportUntranslated(entries: readonly TableEntry[], text: string): void {
    if (entries.some((entry) => this.steps.some((step) => !step.isFallback && step.cellOf(entry)))) return;
    const [{ row }] = entries;
    const problem = (): string => `${quote(text)}${row ? ` (row ${row})` : ''} has no translation for ${this.locale}`;
    this.library.reports.once('missing-text', this.locale, text, problem);
  }
}

/** Whether anything is left for a translator, beside placeholders and tags. */
function hasWords(text: string): boolean {
  return /\p{L}/u.test(text) && tokenize(text).some(({ kind, raw }) => kind === 'text' && /\p{L}/u.test(raw));
}
