import { reject } from '../core/parser.js';
import { isSignal } from '../core/signal.js';
import { declare, unbind } from './bindings.js';
import { Dirty } from './dirty.js';
import type { HudNode } from './node.js';

const PREFIX = 'children[';

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol');
}

/** Whether children are only primitives and signals, which an element holds as its own text. */
export function isPlainText(children: unknown): boolean {
  return Array.isArray(children) ? children.every(isPlainText) : isPrimitive(children) || isSignal(children);
}

/** Like React, shows nothing for booleans, `null` and `undefined`. */
function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && !Number.isNaN(value)) return `${value}`;
  if (!isPrimitive(value) || Number.isNaN(value)) return reject(value, 'a string or a number');
  return value == null || typeof value === 'boolean' ? '' : String(value);
}

export function setText(node: HudNode, text: string): void {
  if (text === node.text) return;
  node.text = text;
  // As in the DOM, setting the text of an input puts its caret at the end.
  if (node.field) Object.assign(node.field, { anchor: text.length, caret: text.length, staysOnLine: false });
  node.invalidate(Dirty.Text);
}

function writeWhole(node: HudNode, value: unknown): void {
  setText(node, toText(value));
}

function writePart(node: HudNode, value: unknown, key: string): void {
  const parts = node.textParts!;
  parts[parseInt(key.slice(PREFIX.length))] = toText(value);
  setText(node, parts.join(''));
}

/** A NaN that React was given is shown, as React DOM shows it. Only one from a signal is refused. */
function shown(child: unknown): unknown {
  return Number.isNaN(child) ? 'NaN' : child;
}

/** Makes `children`, which must be plain text, the element's own text. */
export function setTextChildren(node: HudNode, children: unknown): void {
  if (!Array.isArray(children) && !node.textParts) return declare(node, 'children', shown(children), writeWhole);
  const parts: unknown[] = Array.isArray(children) ? children.flat(Infinity) : [];
  for (let i = parts.length; i < (node.textParts?.length ?? 0); i++) unbind(node, `${PREFIX}${i}]`);
  if (parts.length === 0) {
    node.textParts = null;
    declare(node, 'children', Array.isArray(children) ? '' : shown(children), writeWhole);
    return;
  }
  unbind(node, 'children');
  const texts = (node.textParts ??= []);
  texts.length = parts.length;
  parts.forEach((part, i) => {
    if (isSignal(part)) return declare(node, `${PREFIX}${i}]`, part, writePart);
    if (node.bindings) unbind(node, `${PREFIX}${i}]`);
    texts[i] = toText(shown(part));
  });
  setText(node, texts.join(''));
}
