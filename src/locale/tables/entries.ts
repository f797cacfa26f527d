import type { Duplicate, TableEntry } from '../table.js';

/** `row` is not enumerable, so that a title or an empty row does not make two tables unequal. */
export function createEntry(row: number, key?: string, source?: string, context?: string): TableEntry {
  const entry = {} as TableEntry;
  if (key) entry.key = key;
  if (source) entry.source = source;
  if (context) entry.context = context;
  entry.translations = {};
  return Object.defineProperty(entry, 'row', { value: row });
}

/** Equal for entries that stand for the same text. */
export function identityOf({ key, source, context }: Omit<TableEntry, 'translations'>): string {
  return `${key ? 'k' : 's'}${key || source}\0${context ?? ''}`;
}

export function findDuplicates(entries: readonly TableEntry[]): Duplicate[] {
  const firsts = new Map<string, TableEntry>();
  const repeated = new Map<TableEntry, number[]>();
  for (const entry of entries) {
    const identity = identityOf(entry);
    const first = firsts.get(identity);
    if (!first) firsts.set(identity, entry);
    else if (repeated.has(first)) repeated.get(first)!.push(entry.row!);
    else repeated.set(first, [first.row!, entry.row!]);
  }
  return [...repeated].map(([{ key, source, context }, rows]) => ({
    text: (key ?? source)!,
    ...(context && { context }),
    rows,
  }));
}

/** For each of `entries`, the one that was read from the file and that it is, or is a copy of. */
export function findOriginals(entries: readonly TableEntry[], read: readonly TableEntry[]): (TableEntry | undefined)[] {
  const unclaimed = new Set(read);
  const originals = entries.map((entry) => (unclaimed.delete(entry) ? entry : undefined));
  const byIdentity = new Map<string, TableEntry[]>();
  for (const entry of [...unclaimed].reverse()) {
    const identity = identityOf(entry);
    if (byIdentity.has(identity)) byIdentity.get(identity)!.push(entry);
    else byIdentity.set(identity, [entry]);
  }
  return originals.map((original, at) => original ?? byIdentity.get(identityOf(entries[at]))?.pop());
}
