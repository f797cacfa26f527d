import { BLACK, color, withOpacity, type Rgba } from '../core/color.js';
import { BadValue, parsePart, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** What the tags around a stretch of text ask for. What is left out comes from the element's style. */
export interface Marks {
  readonly weight?: number;
  readonly italic?: boolean;
  readonly family?: string;
  readonly size?: number;
  readonly color?: Rgba;
  readonly opacity?: number;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly caps?: 'upper' | 'small';
  readonly highlight?: Rgba;
  readonly stroke?: { readonly color: Rgba; readonly thickness: number; readonly opacity: number };
}

export interface MarkedText {
  readonly text: string;
  readonly marks: Marks;
}

type Attributes = ReadonlyMap<string, string>;

// The name may not give letters back, or a long one with no ">" would take quadratic time.
const TAG = /<(\/?)([a-z]+)(?![a-z])([^<>]*)>/iy;
const ATTRIBUTE = /\s+([a-z]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/iy;
const ESCAPE = /&(lt|gt|amp|quot|apos);/g;
const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const WEIGHTS = ['thin', 'extralight', 'light', 'regular', 'medium', 'semibold', 'bold', 'extrabold', 'heavy'];
const YELLOW = color('yellow');

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, name: string) => ESCAPES[name]);
}

function numberIn(attributes: Attributes, name: string, most: number): number | undefined {
  const raw = attributes.get(name);
  if (raw === undefined) return undefined;
  const value = raw.trim() === '' ? NaN : Number(raw);
  return value >= 0 && value <= most ? value : reject(raw, `a number from 0 to ${most}`, name);
}

function colorIn(attributes: Attributes): Rgba | undefined {
  return attributes.has('color') ? parsePart(color, attributes.get('color'), 'color') : undefined;
}

function opacityIn(attributes: Attributes): number {
  return numberIn(attributes, 'opacity', 1) ?? 1 - (numberIn(attributes, 'transparency', 1) ?? 0);
}

function weightIn(attributes: Attributes): number | undefined {
  const name = attributes.get('weight')?.toLowerCase().replace('normal', 'regular');
  return name && WEIGHTS.includes(name) ? (WEIGHTS.indexOf(name) + 1) * 100 : numberIn(attributes, 'weight', 1000);
}

interface TagRule {
  readonly attributes?: readonly string[];
  apply(outer: Marks, attributes: Attributes): Marks;
}

const PAINT = ['color', 'opacity', 'transparency'];
const upperCase: TagRule = { apply: () => ({ caps: 'upper' }) };
const smallCaps: TagRule = { apply: () => ({ caps: 'small' }) };

const TAGS: Record<string, TagRule> = {
  b: { apply: () => ({ weight: 700 }) },
  i: { apply: () => ({ italic: true }) },
  u: { apply: () => ({ underline: true }) },
  s: { apply: () => ({ strike: true }) },
  uc: upperCase,
  uppercase: upperCase,
  sc: smallCaps,
  smallcaps: smallCaps,
  mark: {
    attributes: PAINT,
    apply: (_, given) => ({ highlight: withOpacity(colorIn(given) ?? YELLOW, opacityIn(given)) }),
  },
  font: {
    attributes: [...PAINT, 'size', 'face', 'family', 'weight'],
    apply: (outer, given) => ({
      color: colorIn(given) ?? outer.color,
      opacity: opacityIn(given) * (outer.opacity ?? 1),
      size: numberIn(given, 'size', 1000) ?? outer.size,
      family: given.get('family') ?? given.get('face') ?? outer.family,
      weight: weightIn(given) ?? outer.weight,
    }),
  },
  stroke: {
    attributes: [...PAINT, 'thickness', 'joins'],
    apply: (_, given) => ({
      stroke: {
        color: colorIn(given) ?? BLACK,
        thickness: numberIn(given, 'thickness', 100) ?? 1,
        opacity: opacityIn(given),
      },
    }),
  },
};

function readAttributes(source: string, name: string): Attributes {
  const attributes = new Map<string, string>();
  let end = (ATTRIBUTE.lastIndex = 0);
  for (let match; (match = ATTRIBUTE.exec(source)); end = ATTRIBUTE.lastIndex) {
    const key = match[1].toLowerCase();
    if (!TAGS[name].attributes?.includes(key)) throw new BadValue(`<${name}> has no attribute ${quote(key)}`);
    attributes.set(key, unescape(match[2] ?? match[3]));
  }
  if (source.slice(end).trim() !== '') throw new BadValue(`<${name}> cannot hold ${quote(source.slice(end).trim())}`);
  return attributes;
}

/** Splits rich text at its tags. Throws a `BadValue` at the first thing that is malformed. */
export function parseMarkup(source: string): MarkedText[] {
  const parts: MarkedText[] = [];
  const open: { name: string; marks: Marks }[] = [{ name: '', marks: {} }];
  for (let at = 0; at < source.length;) {
    const { name: innermost, marks } = open.at(-1)!;
    if (source[at] !== '<') {
      const next = source.indexOf('<', at);
      parts.push({ text: unescape(source.slice(at, next < 0 ? undefined : next)), marks });
      at = next < 0 ? source.length : next;
      continue;
    }
    const commentEnd = source.startsWith('<!--', at) ? source.indexOf('-->', at + 4) : -1;
    if (commentEnd >= 0) {
      at = commentEnd + 3;
      continue;
    }
    TAG.lastIndex = at;
    const match = TAG.exec(source);
    if (!match) throw new BadValue(`the "<" at ${quote(source.slice(at, at + 20))} starts no tag; write it as &lt;`);
    at = TAG.lastIndex;
    const [whole, closes, , rest] = match;
    const name = match[2].toLowerCase();
    if (name === 'br' && !closes && /^\/?$/.test(rest.trim())) parts.push({ text: '\n', marks });
    else if (!Object.hasOwn(TAGS, name)) throw new BadValue(`${quote(whole)} is not a known tag`);
    else if (!closes) open.push({ name, marks: { ...marks, ...TAGS[name].apply(marks, readAttributes(rest, name)) } });
    else if (name === innermost && rest.trim() === '') open.pop();
    else throw new BadValue(`${quote(whole)} closes ${innermost ? `nothing while <${innermost}> is open` : 'nothing'}`);
  }
  if (open.length > 1) throw new BadValue(`<${open.at(-1)!.name}> is never closed`);
  return parts;
}
