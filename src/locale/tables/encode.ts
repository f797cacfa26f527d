import type { Table } from '../table.js';
import { decodeAs } from './decode.js';
import { originOf } from './origin.js';
import { formatOf, serializeTable, type SerializeTableOptions } from './serialize.js';

export interface EncodedTable {
  readonly bytes: Uint8Array;
  /** Given when the file's code page lacks a character that the table now has. */
  readonly encodingChanged?: { readonly from: string; readonly to: string };
}

function toUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** The platform only decodes code pages, so the way back is found by decoding every byte and pair of bytes. */
function codesOf(encoding: string): Map<string, number[]> {
  const codes = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  const learn = (...bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isValid = character.length === 1 && character !== '\ufffd';
    if (isValid && !codes.has(character)) codes.set(character, bytes);
    return isValid;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  return codes;
}

function toCodePage(text: string, encoding: string): Uint8Array | null {
  const codes = codesOf(encoding);
  const buffer = new Uint8Array(text.length * 2);
  let length = 0;
  for (const character of text) {
    const code = codes.get(character);
    if (!code) return null;
    for (const byte of code) buffer[length++] = byte;
  }
  const bytes = buffer.slice(0, length);
  return decodeAs(bytes, encoding) === text ? bytes : null;
}

/** A table's bytes, in the encoding of its file. A new sheet gets a byte-order mark, without which Excel garbles it. */
export function encodeTable(table: Table, options: SerializeTableOptions = {}): EncodedTable {
  const text = serializeTable(table, options);
  const origin = originOf(table);
  const isJson = (options.format ?? formatOf(origin?.file)) === 'json';
  const asNewFile = (): Uint8Array => new TextEncoder().encode(isJson ? text : `\ufeff${text}`);
  if (!origin || isJson !== (origin.file.kind === 'json')) return { bytes: asNewFile() };
  const { encoding } = origin;
  if (encoding === 'utf-8') return { bytes: new TextEncoder().encode(text) };
  if (encoding.startsWith('utf-16')) return { bytes: toUtf16(text, encoding === 'utf-16le') };
  const bytes = toCodePage(text, encoding);
  return bytes ? { bytes } : { bytes: asNewFile(), encodingChanged: { from: encoding, to: 'utf-8' } };
}
