import { takesNumber, toNumber } from './formats.js';
import { isIcu } from './icu.js';
import { gapsWithNumbers } from './number-gaps.js';
import { PatternIndex } from './pattern-index.js';
import type { TableEntry } from './table.js';
import { closedTags, tokenize, type Token } from './tokens.js';

/** What stood in a text where its entry's source has a placeholder, or a tag with attributes. */
export interface Capture {
  readonly token: Token;
  readonly text: string;
}

export interface Match {
  readonly entry: TableEntry;
  /** Empty for an exact match. */
  readonly captures: readonly Capture[];
}

/** A longer text is no sentence that was joined, and is looked up only as it stands. */
const MAX_PATTERN_TEXT = 10_000;
const NO_CAPTURES: readonly Capture[] = [];

/** The length of `<font` in `<font color="red">`. */
const openingOf = (tag: Token): number => tag.name.length + 1;

/** A tag's attributes are a gap too, so that one row serves a sentence in any colour. */
function isGap(token: Token): boolean {
  return token.kind === 'placeholder' || (token.kind === 'tag' && token.raw.length > openingOf(token) + 1);
}

/** The literal parts of a source. Null if it has no gaps, or so little else that it would match anything. */
function partsOf(source: string): string[] | null {
  if (!/[{<[]/.test(source) || isIcu(source)) return null;
  const tokens = tokenize(source);
  if (!tokens.some(({ kind, raw }) => kind === 'text' && raw.trim() !== '')) return null;
  const parts = [''];
  for (const token of tokens) {
    const isTag = token.kind === 'tag';
    parts[parts.length - 1] += !isGap(token) ? token.raw : isTag ? token.raw.slice(0, openingOf(token)) : '';
    if (isGap(token)) parts.push(isTag ? token.raw.slice(-1) : '');
  }
  return parts.length > 1 ? parts : null;
}

/** A translation may move a capture, which must then not take half of a pair of tags with it. */
function isBalanced(capture: string, text: string): boolean {
  if (!/[<[]/.test(capture)) return true;
  const closed = closedTags(text);
  let depth = 0;
  for (const { kind, raw, name } of tokenize(capture, closed)) {
    if (kind === 'tag' && name[0] === '/' && --depth < 0) return false;
    if (kind === 'tag' && closed.has(raw[0] + name)) depth++;
  }
  return depth === 0;
}

function fits(token: Token, gap: string, text: string): boolean {
  if (token.kind === 'tag') return /^[\s=/][^<>[\]]*$/.test(gap);
  const isUnfilled = gap[0] === '{';
  return isBalanced(gap, text) && (isUnfilled || !takesNumber(token.format) || !Number.isNaN(toNumber(gap)));
}

function countUnfilled(text: string): number {
  return text.includes('{')
    ? tokenize(text).filter(({ kind, raw }) => kind === 'placeholder' && raw[0] === '{').length
    : 0;
}

/** Null if the gaps do not suit the source's placeholders. */
function capturesOf(source: string, gaps: readonly string[], text: string): Capture[] | null {
  // The row "{0}:{1}" must not cut the text's own `{n:int}` in two.
  if (gaps.reduce((sum, gap) => sum + countUnfilled(gap), 0) < countUnfilled(text)) return null;
  const captures: Capture[] = [];
  const seen = new Map<string, string>();
  for (const token of tokenize(source)) {
    if (!isGap(token)) continue;
    const gap = gaps[captures.length];
    if (!fits(token, gap, text) || (seen.get(token.raw) ?? gap) !== gap) return null;
    seen.set(token.raw, gap);
    const isTag = token.kind === 'tag';
    captures.push({ token, text: isTag ? token.raw.slice(0, openingOf(token)) + gap + token.raw.slice(-1) : gap });
  }
  return captures;
}

/** For a source whose numeric placeholders did not get numbers from the shortest gaps. */
function capturesByNumbers(source: string, text: string): Capture[] | null {
  const isNumber = tokenize(source).flatMap((token) => (isGap(token) ? takesNumber(token.format) : []));
  const gaps = isNumber.includes(true) ? gapsWithNumbers(partsOf(source)!, isNumber, text) : null;
  return gaps && capturesOf(source, gaps, text);
}

/** Those with this context, or else with none, or else with that of the first. */
function inContext(entries: readonly TableEntry[], context: string): readonly TableEntry[] {
  if (entries.length <= 1) return entries;
  const contexts = entries.map((entry) => entry.context ?? '');
  const chosen = contexts.includes(context) ? context : contexts.includes('') ? '' : contexts[0];
  return entries.filter((_, i) => contexts[i] === chosen);
}

/** The text that patterns are made from. Godot's tables may have sentences for keys. */
export function sourceOf(entry: TableEntry): string {
  return (entry.source || entry.key || '').trim();
}

function append(index: Map<string, TableEntry[]>, text: string, entry: TableEntry): void {
  const entries = index.get(text);
  if (entries) entries.push(entry);
  else index.set(text, [entry]);
}

/** Finds the entries that stand for a text. */
export class Catalog {
  private readonly byKey = new Map<string, TableEntry[]>();
  private readonly bySource = new Map<string, TableEntry[]>();
  private readonly patterns = new PatternIndex<TableEntry>();

  constructor(entries: readonly TableEntry[] = []) {
    this.add(entries);
  }

  add(entries: readonly TableEntry[]): void {
    for (const entry of entries) {
      if (entry.key) append(this.byKey, entry.key.trim(), entry);
      if (entry.source) append(this.bySource, entry.source.trim(), entry);
      const parts = partsOf(sourceOf(entry));
      if (parts) this.patterns.add(parts, entry);
    }
  }

  /** The entries whose key is `text`, and unless those have another source, the entries whose source it is. */
  exact(text: string, context = ''): readonly TableEntry[] {
    const keyed = this.byKey.get(text);
    const sourced = keyed?.some((entry) => sourceOf(entry) !== text) ? undefined : this.bySource.get(text);
    const entries = keyed && sourced ? [...keyed, ...sourced] : (keyed ?? sourced);
    return entries ? inContext(entries, context) : [];
  }

  /** Adds the rows that have no source of their own but the key of one of these, as a file for one language has. */
  withSameKeys(entries: readonly TableEntry[]): TableEntry[] {
    const all = new Set(entries);
    const keys = new Set(entries.map(({ key, source }) => key && source && key.trim()));
    for (const key of keys) {
      const others = key ? this.byKey.get(key)!.filter((other) => !other.source) : [];
      for (const other of inContext(others, entries[0].context ?? '')) all.add(other);
    }
    return [...all];
  }

  /** The exact matches or, with none, those by pattern: first the one that leaves least to its placeholders. */
  find(text: string, context = ''): Match[] {
    const exact = this.exact(text, context);
    if (exact.length > 0 || text.length > MAX_PATTERN_TEXT || isIcu(text))
      return exact.map((entry) => ({ entry, captures: NO_CAPTURES }));
    const found: (Match & { loose: number })[] = [];
    for (const { values, gaps } of this.patterns.find(text)) {
      // However the text is split, its gaps are as long together.
      const loose = gaps.reduce((sum, gap) => sum + gap.length, 0);
      for (const entry of inContext(values, context)) {
        const captures = capturesOf(sourceOf(entry), gaps, text) ?? capturesByNumbers(sourceOf(entry), text);
        // Of two that fit alike, "{0:int} left" says more than "{0} left".
        const typed = captures?.some(({ token }) => takesNumber(token.format)) ? 0.5 : 0;
        if (captures) found.push({ entry, captures, loose: loose - typed });
      }
    }
    return found.sort((a, b) => a.loose - b.loose);
  }
}
