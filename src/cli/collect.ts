import { quote } from '../core/quote.js';
import type { Table, TableEntry } from '../locale/table.js';
import { compare } from './coverage.js';
import type { Io } from './io.js';
import { count, Exit, type Outcome } from './outcome.js';
import { addLocales, nameOf, readsAs } from './rows.js';
import { scanSources, type ScanOptions } from './scan.js';
import { openTable, type TableOptions } from './table-file.js';

interface CollectOptions extends TableOptions, ScanOptions {
  sourceLocale: string;
  locales?: string[];
  override?: boolean;
  dryRun?: boolean;
}

/** A table that has only keys, as Godot's do, keeps its form: the text is the key, and the source language's cell. */
function rowMaker({ entries, locales }: Table, sourceLocale: string): (text: string) => TableEntry {
  if (entries.length === 0 || entries.some(({ source }) => source !== undefined)) {
    return (text) => ({ source: text, translations: {} });
  }
  const own = locales.find((locale) => readsAs(locale, sourceLocale));
  return (text) => ({ key: text, translations: own ? { [own]: text } : {} });
}

export function collect(paths: readonly string[], options: CollectOptions, io: Io): Outcome {
  const file = openTable(options, io);
  const table: Table = file.exists ? file.read() : { locales: [], entries: [] };
  const scan = scanSources(paths, options, io.cwd);
  const { uncovered, unused } = compare(table.entries, scan);
  const dropped = new Set(options.override ? unused : []);

  const addedLocales = addLocales(table, options.locales ?? []);
  const rowFor = rowMaker(table, options.sourceLocale);
  table.entries = [
    ...table.entries.filter((entry) => !dropped.has(entry)),
    ...uncovered.map(({ text, context }) => ({ ...rowFor(text), ...(context && { context }) })),
  ];
  const changed = !file.exists || uncovered.length + dropped.size + addedLocales.length > 0;
  const written = changed && !options.dryRun;
  const backup = written ? file.write(table, { backup: options.override }) : null;

  const added = uncovered.map(({ text, context, file, line }) => ({ text, context, file, line }));
  const removed = [...dropped].map((entry) => ({ text: nameOf(entry), context: entry.context, row: entry.row }));
  const { files, failures } = scan;
  return {
    exitCode: failures.length > 0 ? Exit.Problems : Exit.Done,
    json: { table: file.name, files: files.length, added, removed, addedLocales, failures, written, backup },
    lines: [
      ...added.map(({ text, file, line }) => `+ ${quote(text)}  ${file}:${line}`),
      ...removed.map(({ text }) => `- ${quote(text)}`),
      ...failures.map(({ file, message }) => `${file}: cannot be read: ${message}`),
      ...(failures.length > 0 && options.override ? ['No row is dropped while a source file cannot be read.'] : []),
      `${file.name}: ${count(added.length, 'row')} added and ${removed.length} removed, from ${count(files.length, 'file')}.`,
      ...(backup ? [`The earlier table is in ${backup}.`] : []),
      ...(options.dryRun ? ['Nothing was written.'] : []),
    ],
  };
}
