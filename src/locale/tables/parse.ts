import { HudError } from '../../core/errors.js';
import { parseArgument, record, reject, string, type Parser } from '../../core/parser.js';
import { localeCode } from '../codes.js';
import type { Table } from '../table.js';
import { BadTable, lineAt } from './bad-table.js';
import { detectCodePage } from './code-pages.js';
import { decode, encodingNamed, type Decoded } from './decode.js';
import { findDuplicates } from './entries.js';
import { MAX_TABLE_BYTES } from './limits.js';
import { localeOfFileName } from './locale-labels.js';
import { rememberOrigin } from './origin.js';
import { readJson, type JsonFile } from './read-json.js';
import { readSheet, type Sheet } from './read-sheet.js';

/** What `parseTable` cannot tell from a file's content. */
export interface ParseTableOptions {
  /** The file's name, for errors. It also hints at the format and, as in `de.json`, at the language. */
  name?: string;
  /** The code page of a file that is not Unicode, such as `windows-1252` or `shift_jis`. */
  encoding?: string;
  /** The language of a file that holds only one, and does not name it. */
  locale?: string;
}

const content: Parser<unknown, string | Uint8Array> = (raw) => {
  if (typeof raw === 'string') return raw;
  if (ArrayBuffer.isView(raw)) return new Uint8Array(raw.buffer, raw.byteOffset, raw.byteLength);
  // `instanceof` fails for a buffer from another realm, as under jsdom.
  if (Object.prototype.toString.call(raw) === '[object ArrayBuffer]') return new Uint8Array(raw as ArrayBuffer);
  return reject(raw, "a file's content, as a string, a Uint8Array or an ArrayBuffer");
};

const parseOptions = /* @__PURE__ */ record<ParseTableOptions, { [Key in keyof ParseTableOptions]-?: string | null }>({
  name: [(raw) => string(raw), null],
  encoding: [
    (raw) => encodingNamed(string(raw)) ?? reject(raw, 'an encoding, such as "windows-1252" or "shift_jis"'),
    null,
  ],
  locale: [localeCode, null],
});

function checkSize(input: string | Uint8Array): void {
  const mayBeOver = typeof input === 'string' && input.length <= MAX_TABLE_BYTES && input.length * 3 > MAX_TABLE_BYTES;
  const size = mayBeOver ? new TextEncoder().encode(input).length : input.length;
  if (size <= MAX_TABLE_BYTES) return;
  const megabytes = Math.ceil((size / 2 ** 20) * 10) / 10;
  throw new BadTable(`is too large, at ${megabytes} MB; the limit is ${MAX_TABLE_BYTES / 2 ** 20} MB, so split it`);
}

function fromString(text: string): Decoded {
  const lost = text.indexOf('\ufffd');
  if (lost < 0) return { text, encoding: 'utf-8' };
  throw new BadTable(
    `line ${lineAt(text, lost)} has "\ufffd", so the file was decoded with the wrong encoding; ` +
      'pass its bytes instead of a string',
  );
}

const JSON_START = /^\s*(\{\s*(["'}/]|$)|\[\s*([{"\]]|$))/;
const LEADING_COMMENTS = /^(\s*((```|\/\/).*|\/\*[^]*?\*\/))+/;

/** Read as CSV, such a file would be blamed for having no header. */
function checkForCommentedJson(text: string): void {
  const comments = LEADING_COMMENTS.exec(text.slice(0, 10_000))?.[0];
  if (comments && JSON_START.test(text.slice(comments.length))) {
    throw new BadTable('is JSON after a comment or a code fence, which JSON does not allow; remove that');
  }
}

function readFile(marked: string, name: string, locale: string | null): Sheet | JsonFile {
  const text = marked.replace(/^\ufeff+/, '');
  if (text.trim() === '') throw new BadTable('is empty; a table needs at least a header, such as "Source,de"');
  if (text.includes('\0')) {
    throw new BadTable(
      `line ${lineAt(text, text.indexOf('\0'))} has a zero byte, so the file is not text, or is UTF-16 that was decoded as UTF-8`,
    );
  }
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw new BadTable('is HTML or XML, not CSV, TSV or JSON; check its path');
  const fileLocale = (): string | null => locale ?? localeOfFileName(name);
  if (JSON_START.test(text) || (/\.(json|arb)$/i.test(name) && /^\s*[{[]/.test(text)))
    return readJson(text, fileLocale);
  checkForCommentedJson(text);
  return readSheet(text, /\.(tsv|tab)$/i.test(name), fileLocale);
}

/**
 * Reads a translation table from CSV, TSV or JSON. Pass the file's bytes where you can, so that its encoding can be
 * found. Throws a `HudError` that names the row if the file cannot be read without guessing.
 */
export function parseTable(input: string | Uint8Array | ArrayBuffer, options: ParseTableOptions = {}): Table {
  const data = parseArgument(content, input, 'parseTable', 'input');
  const { name, encoding: named, locale } = parseArgument(parseOptions, options, 'parseTable', 'options');
  const read = (text: string): Sheet | JsonFile => readFile(text, name ?? '', locale);
  try {
    checkSize(data);
    const { text, encoding } =
      typeof data === 'string' ? fromString(data) : (decode(data, named ?? undefined) ?? detectCodePage(data, read));
    const file = read(text);
    const table = { locales: [...file.locales], entries: [...file.entries], duplicates: findDuplicates(file.entries) };
    rememberOrigin(table, { name: name ?? undefined, file, encoding, hasBom: text.startsWith('\ufeff') });
    return table;
  } catch (thrown) {
    throw thrown instanceof BadTable ? new HudError('bad-table', name ?? 'parseTable', thrown.problem) : thrown;
  }
}
