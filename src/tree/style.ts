import { BadValue, isRecord, reject, type InputOf } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { sameValue } from '../core/same-value.js';
import { isSignal, type Bindable } from '../core/signal.js';
import { suggest } from '../core/suggest.js';
import { declare } from './bindings.js';
import { passDown } from './inherit.js';
import { NO_STYLE, type HudNode } from './node.js';
import { STYLE_ROWS, type STYLE_TABLE } from './style-table.js';

type Table = typeof STYLE_TABLE;

/** How an element is placed and drawn. Any value may be a signal; `undefined` and `null` mean the default. */
export type Style = { readonly [Key in keyof Table]?: Bindable<InputOf<Table[Key]['parse']> | null | undefined> };

/** A style, or a list of them in which later entries win and falsy ones are skipped. */
export type StyleProp = Style | false | 0 | '' | null | undefined | readonly StyleProp[];

/** What people who know CSS or Roblox reach for, where the nearest spelling would mislead. */
const ALIASES: Record<string, string> = {
  anchorPoint: 'anchor',
  background: 'backgroundColor',
  border: 'stroke',
  borderRadius: 'cornerRadius',
  color: 'textColor',
  height: 'size',
  left: 'position',
  top: 'position',
  width: 'size',
  x: 'position',
  y: 'position',
};

function flatten(style: unknown): Readonly<Record<string, unknown>> {
  if (!style) return NO_STYLE;
  if (isRecord(style) && !isSignal(style)) return style;
  if (!Array.isArray(style))
    return reject(style, 'an object or a list of objects, whose values may be signals', 'style');
  const merged: Record<string, unknown> = {};
  for (const entry of style) {
    const flat = flatten(entry);
    for (const key in flat) if (flat[key] !== undefined) merged[key] = flat[key];
  }
  return merged;
}

/** Applies a `style` prop. A key that is written as it was before is left alone. */
export function setStyle(node: HudNode, style: unknown): void {
  const previous = node.declared;
  const next = flatten(style);
  if (next === previous) return;
  for (const key in previous) {
    if (next[key] === undefined && previous[key] !== undefined) declare(node, key, undefined, writeStyle);
  }
  for (const key in next) {
    if (next[key] === undefined || sameValue(previous[key], next[key])) continue;
    if (!STYLE_ROWS.has(key)) {
      throw new BadValue(`has no key ${quote(key)}; ${suggest(key, [...STYLE_ROWS.keys()], ALIASES)}`, 'style');
    }
    declare(node, key, next[key], writeStyle);
  }
  node.declared = next;
}

/** Sets one key of the computed style from a value as the user wrote it, and marks what that makes stale. */
export function writeStyle(node: HudNode, raw: unknown, key: string): void {
  const row = STYLE_ROWS.get(key)!;
  const style = node.style as Record<string, unknown>;
  if (row.inherits !== 0) {
    const inheritedValue = node.parent ? (node.parent.style as Record<string, unknown>)[key] : row.initial;
    const value = raw == null ? inheritedValue : row.parse(raw);
    node.ownKeys = raw == null ? node.ownKeys & ~row.inherits : node.ownKeys | row.inherits;
    passDown(node, key, row, value);
    return;
  }
  const current = style[key];
  const value = raw == null ? row.initial : row.parse(raw, current === row.initial ? undefined : current);
  if (value !== current) style[key] = value;
  else if (raw == null || typeof value !== 'object') return;
  node.invalidate(row.dirty);
}
