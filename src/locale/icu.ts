import { isDateTimeSkeleton, parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { messageOf } from '../core/errors.js';
import { tokenize } from './tokens.js';

// Not `{{n, number}}`, which is i18next's.
const TYPED_ARGUMENT = /(?<!\{)\{[^{},]+,\s*(?:plural|selectordinal|select|number|date|time)\s*[,}]/;

/** Only a message that needs ICU is read by its rules, under which the apostrophe of "l'{item}" hides the placeholder. */
export function isIcu(text: string): boolean {
  return TYPED_ARGUMENT.test(text);
}

/** FormatJS reads a date's skeleton, as in `{at, date, ::yMd}`, in quadratic time. */
const MAX_SKELETON = 100;

function checkSkeletons(elements: MessageFormatElement[]): void {
  for (const element of elements) {
    if ('options' in element) for (const { value } of Object.values(element.options)) checkSkeletons(value);
    const style = element.type === TYPE.date || element.type === TYPE.time ? element.style : null;
    if (isDateTimeSkeleton(style) && style.pattern.length > MAX_SKELETON) {
      throw new SyntaxError(`a skeleton may have ${MAX_SKELETON} characters`);
    }
  }
}

/** Throws a `SyntaxError` that says what is wrong, and where. */
export function parseIcu(text: string, locale?: string): MessageFormatElement[] {
  try {
    const options = { ignoreTag: true, captureLocation: true, locale: new Intl.Locale(locale ?? 'en') };
    if (text.includes('::')) checkSkeletons(parse(text, { ...options, shouldParseSkeletons: false }));
    return parse(text, options);
  } catch (cause) {
    const offset = (cause as { location?: { start: { offset: number } } }).location?.start.offset;
    const problem = cause instanceof SyntaxError ? cause.message.toLowerCase().replaceAll('_', ' ') : messageOf(cause);
    throw new SyntaxError(offset === undefined ? problem : `${problem} at character ${offset + 1}`, { cause });
  }
}

function namesIn(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [element.value, ...branches.flatMap(({ value }) => namesIn(value))];
  });
}

/** The names in braces that a message needs. Bad ICU throws. */
export function argumentsOf(text: string): Set<string> {
  if (isIcu(text)) return new Set(namesIn(parseIcu(text)));
  return new Set(
    tokenize(text).flatMap(({ raw, name, kind }) => (kind === 'placeholder' && raw[0] === '{' ? name : [])),
  );
}
