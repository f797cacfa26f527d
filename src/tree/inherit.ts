import type { HudNode } from './node.js';
import { STYLE_ROWS, type StyleRow } from './style-table.js';

/** By the number of their bit. */
const INHERITED = [...STYLE_ROWS].flatMap(([key, row]) => (row.inherits === 0 ? [] : [key]));

/** Gives `node` a value for an inherited key, and each mounted descendant that does not set that key itself. */
export function passDown(node: HudNode, key: string, row: StyleRow, value: unknown): void {
  const style = node.style as Record<string, unknown>;
  if (style[key] === value) return;
  style[key] = value;
  node.passedKeys |= row.inherits;
  if (!node.host) return;
  node.invalidate(row.dirty);
  for (const child of node.nodes) if ((child.ownKeys & row.inherits) === 0) passDown(child, key, row, value);
}

/** Copies the parent's inherited keys to an element that is being mounted. */
export function inheritFrom(parent: HudNode, node: HudNode): void {
  const keys = parent.passedKeys & ~node.ownKeys;
  if (keys === 0) return;
  node.passedKeys |= keys;
  const from = parent.style as Record<string, unknown>;
  const to = node.style as Record<string, unknown>;
  for (let left = keys; left !== 0; left &= left - 1) {
    const key = INHERITED[31 - Math.clz32(left & -left)];
    to[key] = from[key];
  }
}
