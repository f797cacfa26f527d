import { posix } from 'node:path';
import { Catalog } from '../locale/catalog.js';
import type { TableEntry } from '../locale/table.js';
import type { FoundText } from './find-text.js';
import { lettersOf } from './message.js';
import { isAsset } from './rows.js';
import type { Scan } from './scan.js';

/** Where the code and the table differ. */
export interface Coverage {
  /** The texts that have no row, once each. */
  readonly uncovered: Scan['texts'];
  readonly unused: TableEntry[];
}

const namesOf = ({ key, source }: TableEntry): string[] => [key, source].filter((name) => name !== undefined);
const fileNameOf = (url: string): string => posix.basename(url.replace(/[?#].*/s, ''));

/** "Level {n}" matches "Level up" too, but would leave a word of it untranslated. */
function translatesAllOf(entry: TableEntry, { text }: FoundText): boolean {
  const letters = lettersOf(text);
  return namesOf(entry).some((form) => lettersOf(form) === letters);
}

/** Each text that no row translates, once, under the first names that its values were given. */
function uncoveredTexts(catalog: Catalog, texts: Scan['texts']): Scan['texts'] {
  const contexts = new Set(texts.map(({ sample, context }) => JSON.stringify([sample, context])));

  function isCovered(found: FoundText): boolean {
    const { text, sample, context } = found;
    // A text with no context may take a row that has one, unless that row is another text's.
    const suits = (entry: TableEntry): boolean =>
      entry.context === context ||
      (context === undefined
        ? !contexts.has(JSON.stringify([sample, entry.context]))
        : entry.key === text && entry.source !== undefined);
    // The row "Level 1" matches the sample of "Level {n}", and no other level.
    const bySample = catalog.find(sample, context).filter(({ captures }) => captures.length > 0);
    return [...catalog.find(text, context), ...bySample].some(
      ({ entry }) => suits(entry) && translatesAllOf(entry, found),
    );
  }

  const seen = new Set<string>();
  return texts.filter((found) => {
    const { text, sample, context } = found;
    const forms = [JSON.stringify([text, context]), JSON.stringify([sample, text === sample, context])];
    if (forms.some((form) => seen.has(form))) return false;
    for (const form of forms) seen.add(form);
    return !isCovered(found);
  });
}

/** When in doubt a row counts as used, since the translations of an unused one may be dropped. */
function unusedRows(entries: TableEntry[], catalog: Catalog, scan: Scan): TableEntry[] {
  const matches = [
    ...scan.texts.flatMap(({ text, sample, context }) => [text, sample].flatMap((form) => catalog.find(form, context))),
    ...[...scan.strings].flatMap((string) => catalog.find(string)),
  ];
  const used = new Set(matches.map(({ entry }) => entry));
  // A context that is not written out may be any, so these keep the rows of every context.
  const anyContext = scan.texts.filter(({ context }) => context === undefined).map(({ text }) => text);
  const strings = new Set([...scan.strings, ...anyContext]);
  const patterns = new Catalog(anyContext.map((source) => ({ source, translations: {} })));
  const fileNames = new Set([...scan.strings].filter(isAsset).map(fileNameOf));
  const prefixes = [...scan.keyPrefixes];

  const isMentioned = (name: string): boolean =>
    strings.has(name) ||
    (isAsset(name) && fileNames.has(fileNameOf(name))) ||
    (!/\s/.test(name) && prefixes.some((prefix) => name.startsWith(prefix))) ||
    // "Level 99" is one of the things that "Level {n}" can show.
    patterns.find(name).some(({ entry }) => lettersOf(entry.source!) === lettersOf(name));
  return entries.filter((entry) => !used.has(entry) && !namesOf(entry).some(isMentioned));
}

export function compare(entries: TableEntry[], scan: Scan): Coverage {
  const catalog = new Catalog(entries);
  return {
    uncovered: uncoveredTexts(catalog, scan.texts),
    unused: scan.failures.length > 0 ? [] : unusedRows(entries, catalog, scan),
  };
}
