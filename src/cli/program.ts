import { createRequire } from 'node:module';
import { Option, type Command } from 'commander';
import { check, PROBLEM_KINDS } from './check.js';
import { collect } from './collect.js';
import * as flags from './flags.js';
import type { Io } from './io.js';
import type { Outcome } from './outcome.js';
import { exportTable, importTable } from './transfer.js';
import { translate } from './translate.js';

const EXIT_CODES = `
Exit codes:
  0    done
  1    done, but with problems that it lists
  2    failed, or was used wrongly
  130  interrupted`;

const PATHS = 'source files, folders or globs (default: src)';
const locales = flags.listOf(flags.locale);

function withSourceLocale(command: Command): Command {
  return command.option('--source-locale <code>', 'the language that the source text is in', flags.locale, 'en');
}

function withScanOptions(command: Command): Command {
  return command
    .option('--ignore <glob>', 'leave these source files out', flags.repeated)
    .option('--component <names>', 'your own components that show their children as text', flags.listOf(String))
    .option('--prop <names>', 'more props that hold text, as hint or Card.hint', flags.listOf(String))
    .option('--function <names>', 'your own functions whose first argument is text', flags.listOf(String));
}

function withTransferOptions(command: Command): Command {
  return command
    .addOption(new Option('--add', 'add rows and fill empty cells (default)').conflicts(['overwrite', 'replace']))
    .addOption(new Option('--overwrite', 'also replace cells that differ; keeps a backup').conflicts('replace'))
    .option('--replace', 'replace the whole file; keeps a backup')
    .option('--locales <codes>', 'only these languages', locales)
    .option('--file-locale <code>', 'the language of <file>, if it has one and does not name it', flags.locale)
    .option('--file-encoding <name>', 'the code page of <file>, if it is not Unicode')
    .option('--dry-run', 'report, and write nothing');
}

/** Gives `program` its commands and flags. The command that runs passes its outcome to `finish`. */
export function defineProgram(program: Command, io: Io, finish: (outcome: Outcome) => void): void {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
  program.name('hudframe').version(version).addHelpText('afterAll', EXIT_CODES);
  const locale = program.command('locale').description('keep a translation table in step with the code');

  const command = (usage: string, description: string): Command =>
    locale
      .command(usage)
      .description(description)
      .option('-t, --table <file>', 'the table: .csv, .tsv or .json', 'translations.csv')
      .option('--encoding <name>', 'the code page of the table, if it is not Unicode')
      .option('--json', 'print the result as JSON');

  withScanOptions(withSourceLocale(command('collect', 'add the text in your code to the table')))
    .argument('[paths...]', PATHS)
    .option('--locales <codes>', 'add a column for each of these languages', locales)
    .option('--override', 'also drop the rows that the code no longer uses; keeps a backup')
    .option('--dry-run', 'report, and write nothing')
    .action((paths, options) => finish(collect(paths, options, io)));

  withTransferOptions(command('import', 'bring another file into the table'))
    .argument('<file>', 'the file to read')
    .action((file, options) => finish(importTable(file, options, io)));

  withSourceLocale(withTransferOptions(command('export', 'write the table to another file')))
    .argument('<file>', 'the file to write; its extension gives the format')
    .option('--missing', 'only the rows that lack a translation')
    .action((file, options) => finish(exportTable(file, options, io)));

  withSourceLocale(command('translate', 'fill empty cells by machine translation'))
    .addOption(new Option('--url <url>', 'a LibreTranslate server').argParser(flags.serverUrl).conflicts('provider'))
    .option('--api-key <key>', 'its API key (default: $LIBRETRANSLATE_API_KEY)')
    .option('--provider <module>', 'a JavaScript module of yours that translates')
    .option('--locales <codes>', 'the languages to fill or add (default: all in the table)', locales)
    .option('--batch-size <texts>', 'the most texts in a request', flags.wholeNumber(1), 25)
    .option('--retries <times>', 'how often to repeat a request that failed', flags.wholeNumber(0), 6)
    .option('--retry-delay <seconds>', 'the wait before the first repeat; it then doubles', flags.seconds, 1)
    .option('--timeout <seconds>', 'how long a request may take', flags.seconds, 120)
    .option('--dry-run', 'count what would be sent, and send nothing')
    .action(async (options) => finish(await translate(options, io)));

  withScanOptions(withSourceLocale(command('check', 'list what is missing, broken or unused in the table')))
    .argument('[paths...]', PATHS)
    .option('--locales <codes>', 'only these languages', locales)
    .option('--skip <kinds>', `leave out any of: ${PROBLEM_KINDS.join(', ')}`, flags.listOf(flags.oneOf(PROBLEM_KINDS)))
    .action((paths, options) => finish(check(paths, options, io)));
}
