import { HudError, messageOf } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { inBatches } from './batches.js';
import { emptyCells, fillCells, type EmptyCell } from './empty-cells.js';
import type { Io } from './io.js';
import { libreTranslate } from './libretranslate.js';
import { faultOf, icuFault } from './message.js';
import { count, Exit, type Outcome } from './outcome.js';
import { Progress } from './progress.js';
import { protect, type Protected } from './protect.js';
import { loadProvider, ProviderError, type Provider } from './provider.js';
import { withRetries, type RetryOptions } from './retry.js';
import { nameOf } from './rows.js';
import { openTable, type TableOptions } from './table-file.js';

interface TranslateOptions extends TableOptions, RetryOptions {
  sourceLocale: string;
  url?: URL;
  apiKey?: string;
  provider?: string;
  locales?: string[];
  batchSize: number;
  dryRun?: boolean;
}

interface Job {
  readonly cell: EmptyCell;
  readonly message: Protected;
}

/** What was left empty: one cell, or with no `text`, a whole language. */
interface Refusal {
  readonly locale: string;
  readonly text?: string;
  readonly row?: number;
  readonly message: string;
}

/** Writing a large table after every batch would take longer than translating it. */
const SAVE_EVERY_MS = 2000;

async function chooseProvider({ url, apiKey, provider }: TranslateOptions, io: Io): Promise<Provider> {
  if (url) return libreTranslate(url, apiKey || io.env.LIBRETRANSLATE_API_KEY || undefined);
  if (provider) return loadProvider(provider, io.cwd);
  throw new HudError(
    'bad-argument',
    'translate',
    'name a LibreTranslate server with --url, or a module with --provider',
  );
}

function refusalOf({ entry, locale }: EmptyCell, message: string): Refusal {
  return { locale, text: nameOf(entry), row: entry.row, message };
}

function plan(cells: readonly EmptyCell[], sourceLocale: string, refused: Refusal[]): Job[] {
  return cells.flatMap((cell) => {
    const { original } = cell;
    const fault = original === undefined ? `has no text in ${sourceLocale} to start from` : icuFault(original)?.message;
    if (fault) refused.push(refusalOf(cell, fault));
    return fault ? [] : [{ cell, message: protect(original!) }];
  });
}

const passagesOf = (jobs: readonly Job[]): string[] => [...new Set(jobs.flatMap(({ message }) => message.passages))];

/** The text for the job's cell. Throws the reason, if it would break the message. */
function assemble({ cell, message }: Job, results: ReadonlyMap<string, string | Error>): string {
  const text = message.restore((passage) => {
    const result = results.get(passage)!;
    if (result instanceof Error) throw result;
    return result;
  });
  const fault = faultOf(text, cell.original!);
  if (fault) throw new Error(fault.message);
  return text;
}

export async function translate(options: TranslateOptions, io: Io): Promise<Outcome> {
  const { sourceLocale: from } = options;
  const file = openTable(options, io);
  const table = file.read();
  const { locales = table.locales } = options;
  if (locales.length === 0)
    throw new HudError('bad-argument', file.name, 'it has no language; name some with --locales');

  const refused: Refusal[] = [];
  const work = locales.map((to) => ({ to, jobs: plan(emptyCells(table, to, from), from, refused) }));
  const cells = work.reduce((sum, { jobs }) => sum + jobs.length, 0);
  if (options.dryRun) {
    const characters = work.flatMap(({ jobs }) => passagesOf(jobs)).reduce((sum, { length }) => sum + length, 0);
    const lines = [`${file.name}: ${count(cells, 'cell')} to fill, and ${count(characters, 'character')} to send.`];
    return { exitCode: Exit.Done, json: { table: file.name, cells, characters, refused }, lines };
  }

  const provider = await chooseProvider(options, io);
  const signal = io.catchInterrupt();
  const progress = new Progress(io.stderr, cells);
  const translator = withRetries(provider, options, (note) => progress.note(note));
  const unsaved = new Map<EmptyCell, string>();
  let [filled, savedAt] = [0, -Infinity];

  function save(): void {
    filled += fillCells(file, unsaved, from);
    unsaved.clear();
    savedAt = performance.now();
  }

  async function fill(to: string, jobs: readonly Job[]): Promise<void> {
    const results = new Map<string, string | Error>();
    let waiting = jobs;
    function settle(): void {
      const isReady = ({ message }: Job): boolean => message.passages.every((passage) => results.has(passage));
      // Passages are sent in the order of their jobs, so the first job that waits holds up few others.
      const firstWaiting = waiting.findIndex((job) => !isReady(job));
      const ready = firstWaiting < 0 ? waiting : waiting.slice(0, firstWaiting);
      waiting = waiting.slice(ready.length);
      for (const job of ready) {
        try {
          unsaved.set(job.cell, assemble(job, results));
        } catch (error) {
          refused.push(refusalOf(job.cell, messageOf(error)));
        }
      }
      progress.advance(ready.length);
    }

    try {
      settle();
      for await (const batch of inBatches(passagesOf(jobs), options.batchSize, translator, { from, to, signal })) {
        for (const [passage, result] of batch) results.set(passage, result);
        settle();
        if (unsaved.size > 0 && performance.now() - savedAt > SAVE_EVERY_MS) save();
      }
    } catch (error) {
      if (!(error instanceof ProviderError && error.remedy === 'skip-locale')) throw error;
      refused.push({ locale: to, message: error.message });
      progress.advance(waiting.length);
    }
  }

  let failure: HudError | undefined;
  try {
    for (const { to, jobs } of work) await fill(to, jobs);
  } catch (cause) {
    if (cause instanceof HudError) throw cause;
    const name = options.provider ?? options.url!.origin;
    if (!signal.aborted) failure = new HudError('translate-failed', name, messageOf(cause), { cause });
  } finally {
    progress.clear();
    save();
  }

  if (failure) io.stderr.write(`${failure}\n`);
  const interrupted = signal.aborted;
  const error = failure && { code: failure.code, message: failure.message };
  const finished = refused.length > 0 ? Exit.Problems : Exit.Done;
  return {
    exitCode: interrupted ? Exit.Interrupted : failure ? Exit.Failed : finished,
    json: { table: file.name, cells, filled, refused, interrupted, error },
    lines: [
      ...refused.map(({ locale, text, row, message }) =>
        text === undefined
          ? `Skipped ${locale}: ${message}`
          : `${file.name}${row ? `:${row}` : ''}: ${quote(text)} in ${locale} ${message}`,
      ),
      `${file.name}: ${filled} of ${count(cells, 'cell')} filled.`,
      ...(interrupted || failure ? ['Those are saved. Run the command again to go on.'] : []),
    ],
  };
}
