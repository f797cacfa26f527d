import { quote } from '../../core/quote.js';
import { BadTable } from './bad-table.js';

export interface Decoded {
  readonly text: string;
  /** As `TextDecoder` calls it. */
  readonly encoding: string;
}

/** Null if the bytes are not valid in that encoding. A byte-order mark stays in the text. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | null {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and the curly quotes.
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** The standard name of an encoding, or null if this engine lacks it. */
export function encodingNamed(name: string): string | null {
  const aliases: Record<string, string> = {
    cp932: 'shift_jis',
    cp936: 'gbk',
    cp949: 'euc-kr',
    cp950: 'big5',
    macroman: 'macintosh',
    utf16le: 'utf-16le',
  };
  try {
    return new TextDecoder(aliases[name.toLowerCase()] ?? name).encoding;
  } catch {
    return null;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new BadTable('is a workbook or an archive, not text; save the sheet as "CSV UTF-8"');
  }
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) throw new BadTable('is UTF-32; save it as UTF-8');
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  return startsWith(0xfe, 0xff) ? 'utf-16be' : undefined;
}

/** No other text has zero bytes, and in UTF-16 each delimiter has one, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.subarray(0, 1000).forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  if (zeros[0] + zeros[1] < 3) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Says where the bytes stop being valid in `encoding`. */
export function describeDamage(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  const at = Math.max(0, text.indexOf('\ufffd'));
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const excerpt = lines.at(-1)!.slice(-20) + text.slice(at, at + 12).split(/[\r\n]/)[0];
  return `line ${lines.length} is not valid ${encoding.toUpperCase()}, at ${quote(excerpt)}`;
}

/** Decodes by the file's own marks, or else as `named`, or as UTF-8. Null for a code page that nobody has named. */
export function decode(bytes: Uint8Array, named: string | undefined): Decoded | null {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  // A file is often saved again as UTF-8 while the option stays. Other text is almost never valid UTF-8 by chance.
  const utf8 = marked ? null : decodeAs(bytes, 'utf-8');
  if (utf8 !== null && named !== 'iso-2022-jp' && !(named && utf8.length === bytes.length)) {
    return { text: utf8, encoding: 'utf-8' };
  }
  const encoding = marked ?? named;
  if (!encoding) return null;
  const text = decodeAs(bytes, encoding);
  if (text === null) throw new BadTable(`${describeDamage(bytes, encoding)}; save the file again as UTF-8`);
  return { text, encoding };
}
