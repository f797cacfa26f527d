import type { Table, TableEntry } from '../table.js';
import { labelFor, localeOfLabel } from './locale-labels.js';
import type { Sheet } from './read-sheet.js';

/** A column of the file that is being written. */
export interface PlannedColumn {
  /** Its place in the file that was read, or -1 if it is new. */
  readonly from: number;
  /** Given where the header has to be written anew. */
  readonly label?: string;
  /** Absent for notes. */
  readonly read?: (entry: TableEntry) => string | undefined;
}

/** Keeps each column in its place, drops those of removed locales, and adds what the entries need. */
export function planColumns({ locales, entries }: Table, { columns, rows, headerIndex }: Sheet): PlannedColumn[] {
  const { key, source, context, languages } = columns;
  const plan: (PlannedColumn | null)[] = rows[headerIndex].cells.map((_, from) => ({ from }));

  // Where the first language stands in for the source, it can go on doing so as long as the two agree.
  const first = languages.find(({ index }) => index === source)?.locale;
  const standsIn =
    first !== undefined &&
    first === locales[0] &&
    entries.every((entry) => !entry.key && (entry.translations[first] || entry.source) === entry.source);

  const kept = locales.flatMap((locale) => languages.filter((language) => language.locale === locale));
  const places = kept.map(({ index }) => index).sort((a, b) => a - b);
  for (const { index } of languages) plan[index] = null;
  const translation = (locale: string) => (entry: TableEntry) =>
    standsIn && locale === first ? entry.source : entry.translations[locale];
  const added: PlannedColumn[] = [];
  locales.forEach((locale, at) => {
    const old = kept.find((language) => language.locale === locale);
    // "Value" says enough only while it is the one language.
    const keepsLabel = old && (locales.length === 1 || localeOfLabel(old.label));
    const column = {
      from: old?.index ?? -1,
      label: keepsLabel ? undefined : labelFor(locale, languages),
      read: translation(locale),
    };
    if (at < places.length) plan[places[at]] = column;
    else added.push(column);
  });

  const before: PlannedColumn[] = [];
  const after: PlannedColumn[] = [];
  const needsSource = first === undefined ? source < 0 && entries.some((entry) => entry.source) : !standsIn;
  if (key >= 0) {
    // Unless it stands before languages alone, a column is only taken for the keys if it says so.
    const label =
      (needsSource || locales.length === 0) && !/key/i.test(rows[headerIndex].cells[key]) ? 'Key' : undefined;
    plan[key] = { from: key, label, read: (entry) => entry.key };
  } else if (entries.some((entry) => entry.key)) before.push({ from: -1, label: 'Key', read: (entry) => entry.key });
  if (needsSource) (key < 0 ? before : after).push({ from: -1, label: 'Source', read: (entry) => entry.source });
  else if (source >= 0 && !standsIn) plan[source] = { from: source, read: (entry) => entry.source };
  if (context >= 0) plan[context] = { from: context, read: (entry) => entry.context };
  else if (entries.some((entry) => entry.context)) {
    const label = columns.escapes === 'godot' && !needsSource ? '?context' : 'Context';
    after.push({ from: -1, label, read: (entry) => entry.context });
  }
  plan.splice(Math.max(key, source) + 1, 0, ...after);
  return [...before, ...plan, ...added].filter((column) => column !== null);
}
