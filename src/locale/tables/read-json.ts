import { quote } from '../../core/quote.js';
import { canonicalLocale } from '../codes.js';
import type { TableEntry } from '../table.js';
import { BadTable } from './bad-table.js';
import { createEntry } from './entries.js';
import { readLeaves, type Path, type ReadLeaf } from './json-leaves.js';
import { isDoubtfulCode, localeOfCode, localeOfLabel } from './locale-labels.js';
import { isBlank } from './rows.js';

export type Shape = 'list' | 'locale-first' | 'key-first' | 'one-language';

/** What a leaf is to its entry: a locale, one of these, or, with no part, a note. */
export type Part = string;
export const FIELDS = ['key', 'source', 'context'] as const;

export interface OwnedLeaf extends ReadLeaf {
  readonly entry?: TableEntry;
  readonly part?: Part;
}

/** A JSON file as it was read. */
export interface JsonFile {
  readonly kind: 'json';
  readonly text: string;
  readonly shape: Shape;
  readonly leaves: readonly OwnedLeaf[];
  /** How the file spells each locale. */
  readonly labels: ReadonlyMap<string, string>;
  readonly locales: readonly string[];
  readonly entries: readonly TableEntry[];
}

/** `$schema`, and the `@name` that describes a text in Flutter's files. */
function isMetadata(path: Path): boolean {
  return (
    /^(\$schema$|@@|_(comment|meta))/.test(String(path[0])) || (path.length > 1 && String(path[0]).startsWith('@'))
  );
}

function isNote(name: string | number): boolean {
  return /^(_.*|notes?|comments?|description|examples?|max_?length|source|context)$/i.test(String(name));
}

function remembering(find: (label: string) => string | null): (name: string | number) => string | null {
  const known = new Map<string | number, string | null>();
  return (name) => {
    if (!known.has(name)) known.set(name, find(String(name)));
    return known.get(name)!;
  };
}

function findShape(leaves: readonly ReadLeaf[], localeOf: (name: string | number) => string | null): Shape {
  const areLocales = (names: Path): boolean =>
    names.every(localeOf) && names.some((name) => !isDoubtfulCode(String(name)));
  const content = leaves.filter(({ path }) => !isMetadata(path));
  const texts = content.filter(({ text }) => text !== undefined);
  const isGrouped = ({ path }: ReadLeaf): boolean => path.length > 1;
  if (!texts.every(isGrouped)) return 'one-language';
  const groups = content.filter((leaf) => isGrouped(leaf) || leaf.raw.startsWith('{'));
  if (areLocales(groups.map(({ path }) => path[0]))) return 'locale-first';
  const names = texts.map(({ path }) => path.at(-1)!).filter((name) => !isNote(name));
  return areLocales(names) ? 'key-first' : 'one-language';
}

/** Which entry a leaf belongs to, which part of it it is, and the name that says so. */
interface Place {
  readonly owner: string;
  readonly part?: Part;
  readonly label?: string | number;
}

function fieldNamed(name: string | number): Part | undefined {
  return FIELDS.find((field) => field === String(name).toLowerCase());
}

function placeInList({ path, raw, line }: ReadLeaf, localeOf: (name: string | number) => string | null): Place {
  const [index, name, label = name] = path;
  if (typeof name !== 'string') {
    throw new BadTable(
      `line ${line} must be an entry such as { "key": "play", "values": { "de": "Spielen" } }; got ${quote(JSON.parse(raw))}`,
    );
  }
  const owner = String(index);
  if (path.length === 3 && /^(values|translations)$/i.test(name)) {
    return { owner, label, part: localeOf(label) ?? canonicalLocale(String(label)) ?? undefined };
  }
  if (path.length > 2) return { owner };
  const part = fieldNamed(name) ?? (isDoubtfulCode(name) ? null : localeOf(name));
  return { owner, label, part: part ?? undefined };
}

export function readJson(text: string, fileLocale: () => string | null): JsonFile {
  const read = readLeaves(text);
  const localeOf = remembering((label) => localeOfCode(label) ?? localeOfLabel(label));
  const shape = text.trimStart().startsWith('[') ? 'list' : findShape(read, localeOf);
  const only = shape === 'one-language' ? fileLocale() : null;
  const labels = new Map<string, string>(only ? [[only, only]] : []);

  function placeOf(leaf: ReadLeaf): Place | undefined {
    const { path } = leaf;
    if (shape === 'list') return placeInList(leaf, localeOf);
    if (isMetadata(path)) return undefined;
    if (shape === 'locale-first') {
      const part = localeOf(path[0]);
      if (part) labels.set(part, String(path[0]));
      return part && leaf.text !== undefined ? { owner: path.slice(1).join('.'), part } : undefined;
    }
    if (leaf.text === undefined && leaf.raw !== 'null') return undefined;
    if (shape === 'one-language') return { owner: path.join('.'), part: only ?? 'source' };
    const label = path.at(-1)!;
    return { owner: path.slice(0, -1).join('.'), label, part: fieldNamed(label) ?? localeOf(label) ?? undefined };
  }

  const entries: TableEntry[] = [];
  const open = new Map<string, { entry: TableEntry; parts: Set<Part | undefined> }>();
  const leaves = read.map((leaf): OwnedLeaf => {
    const place = placeOf(leaf);
    if (!place?.owner) return leaf;
    const { owner, part, label } = place;
    let current = open.get(owner);
    // A part that comes a second time starts a duplicate.
    if (!current || (part && shape !== 'list' && current.parts.has(part))) {
      current = { entry: createEntry(leaf.line, shape === 'list' ? undefined : owner), parts: new Set() };
      open.set(owner, current);
      entries.push(current.entry);
    }
    const { entry } = current;
    current.parts.add(part);
    const field = FIELDS.find((name) => name === part);
    if (part && !field && label !== undefined) labels.set(part, String(label));
    const value = leaf.text ?? (/^[\d-]/.test(leaf.raw) ? leaf.raw : '');
    if (part && !isBlank(value)) {
      if (field) entry[field] = value;
      else entry.translations[part] = value;
    }
    // Spelt out, since a spread is slow, and this runs for every text.
    return { path: leaf.path, raw: leaf.raw, line: leaf.line, text: leaf.text, entry, part };
  });
  const nameless = entries.find((entry) => !entry.key && !entry.source);
  if (nameless) throw new BadTable(`the entry in line ${nameless.row} has neither a "key" nor a "source"`);
  return { kind: 'json', text, shape, leaves, labels, locales: [...labels.keys()], entries };
}
