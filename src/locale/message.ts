import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import type { PlaceholderValue } from '../core/placeholders.js';
import { quote } from '../core/quote.js';
import { toNumber } from './formats.js';
import { isIcu, parseIcu } from './icu.js';
import { closedTags, textToken, tokenize, type Token } from './tokens.js';

/** Gives the tokens to show, with plurals and selects decided and ICU's numbers and dates written. It may throw. */
export type Message = (valueFor: (name: string) => PlaceholderValue) => readonly Token[];

type Converter = (value: PlaceholderValue) => string | number | Date;

const toDate: Converter = (value) => (value instanceof Date ? value : toNumber(value));
const toText: Converter = (value) => String(value ?? '');

/**
 * FormatJS gets each plain placeholder and tag as an object, which it hands back in its place. So what a player wrote
 * decides a select, and is otherwise filled in later, as in any other message.
 */
function compileIcu(text: string, locale: string): Message {
  const closed = closedTags(text);
  const tokens: Record<string, Token> = {};
  const typed: { key: string; name: string; convert: Converter }[] = [];
  let keys = 0;

  function standIn(token: Token): MessageFormatElement {
    const key = `token${keys++}`;
    tokens[key] = token;
    return { type: TYPE.argument, value: key };
  }

  function rewrite(element: MessageFormatElement): MessageFormatElement | MessageFormatElement[] {
    if (element.type === TYPE.pound) return element;
    const name = element.value;
    if (element.type === TYPE.argument) return standIn({ kind: 'placeholder', raw: `{${name}}`, name, format: '' });
    if (element.type === TYPE.literal) {
      // Braces in a literal were quoted, to be shown as they are.
      return tokenize(name, closed).map((token) => standIn(token.raw[0] === '{' ? textToken(token.raw) : token));
    }
    const key = `value${keys++}`;
    const isDate = element.type === TYPE.date || element.type === TYPE.time;
    typed.push({ key, name, convert: element.type === TYPE.select ? toText : isDate ? toDate : toNumber });
    if (!('options' in element)) return { ...element, value: key };
    const branches = Object.entries(element.options).map(([on, { value }]) => [on, { value: value.flatMap(rewrite) }]);
    // With no prototype, a player called "constructor" selects `other`.
    return { ...element, value: key, options: Object.setPrototypeOf(Object.fromEntries(branches), null) };
  }

  const format = new IntlMessageFormat(parseIcu(text, locale).flatMap(rewrite), locale);
  return (valueFor) => {
    const values: Record<string, Token | ReturnType<Converter>> = { ...tokens };
    for (const { key, name, convert } of typed) {
      values[key] = convert(valueFor(name));
      if (Number.isNaN(values[key])) throw new TypeError(`{${name}} needs a number; got ${quote(valueFor(name))}`);
    }
    return format
      .formatToParts<Token>(values)
      .map(({ value }) => (typeof value === 'string' ? textToken(value) : value));
  };
}

/** Reads a message once. Bad ICU throws. */
export function compileMessage(text: string, locale: string): Message {
  if (isIcu(text)) return compileIcu(text, locale);
  const tokens = tokenize(text);
  return () => tokens;
}
