import { computed, type ReadonlySignal } from '@preact/signals-core';
import { reject } from '../core/parser.js';
import type { PlaceholderValue, Values } from '../core/placeholders.js';
import { sameValue } from '../core/same-value.js';
import { isSignal, type Bindable } from '../core/signal.js';
import { declare } from './bindings.js';
import { Dirty } from './dirty.js';
import type { HudNode } from './node.js';
import { isPrimitive } from './text-content.js';

/** What fills the placeholders of a text: an object for `{name}`, or a list for `{0}`. Each may be a signal. */
export type TextValues = Readonly<Record<string, Bindable<PlaceholderValue>>> | readonly Bindable<PlaceholderValue>[];

function writeValues(node: HudNode, raw: unknown): void {
  if (raw != null && typeof raw !== 'object') reject(raw, 'an object or a list');
  for (const [name, value] of Object.entries(raw ?? {})) {
    if (!isPrimitive(value) || Number.isNaN(value)) reject(value, 'a string or a number', `.${name}`);
  }
  const values = raw == null ? null : ({ ...raw } as Values);
  if (sameValue(values, node.values)) return;
  node.values = values;
  node.invalidate(Dirty.Text);
}

function unwrapped(values: object): ReadonlySignal<Values> {
  const entries = Object.entries(values);
  return computed(() =>
    Object.fromEntries(entries.map(([name, value]) => [name, isSignal(value) ? value.value : value])),
  );
}

export function setValues(node: HudNode, values: unknown): void {
  const holdsSignals =
    typeof values === 'object' && values !== null && !isSignal(values) && Object.values(values).some(isSignal);
  declare(node, 'values', holdsSignals ? unwrapped(values) : values, writeValues);
}
