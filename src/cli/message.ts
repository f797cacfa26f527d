import { messageOf } from '../core/errors.js';
import { argumentsOf, isIcu, parseIcu } from '../locale/icu.js';
import { tokenize, type Token } from '../locale/tokens.js';

export interface Fault {
  readonly kind: 'icu' | 'placeholders' | 'tags';
  readonly message: string;
}

/** Its letters, less those of placeholders and tags. */
export function lettersOf(text: string): string {
  const words = tokenize(text).filter(({ kind }) => kind === 'text');
  return words.map(({ raw }) => raw.replace(/\P{L}/gu, '')).join('');
}

export function hasWords(text: string): boolean {
  return isIcu(text) || lettersOf(text) !== '';
}

export function icuFault(text: string): Fault | null {
  try {
    if (isIcu(text)) parseIcu(text);
    return null;
  } catch (error) {
    return { kind: 'icu', message: `is not valid ICU: ${messageOf(error)}` };
  }
}

/** Those in square and angle brackets. The braces of an ICU branch would hide what is inside it. */
function bracketsOf(text: string): Token[] {
  return tokenize(isIcu(text) ? text.replace(/[{}]/g, '|') : text).filter(({ raw }) => !raw.startsWith('{'));
}

/** By name, since `[name]` may be translated as `{name}`, each with the way it is written. */
export function placeholdersOf(text: string): Map<string, string> {
  const found = new Map([...argumentsOf(text)].map((name) => [name, `{${name}}`]));
  for (const { kind, name, raw } of bracketsOf(text)) if (kind === 'placeholder') found.set(name, raw);
  return found;
}

/** Each tag without its attributes, as `<b>` or `</b>`. Line breaks are the translator's own affair. */
function tagsOf(text: string): string[] {
  return bracketsOf(text)
    .filter(({ kind, name }) => kind === 'tag' && name !== '' && name !== 'br')
    .map(({ name }) => `<${name}>`);
}

function closesInOrder(tags: readonly string[]): boolean {
  const open: string[] = [];
  // A tag that is never closed, such as an image, takes no part in the nesting.
  const paired = tags.filter((tag) => tag.startsWith('</') || tags.includes(tag.replace('<', '</')));
  for (const tag of paired) {
    if (!tag.startsWith('</')) open.push(tag);
    else if (open.pop() !== tag.replace('/', '')) return false;
  }
  return open.length === 0;
}

function difference(wanted: Map<string, string>, given: Map<string, string>): string {
  const only = (these: typeof wanted, those: typeof wanted): string =>
    [...these].flatMap(([name, written]) => (those.has(name) ? [] : [written])).join(', ');
  const [lost, gained] = [only(wanted, given), only(given, wanted)];
  return [lost && `lacks ${lost}`, gained && `has ${gained}, which the original lacks`].filter(Boolean).join(' and ');
}

/** What keeps `translation` from standing in for `original`, which must be valid. */
export function faultOf(translation: string, original: string): Fault | null {
  const broken = icuFault(translation);
  if (broken) return broken;
  const placeholders = difference(placeholdersOf(original), placeholdersOf(translation));
  if (placeholders) return { kind: 'placeholders', message: placeholders };

  const [wanted, given] = [tagsOf(original), tagsOf(translation)];
  const tags = difference(new Map(wanted.map((tag) => [tag, tag])), new Map(given.map((tag) => [tag, tag])));
  if (tags) return { kind: 'tags', message: tags };
  const isTangled = closesInOrder(wanted) && !closesInOrder(given);
  return isTangled ? { kind: 'tags', message: 'does not close its tags in order' } : null;
}
