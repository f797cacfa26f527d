import { checkNesting } from '../core/nesting.js';
import { isRecord, reject, type InputOf } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import { isSignal, type Bindable } from '../core/signal.js';
import { declare } from './bindings.js';
import { NO_STYLE, type HudNode } from './node.js';
import type { STYLE_TABLE } from './style-table.js';
import { writeDeclared } from './transition.js';
import { checkStyleKey } from './write-style.js';

type Table = typeof STYLE_TABLE;

/** How an element is placed and drawn. Any value may be a signal; `undefined` and `null` mean the default. */
export type Style = { readonly [Key in keyof Table]?: Bindable<InputOf<Table[Key]['parse']> | null | undefined> };

/** A style, or a list of them in which later entries win and falsy ones are skipped. */
export type StyleProp = Style | false | 0 | '' | null | undefined | readonly StyleProp[];

function flatten(style: unknown, depth: number = 0): Readonly<Record<string, unknown>> {
  if (!style) return NO_STYLE;
  if (isRecord(style) && !isSignal(style)) return style;
  if (!Array.isArray(style))
    return reject(style, 'an object or a list of objects, whose values may be signals', 'style');
  checkNesting(depth, 'style');
  const merged: Record<string, unknown> = {};
  for (const entry of style) {
    const flat = flatten(entry, depth + 1);
    for (const key in flat) if (flat[key] !== undefined) merged[key] = flat[key];
  }
  return merged;
}

/** Applies a `style` prop. A key that is written as it was before is left alone. */
export function setStyle(node: HudNode, style: unknown): void {
  const previous = node.declared;
  const next = flatten(style);
  if (next === previous) return;
  // First, since it governs the keys that change with it.
  if (!sameValue(previous.transition, next.transition)) declare(node, 'transition', next.transition, writeDeclared);
  for (const key in previous) {
    if (next[key] === undefined && previous[key] !== undefined) declare(node, key, undefined, writeDeclared);
  }
  for (const key in next) {
    if (next[key] === undefined || key === 'transition' || sameValue(previous[key], next[key])) continue;
    checkStyleKey(key, 'style');
    declare(node, key, next[key], writeDeclared);
  }
  node.declared = next;
}
