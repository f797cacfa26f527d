import { computed } from '@preact/signals-core';
import { readValues } from '../core/placeholders.js';
import { sameValue } from '../core/same-value.js';
import { isSignal } from '../core/signal.js';
import { declare } from './bindings.js';
import { Dirty } from './dirty.js';
import type { HudNode } from './node.js';

function writeValues(node: HudNode, raw: unknown): void {
  const values = readValues(raw);
  if (sameValue(values, node.values)) return;
  node.values = values;
  node.invalidate(Dirty.Text);
}

export function setValues(node: HudNode, values: unknown): void {
  const holdsSignals =
    typeof values === 'object' && values !== null && !isSignal(values) && Object.values(values).some(isSignal);
  declare(node, 'values', holdsSignals ? computed(() => readValues(values)) : values, writeValues);
}
