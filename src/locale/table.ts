/** One text and its translations. It has a `key`, a `source`, or both. */
export interface TableEntry {
  /** A name for it, such as `menu.play`. */
  key?: string;
  /** The text as it is written in the code. */
  source?: string;
  /** Tells it from other entries with the same source. */
  context?: string;
  /** By locale code. An empty cell has no place here. */
  translations: Record<string, string>;
  /** Its row in the file, counted from 1 as a spreadsheet does, or its line in JSON. A copy of the entry has none. */
  readonly row?: number;
}

/** Entries that stand for the same text. The first that has a translation for a locale gives it. */
export interface Duplicate {
  /** Their key, or else their source. */
  readonly text: string;
  readonly context?: string;
  readonly rows: readonly number[];
}

/** A translation table. Change `locales` and `entries` as you like, and write it with `serializeTable`. */
export interface Table {
  /** The code of each language column, in order and in its usual spelling: `en_us` is `en-US`. */
  locales: string[];
  entries: TableEntry[];
  /** What `parseTable` found more than once. */
  readonly duplicates?: readonly Duplicate[];
}
