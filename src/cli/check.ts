import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../core/quote.js';
import type { Table, TableEntry } from '../locale/table.js';
import { identityOf } from '../locale/tables/entries.js';
import { compare } from './coverage.js';
import type { Io } from './io.js';
import { faultOf, icuFault, placeholdersOf } from './message.js';
import { count, Exit, type Outcome } from './outcome.js';
import { isAsset, lacks, nameOf, originalOf } from './rows.js';
import { DEFAULT_SOURCES, scanSources, type Scan, type ScanOptions } from './scan.js';
import { openTable, type TableOptions } from './table-file.js';

export const PROBLEM_KINDS = ['missing', 'placeholders', 'tags', 'icu', 'duplicate', 'unused', 'uncollected'] as const;

interface Problem {
  readonly kind: (typeof PROBLEM_KINDS)[number] | 'unreadable';
  readonly file: string;
  /** A row of the table, or a line of a source file. */
  readonly line?: number;
  readonly text?: string;
  readonly context?: string;
  readonly locale?: string;
  readonly message: string;
}

interface CheckOptions extends TableOptions, ScanOptions {
  sourceLocale: string;
  locales?: string[];
  skip?: Problem['kind'][];
}

function placeOf(entry: TableEntry, file: string): Omit<Problem, 'kind' | 'message'> {
  return { file, line: entry.row, text: nameOf(entry), context: entry.context };
}

/** The text whose placeholders the others must have: the one that the code fills in, if that has any. */
function modelOf(entry: TableEntry, sourceLocale: string): string | undefined {
  const { source } = entry;
  const leads = source !== undefined && !icuFault(source) && placeholdersOf(source).size > 0;
  const model = leads ? source : originalOf(entry, sourceLocale);
  return model === undefined || icuFault(model) || isAsset(model) ? undefined : model;
}

function* cellProblems(table: Table, options: CheckOptions): Generator<Problem> {
  const { locales = table.locales, sourceLocale } = options;
  const seen = new Set<string>();
  for (const entry of table.entries) {
    const place = placeOf(entry, options.table);
    const sourceFault = icuFault(entry.source ?? '');
    if (sourceFault) yield { ...place, ...sourceFault };
    const model = modelOf(entry, sourceLocale);
    const isRepeat = seen.has(identityOf(entry));
    seen.add(identityOf(entry));
    for (const locale of locales) {
      const cell = entry.translations[locale];
      if (cell !== undefined) {
        const fault = model === undefined ? icuFault(cell) : faultOf(cell, model);
        if (fault) yield { ...place, locale, ...fault };
      } else if (!isRepeat && lacks(entry, locale, sourceLocale)) {
        yield { ...place, locale, kind: 'missing', message: 'has no translation' };
      }
    }
  }
  for (const { text, context, rows } of table.duplicates ?? []) {
    const message = `is in rows ${rows.join(', ')}`;
    yield { file: options.table, line: rows[0], text, context, kind: 'duplicate', message };
  }
}

function* codeProblems(table: Table, scan: Scan, tableName: string): Generator<Problem> {
  const { unused, uncovered } = compare(table.entries, scan);
  for (const entry of unused) yield { ...placeOf(entry, tableName), kind: 'unused', message: 'is not in the code' };
  for (const { file, line, text, context } of uncovered) {
    yield { file, line, text, context, kind: 'uncollected', message: 'is not in the table' };
  }
  for (const { file, message } of scan.failures) {
    yield { file, kind: 'unreadable', message: `${message}; unused rows cannot be told without it` };
  }
}

function describe({ kind, file, line, text, locale, message }: Problem): string {
  const words = [text !== undefined && quote(text), locale && `in ${locale}`, message].filter(Boolean);
  return `${file}${line ? `:${line}` : ''}: [${kind}] ${words.join(' ')}`;
}

export function check(paths: readonly string[], options: CheckOptions, io: Io): Outcome {
  const { skip = [] } = options;
  const table = openTable(options, io).read();
  const wantsCode = !skip.includes('unused') || !skip.includes('uncollected');
  const hasCode = paths.length > 0 || existsSync(resolve(io.cwd, DEFAULT_SOURCES));
  const scan = wantsCode && hasCode ? scanSources(paths, options, io.cwd) : null;

  const all = [...cellProblems(table, options), ...(scan ? codeProblems(table, scan, options.table) : [])];
  const problems = all.filter(({ kind }) => !skip.includes(kind));
  return {
    exitCode: problems.length > 0 ? Exit.Problems : Exit.Done,
    json: { table: options.table, rows: table.entries.length, files: scan?.files.length ?? 0, problems },
    lines: [
      ...problems.map(describe),
      ...(wantsCode && !hasCode ? ['There is no src folder, so the table was not compared with any code.'] : []),
      `${options.table}: ${count(problems.length, 'problem')} in ${count(table.entries.length, 'row')}.`,
    ],
  };
}
