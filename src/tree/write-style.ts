import { BadValue } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { suggest } from '../core/suggest.js';
import { passDown } from './inherit.js';
import type { HudNode } from './node.js';
import { STYLE_ROWS } from './style-table.js';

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

/** Throws a `BadValue` for a key that no style has, and suggests the one that was probably meant. */
export function checkStyleKey(key: string, part?: string): void {
  if (STYLE_ROWS.has(key)) return;
  throw new BadValue(`has no key ${quote(key)}; ${suggest(key, [...STYLE_ROWS.keys()], ALIASES)}`, part);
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
