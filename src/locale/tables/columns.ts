import { quote } from '../../core/quote.js';
import { BadTable, columnName } from './bad-table.js';
import type { Escapes } from './cell-text.js';
import { isDoubtfulCode, localeOfCode, localeOfLabel } from './locale-labels.js';
import { isBlank, type Row } from './rows.js';

export interface LanguageColumn {
  readonly index: number;
  readonly label: string;
  readonly locale: string;
}

/** Where each part of an entry is, or -1. Every other column is notes. */
export interface Columns {
  readonly key: number;
  /** The first language's column, in a table that has nothing but languages. */
  readonly source: number;
  readonly context: number;
  readonly languages: readonly LanguageColumn[];
  readonly escapes: Escapes;
}

/** Matched against a header in lower case, without spaces or punctuation. */
const ROLES = {
  key: /^((string|text|loc|translation|locali[sz]ation|message|resource)?keys?|keyname|键|键名|キー|키|ключ|schlüssel|clé|clave|chave)$/,
  source: /^((source|original)(text|string|language)?|msgid|原文|源文本|原始文本|원문|оригинал|quelltext)$/,
  context: /^(context|msgctxt|disambiguation)$/,
  /** The key, where no column is called that. */
  id: /^((string|text|loc|message|term|line)?ids?|identifier|terms?|token)$/,
  /** The source or, in a file of one language, its translation. */
  text: /^(text|string|value|message|default(text|value)?)$/,
  target: /^(translation|translated(text|string)?|target(text|string)?|msgstr|译文)$/,
  notes:
    /^((shared|dev|developer|translator)?(notes?|comments?)|desc(ription)?|examples?|no|nr|number|row|index|max(len|length|chars)?|category|section|group|type|status)$/,
};

type Role = keyof typeof ROLES;

function roleOf(label: string): Role | undefined {
  if (label === '#') return 'notes';
  if (label.length > 40 || label.startsWith('_')) return undefined;
  // A remark in brackets leaves "Source (en)" the source, but "Text (de)" is a language.
  const plain = /^(source|original|key)/i.test(label) ? label.replace(/\(.*\)$/, '') : label;
  const word = plain.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(word));
}

function labelsOf(cells: readonly string[]): string[] {
  return cells.map((cell) => cell.trim());
}

/** How much a row looks like a header: the number of its cells that name a part of an entry, or 0 if too few do. */
export function headerScore(cells: readonly string[]): number {
  const labels = labelsOf(cells);
  const roles = labels.map(roleOf);
  if (labels.length === 1) return roles[0] === 'source' || roles[0] === 'key' ? 0.5 : 0;
  const named = roles.filter((role) => role && role !== 'notes').length;
  const languages = labels.filter((label, at) => (!roles[at] || (at > 0 && label === 'no')) && localeOfLabel(label));
  const isLoneTitle = languages.length === 1 && labels.slice(1).every(isBlank);
  const hasText = (languages.length > 0 && !isLoneTitle) || roles.includes('source');
  const isPair = named >= 2 || labels.slice(1).includes('id') || (roles[0] === 'key' && labels.slice(1).every(isBlank));
  return hasText || isPair ? named + languages.length : 0;
}

export function namesKeyOrSource(cells: readonly string[]): boolean {
  return labelsOf(cells).some((label) => roleOf(label) === 'key' || roleOf(label) === 'source');
}

function holdsNumbers(body: readonly Row[], index: number): boolean {
  const filled = body.map((row) => row.cells[index]).filter((cell) => !isBlank(cell));
  return filled.filter((cell) => /^\s*([\d.,-]+|true|false|x)$/i.test(cell)).length > filled.length * 0.8;
}

function findLanguages(labels: string[], body: readonly Row[]): LanguageColumn[] {
  const codes = labels.filter((label) => !isDoubtfulCode(label) && localeOfCode(label));
  const isUpperCase = (label: string): boolean => label === label.toUpperCase();
  // `id` is Indonesian and `no` Norwegian only when they are written like the other codes, and hold words.
  const isMeant = (label: string, index: number): boolean =>
    index > 0 &&
    (label === label.toLowerCase() || (isUpperCase(label) && codes.length > 0 && codes.every(isUpperCase))) &&
    (label.toLowerCase() !== 'id' || !labels.slice(0, index).every((before) => roleOf(before) === 'notes')) &&
    !holdsNumbers(body, index);
  const languages: LanguageColumn[] = [];
  labels.forEach((label, index) => {
    const locale = (isDoubtfulCode(label) ? isMeant(label, index) : !roleOf(label)) ? localeOfLabel(label) : null;
    if (locale === null) return;
    const twin = languages.find((other) => other.locale === locale);
    if (twin) {
      throw new BadTable(
        `columns ${columnName(twin.index)} (${quote(twin.label)}) and ${columnName(index)} (${quote(label)}) are both ` +
          `${quote(locale)}; give one a region, or start its header with "_" to make it notes`,
      );
    }
    languages.push({ index, label, locale });
  });
  return languages;
}

/** A column without a header whose cells are all different, and single words. */
function holdsKeys(body: readonly Row[], index: number, language: number): boolean {
  const keys = body.filter(({ cells }) => !isBlank(cells[language])).map(({ cells }) => cells[index] ?? '');
  return keys.length > 1 && new Set(keys).size === keys.length && keys.every((key) => /^[a-z][\w./-]*$/i.test(key));
}

function escapesOf(labels: string[], source: number): Escapes {
  if (labels[source]?.toLowerCase() === 'sourcestring') return 'unreal';
  const isGodot = /^(keys)?$/i.test(labels[0]) || labels.some((label) => /^\?(context|plural)$/.test(label));
  return isGodot && !roleOf(labels[source] ?? '') ? 'godot' : 'none';
}

/** `fileLocale` gives the language of a column that is only called "Translation" or "Value". */
export function readColumns(header: readonly string[], body: readonly Row[], fileLocale: () => string | null): Columns {
  const labels = labelsOf(header);
  const languages = findLanguages(labels, body);
  const isLanguage = (index: number): boolean => languages.some((language) => language.index === index);
  const roles = labels.map((label, index) => (isLanguage(index) ? undefined : roleOf(label)));
  let [key, source] = [roles.indexOf('key'), roles.indexOf('source')];
  const [id, text, target] = [roles.indexOf('id'), roles.indexOf('text'), roles.indexOf('target')];

  // Row numbers beside a source are no keys: as keys they would replace a score of 3 with the third text.
  if (key < 0 && id >= 0 && (source < 0 || !holdsNumbers(body, id))) key = id;
  const unnamed = target >= 0 ? target : key >= 0 && source < 0 ? text : -1;
  if (languages.length === 0 && unnamed >= 0) {
    const locale = fileLocale();
    if (locale) languages.push({ index: unnamed, label: labels[unnamed], locale });
    else if (unnamed === target) {
      throw new BadTable(
        `column ${columnName(target)} (${quote(labels[target])}) does not say its language; ` +
          'name it by its language, such as "de", or give the locale option',
      );
    }
  }
  if (source < 0 && text >= 0 && !isLanguage(text)) source = text;
  if (key < 0 && source < 0) {
    // Godot lets the keys have any header, or none.
    key = roles.findIndex((role, index) => !role && index < (languages[0]?.index ?? 1));
    if (key < 0) key = labels.findIndex((label, index) => !label && holdsKeys(body, index, languages[0]?.index));
    if (key < 0) source = languages[0]?.index ?? 0;
  }
  return { key, source, context: roles.indexOf('context'), languages, escapes: escapesOf(labels, source) };
}
