import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { isIcu, parseIcu } from '../locale/icu.js';
import { tokenize } from '../locale/tokens.js';

/** Gives the translation of a passage. */
type Lookup = (passage: string) => string;

/** A message taken apart, so that a translator sees only its words. */
export interface Protected {
  /** What to translate: HTML in which `<x id="0"></x>` stands for each part that must not change. */
  readonly passages: string[];
  /** Puts the message together again. Throws if a translation lost or repeated a marker. */
  restore(lookup: Lookup): string;
}

/** Words to translate, text to keep, or a piece of ICU syntax, which may hold passages of its own. */
type Piece = { words: string } | { kept: string } | { syntax: Protected };

const MARKER = /<x\s+id\s*=\s*["']?(\d+)["']?\s*\/?>(?:\s*<\/x>)?/i;
// LibreTranslate decodes entities in what it returns, and HTML does not keep line breaks.
const FRAGILE = /(&#?\w+;|\s*[\r\n\t]\s*|\\n|%(?:\d+\$)?[sd]\b|https?:\/\/\S*[\w/])/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function unescapeHtml(html: string): string {
  return html.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos|nbsp));/gi, (_, number?: string, name?: string) =>
    name ? ENTITIES[name.toLowerCase()] : String.fromCodePoint(Number(`0${number}`)),
  );
}

/** Doubles an apostrophe only where ICU would take it to start a quotation. */
function escapeIcu(text: string, inPlural: boolean): string {
  const syntax = inPlural ? /[{}#](?:.*[{}#])?/s : /[{}](?:.*[{}])?/s;
  if (syntax.test(text)) return text.replaceAll("'", "''").replace(syntax, "'$&'");
  return text.replace(/'(?=['<>|]|$)/g, "''");
}

function piecesOf(text: string): Piece[] {
  return tokenize(text).flatMap(({ kind, raw }): Piece[] =>
    kind === 'text' ? raw.split(FRAGILE).map((part, i) => (i % 2 ? { kept: part } : { words: part })) : [{ kept: raw }],
  );
}

function reorder(translation: string, marked: readonly Piece[]): Piece[] {
  const parts = translation.split(MARKER);
  const ids = parts.filter((_, i) => i % 2).map(Number);
  const isIntact = ids.length === marked.length && marked.every((_, id) => ids.includes(id));
  if (!isIntact || parts.some((part) => /<\/?x\b/i.test(part))) {
    throw new Error('lost or repeated a placeholder or a tag');
  }
  if (parts.every((part, i) => i % 2 || part.trim() === '')) throw new Error('came back empty');
  return parts.map((part, i) => (i % 2 ? marked[Number(part)] : { words: unescapeHtml(part) }));
}

function protectPieces(pieces: readonly Piece[], escape: (text: string) => string): Protected {
  const marked: Piece[] = [];
  const html = pieces
    .map((piece) => ('words' in piece ? escapeHtml(piece.words) : `<x id="${marked.push(piece) - 1}"></x>`))
    .join('');
  const passage = html.trim();
  const hasWords = pieces.some((piece) => 'words' in piece && /\p{L}/u.test(piece.words));
  const inner = pieces.flatMap((piece) => ('syntax' in piece ? piece.syntax.passages : []));
  return {
    passages: hasWords ? [passage, ...inner] : inner,
    restore(lookup) {
      // A translator drops the spaces at either end, which may be all that parts this passage from the next.
      const padded = (): string => html.replace(passage, () => lookup(passage).trim());
      let [message, literal] = ['', ''];
      for (const piece of hasWords ? reorder(padded(), marked) : pieces) {
        if ('syntax' in piece) [message, literal] = [message + escape(literal) + piece.syntax.restore(lookup), ''];
        else literal += 'words' in piece ? piece.words : piece.kept;
      }
      return message + escape(literal);
    },
  };
}

/** An argument stays as it is written, but for the text in each branch of a plural or a select. */
function protectArgument(element: MessageFormatElement, message: string): Protected {
  const { start, end } = element.location!;
  const options = element.type === TYPE.plural || element.type === TYPE.select ? Object.values(element.options) : [];
  const branches = options
    .map(({ value, location }) => ({
      from: location!.start.offset + 1,
      to: location!.end.offset - 1,
      text: protectIcu(value, message, element.type === TYPE.plural),
    }))
    .sort((a, b) => a.from - b.from);
  return {
    passages: branches.flatMap(({ text }) => text.passages),
    restore(lookup) {
      let [written, offset] = ['', start.offset];
      for (const { from, to, text } of branches) {
        [written, offset] = [written + message.slice(offset, from) + text.restore(lookup), to];
      }
      return written + message.slice(offset, end.offset);
    },
  };
}

function protectIcu(elements: readonly MessageFormatElement[], message: string, inPlural: boolean): Protected {
  const pieces = elements.flatMap((element) =>
    element.type === TYPE.literal ? piecesOf(element.value) : [{ syntax: protectArgument(element, message) }],
  );
  return protectPieces(pieces, (text) => escapeIcu(text, inPlural));
}

/** `message` must be valid, if it is ICU. */
export function protect(message: string): Protected {
  return isIcu(message) ? protectIcu(parseIcu(message), message, false) : protectPieces(piecesOf(message), String);
}
