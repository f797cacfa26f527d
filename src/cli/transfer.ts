import { existsSync, realpathSync } from 'node:fs';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import type { Table } from '../locale/table.js';
import { originOf } from '../locale/tables/origin.js';
import type { Io } from './io.js';
import { merge } from './merge.js';
import { count, Exit, type Outcome } from './outcome.js';
import { lacks, readsAs } from './rows.js';
import { openTable, TableFile, type TableOptions } from './table-file.js';

interface TransferOptions extends TableOptions {
  overwrite?: boolean;
  replace?: boolean;
  locales?: string[];
  fileLocale?: string;
  fileEncoding?: string;
  dryRun?: boolean;
}

interface ExportOptions extends TransferOptions {
  sourceLocale: string;
  missing?: boolean;
}

function openOther(name: string, options: TransferOptions, io: Io): TableFile {
  return new TableFile(name, io, { encoding: options.fileEncoding, locale: options.fileLocale });
}

function keepLocales(table: Table, locales: readonly string[]): void {
  table.locales = [...locales];
  for (const entry of table.entries) {
    entry.translations = Object.fromEntries(
      Object.entries(entry.translations).filter(([locale]) => locales.includes(locale)),
    );
  }
}

function transfer(incoming: Table, from: TableFile, to: TableFile, options: TransferOptions): Outcome {
  const { overwrite = false, replace = false, dryRun = false } = options;
  if (existsSync(to.path) && realpathSync(to.path) === realpathSync(from.path)) {
    throw new HudError('bad-argument', to.name, 'the table and the other file are the same file');
  }
  const isFresh = replace || !to.exists;
  const table: Table = isFresh ? { locales: [], entries: [] } : to.read();
  const { addedRows, filledCells, conflicts, addedLocales } = merge(table, incoming, overwrite);
  const overwritten = overwrite ? conflicts : [];
  const kept = overwrite ? [] : conflicts;

  const written = !dryRun && (isFresh || addedRows + filledCells + overwritten.length + addedLocales.length > 0);
  // A fresh file is written from the table that was read, which alone has the notes and comments.
  const backup = written ? to.write(isFresh ? incoming : table, { backup: replace || overwritten.length > 0 }) : null;

  const duplicates = incoming.duplicates ?? [];
  return {
    exitCode: Exit.Done,
    json: {
      from: from.name,
      to: to.name,
      addedRows,
      filledCells,
      addedLocales,
      overwritten,
      kept,
      duplicates,
      written,
      backup,
    },
    lines: [
      ...duplicates.map(({ text, rows }) => `${from.name}: ${quote(text)} is in rows ${rows.join(', ')}`),
      ...conflicts.map(({ text, locale, was, incoming }) => {
        const change = overwrite
          ? `${quote(was)} became ${quote(incoming)}`
          : `kept ${quote(was)}, not ${quote(incoming)}`;
        return `${quote(text)} in ${locale ?? 'the source'}: ${change}`;
      }),
      `${to.name}: ${count(addedRows, 'row')} added, ${count(filledCells, 'cell')} filled, ${overwritten.length} overwritten.`,
      ...(kept.length > 0 ? [`Add --overwrite to take the ${count(kept.length, 'differing cell')} too.`] : []),
      ...(backup ? [`The earlier file is in ${backup}.`] : []),
      ...(dryRun ? ['Nothing was written.'] : []),
    ],
  };
}

export function importTable(name: string, options: TransferOptions, io: Io): Outcome {
  const from = openOther(name, options, io);
  const incoming = from.read();
  const to = openTable(options, io);
  // Read as keys and sources, a file of translations would outrank the rows that it was meant to fill.
  const { file } = originOf(incoming)!;
  const isNameless = file.kind === 'json' && file.shape === 'one-language' && file.locales.length === 0;
  if (isNameless && to.exists && !options.replace) {
    throw new HudError('bad-argument', name, 'it does not say which language it is in; name that with --file-locale');
  }
  const absent = options.locales?.find((locale) => !incoming.locales.includes(locale));
  if (absent)
    throw new HudError('bad-argument', name, `it has no ${absent}; its languages are ${quote(incoming.locales)}`);
  if (options.locales) keepLocales(incoming, options.locales);
  return transfer(incoming, from, to, options);
}

export function exportTable(name: string, options: ExportOptions, io: Io): Outcome {
  const from = openTable(options, io);
  const table = from.read();
  const { locales = table.locales, sourceLocale } = options;
  if (options.missing) {
    table.entries = table.entries.filter((entry) => locales.some((locale) => lacks(entry, locale, sourceLocale)));
  }
  // In a spreadsheet, a row with only a key would give the translator nothing to translate.
  const needsOriginal = !/\.json$/i.test(name) && table.entries.some(({ source }) => source === undefined);
  const originals = needsOriginal ? table.locales.filter((locale) => readsAs(locale, sourceLocale)) : [];
  if (options.locales) keepLocales(table, [...new Set([...originals, ...locales])]);
  return transfer(table, from, openOther(name, options, io), options);
}
