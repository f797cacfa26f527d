import { quote } from '../../core/quote.js';
import type { Table, TableEntry } from '../table.js';
import { BadTable } from './bad-table.js';
import { findOriginals } from './entries.js';
import { writeLeaves, type Leaf, type Path } from './json-leaves.js';
import { labelFor } from './locale-labels.js';
import { FIELDS, type JsonFile, type OwnedLeaf, type Part } from './read-json.js';
import { isBlank } from './rows.js';

function isField(part: Part): part is (typeof FIELDS)[number] {
  return (FIELDS as readonly string[]).includes(part);
}

function valueOf(entry: TableEntry, part: Part): string {
  return (isField(part) ? entry[part] : entry.translations[part]) ?? '';
}

function nameOf(entry: TableEntry): string {
  return entry.key || entry.source!;
}

/** The parts that the file's shape has room for. Anything else that the table holds is an error, and not a loss. */
function partsFor({ locales, entries }: Table, file: JsonFile): Part[] {
  if (file.shape === 'list') return [...FIELDS, ...locales];
  if (file.shape === 'key-first') return ['source', 'context', ...locales];
  const cure = 'write the table to a CSV file instead';
  const parts = file.shape === 'locale-first' ? locales : [file.locales[0] ?? 'source'];
  const other = locales.find((locale) => !parts.includes(locale));
  if (other) throw new BadTable(`is a JSON file of one language, and has no room for ${quote(other)}; ${cure}`);
  const rich = entries.find((entry) => entry.context || (entry.key && entry.source && parts[0] !== 'source'));
  if (rich) {
    throw new BadTable(`has no room for the ${rich.context ? 'context' : 'source'} of ${quote(nameOf(rich))}; ${cure}`);
  }
  return parts;
}

/** Where the entry's own name is in the path of one of its leaves. */
function namePathOf({ path }: Leaf, { shape }: JsonFile): Path {
  return shape === 'locale-first' ? path.slice(1) : shape === 'key-first' ? path.slice(0, -1) : path;
}

function pathMaker(table: Table, file: JsonFile): (name: Path, part: Part) => Path {
  const others = [...file.labels].map(([locale, label]) => ({ locale, label }));
  const labels = new Map(table.locales.map((locale) => [locale, file.labels.get(locale) ?? labelFor(locale, others)]));
  const sample = file.leaves.find(({ part }) => part && !isField(part));
  const holder = sample ? sample.path.slice(1, -1) : ['values'];
  return (name, part) => {
    const label = labels.get(part) ?? part;
    if (file.shape === 'list') return isField(part) ? [...name, part] : [...name, ...holder, label];
    return file.shape === 'locale-first' ? [label, ...name] : file.shape === 'key-first' ? [...name, label] : name;
  };
}

function planLeaves(table: Table, file: JsonFile, flat: boolean): { leaves: Leaf[]; changed: boolean } {
  const parts = partsFor(table, file);
  const pathOf = pathMaker(table, file);
  const originals = findOriginals(table.entries, file.entries);
  const owned = new Map(file.entries.map((entry) => [entry, [] as OwnedLeaf[]]));
  for (const leaf of file.leaves) if (leaf.entry) owned.get(leaf.entry)!.push(leaf);
  const nests = !flat && file.leaves.some((leaf) => leaf.entry && namePathOf(leaf, file).length > 1);
  const newLocales = table.locales.filter((locale) => !file.locales.includes(locale));
  const keepsOrder = file.entries.every((entry, at) => originals[at] === entry);
  let changed = !keepsOrder || originals.length !== file.entries.length || `${table.locales}` !== `${file.locales}`;

  const rewritten = new Map<OwnedLeaf, Leaf>();
  const fresh: Leaf[] = [];
  const inOrder: Leaf[] = [];
  table.entries.forEach((entry, at) => {
    const old = owned.get(originals[at]!) ?? [];
    const oldName = old[0] && namePathOf(old[0], file);
    const keepsName = oldName?.join('.') === nameOf(entry) && !flat;
    const isNestable = nests && entry.key && /^[^.\s]+(\.[^.\s]+){1,15}$/.test(entry.key);
    const name =
      file.shape === 'list' ? [at] : keepsName ? oldName : isNestable ? entry.key!.split('.') : [nameOf(entry)];
    changed ||= file.shape !== 'list' && !keepsName;
    for (const leaf of old) {
      const { part, text = /^[\d-]/.test(leaf.raw) ? leaf.raw : '' } = leaf;
      if (part && !parts.includes(part)) continue;
      const isSame = !part || valueOf(entry, part) === (isBlank(text) ? '' : text);
      changed ||= !isSame;
      const tail = file.shape === 'list' ? leaf.path.slice(1) : file.shape === 'key-first' ? leaf.path.slice(-1) : null;
      const path = tail ? [...name, ...tail] : pathOf(name, part!);
      rewritten.set(leaf, { path, raw: isSame ? leaf.raw : JSON.stringify(valueOf(entry, part)) });
      inOrder.push(rewritten.get(leaf)!);
    }
    for (const part of parts) {
      if (old.some((leaf) => leaf.part === part)) continue;
      const value = valueOf(entry, part);
      // An empty text is what keeps a new entry, or a new locale, in the file.
      if (!value && (isField(part) || (old.length > 0 && !newLocales.includes(part)))) continue;
      changed = true;
      fresh.push({ path: pathOf(name, part), raw: JSON.stringify(value) });
      inOrder.push(fresh.at(-1)!);
    }
  });

  const dropped = file.locales
    .filter((locale) => !table.locales.includes(locale))
    .map((locale) => file.labels.get(locale));
  const isLoose = (leaf: OwnedLeaf): boolean =>
    !leaf.entry && !(file.shape === 'locale-first' && dropped.includes(String(leaf.path[0])));
  const leaves = keepsOrder
    ? [...file.leaves.flatMap((leaf) => (isLoose(leaf) ? leaf : (rewritten.get(leaf) ?? []))), ...fresh]
    : [...file.leaves.filter(isLoose), ...inOrder];
  return { leaves, changed };
}

/** Writes `table` in the shape, nesting and indentation of `file`. */
export function writeJson(table: Table, file: JsonFile): string {
  const { leaves, changed } = planLeaves(table, file, false);
  if (!changed) return file.text;
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
  const indent = file.leaves.length === 0 ? '  ' : (/[\r\n]([ \t]+)\S/.exec(file.text)?.[1] ?? '');
  const ending = file.text.slice(file.text.trimEnd().length);
  if (leaves.length === 0) return (file.shape === 'list' ? '[]' : '{}') + ending;
  // Nesting cannot hold both `menu` and `menu.play`, but dotted names can.
  const json =
    writeLeaves(leaves, indent, lineEnd) ?? writeLeaves(planLeaves(table, file, true).leaves, indent, lineEnd);
  if (json === null) throw new BadTable('has a group with the same name as one of the entries; rename one of them');
  return json + ending;
}
