import { constants, copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { HudError, messageOf } from '../core/errors.js';
import { parseTable, type Table } from '../locale/index.js';
import { encodeTable } from '../locale/tables/encode.js';
import { MAX_TABLE_BYTES } from '../locale/tables/limits.js';
import type { Io } from './io.js';

export interface TableOptions {
  table: string;
  encoding?: string;
}

const FORMATS = ['csv', 'tsv', 'json'] as const;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EBUSY: 'another program has it open',
  EPERM: 'permission is denied, or another program has it open',
};

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** A table on disk. */
export class TableFile {
  readonly path: string;

  constructor(
    /** As the user wrote it. */
    readonly name: string,
    private readonly io: Io,
    private readonly reading: { encoding?: string; locale?: string } = {},
  ) {
    this.path = resolve(io.cwd, name);
  }

  /** Whether it has anything in it. */
  get exists(): boolean {
    return existsSync(this.path) && this.attempt('read', () => statSync(this.path).size > 0);
  }

  read(): Table {
    const { size } = this.attempt('read', () => statSync(this.path));
    if (size > MAX_TABLE_BYTES) {
      throw new HudError('bad-table', this.name, `a table may have 50 MB at most; this one has ${size} bytes`);
    }
    const bytes = this.attempt('read', () => readFileSync(this.path));
    return parseTable(bytes, { name: this.name, ...this.reading });
  }

  /** Replaces the file in one step, so that it is never half written. Returns the name of the backup, if any. */
  write(table: Table, { backup = false } = {}): string | null {
    const format = FORMATS.find((known) => extname(this.path).toLowerCase() === `.${known}`);
    if (!format && !this.exists) {
      throw new HudError('bad-argument', this.name, 'the name of a new table must end in .csv, .tsv or .json');
    }
    const { bytes, encodingChanged } = encodeTable(table, { format });
    const backupName = this.attempt('write', () => {
      mkdirSync(dirname(this.path), { recursive: true });
      const name = backup && this.exists ? this.backUp() : null;
      writeFileAtomic.sync(this.path, Buffer.from(bytes));
      return name;
    });
    if (encodingChanged) {
      this.reading.encoding = undefined;
      this.io.stderr.write(`${this.name} is now in UTF-8, and needs no code page to be named.\n`);
    }
    return backupName;
  }

  private backUp(): string {
    for (let number = 1; ; number++) {
      try {
        copyFileSync(this.path, `${this.path}.${number}.bak`, constants.COPYFILE_EXCL);
        return `${this.name}.${number}.bak`;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
    }
  }

  private attempt<T>(verb: string, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      if (cause instanceof HudError) throw cause;
      const reason = REASONS[codeOf(cause)] ?? messageOf(cause);
      throw new HudError('file-failed', this.name, `cannot ${verb} it: ${reason}`, { cause });
    }
  }
}

export function openTable({ table, encoding }: TableOptions, io: Io): TableFile {
  return new TableFile(table, io, { encoding });
}
