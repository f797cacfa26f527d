import { atLeastZero, boolean, isRecord, number, oneOf, parsePart, reject, string } from '../core/parser.js';
import type { Bindable } from '../core/signal.js';
import { declare } from './bindings.js';
import { Dirty } from './dirty.js';
import type { HudElement } from './element.js';
import { Field } from './field.js';
import type { HudNode } from './node.js';
import type { NodeProps } from './props.js';
import { setText } from './text-content.js';

/** Where the focus goes: a ref, a `name`, or `null` to stay. */
export type FocusNeighbor = { readonly current: HudElement | null } | string | null;

/** The props by which any element takes part in input. */
export interface InteractionProps {
  /** It and its descendants fire nothing and take no focus, but still block the pointer. */
  disabled?: Bindable<boolean | undefined>;
  /** As in the DOM: 0 makes it focusable, -1 only by `focus()` or a press, and a positive number puts it first. */
  tabIndex?: number;
  /** Lets keys and a gamepad reach it, as `onClick` does. Unlike with `tabIndex`, a press leaves the game its keys. */
  focusable?: boolean;
  /** Takes the focus when it mounts. */
  autoFocus?: boolean;
  /** Overrides where the arrows, the d-pad and the stick go from it. */
  focusNeighbors?: { up?: FocusNeighbor; down?: FocusNeighbor; left?: FocusNeighbor; right?: FocusNeighbor };
  /** The mouse button that drags it. Default 0, the main one. */
  dragButton?: number;
  /** How far a press moves before it is a drag, in viewport pixels. Default 4, and 8 for a finger. */
  dragThreshold?: number;
  /** Its ARIA role. With `onClick` and nothing focusable inside, the default is `'button'`. */
  role?: string;
  [aria: `aria-${string}`]: Bindable<string | number | boolean | null | undefined>;
}

/** The props that only an input takes. */
export interface FieldProps {
  /** Controls its text: an edit that `onChange` does not write back is undone. */
  value?: Bindable<string | number | undefined>;
  /** Its first text, if it is not controlled. */
  defaultValue?: string;
  /** Shown, dimmed, while it is empty. */
  placeholder?: string;
  /** `'password'` hides what is typed. Default `'text'`. */
  type?: 'text' | 'password';
  /** The most UTF-16 codes that the player can type. */
  maxLength?: number;
  /** Which keyboard a phone shows. */
  inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';
  /** Wraps its text and takes newlines. With `onSubmit`, Enter submits and Shift+Enter makes a newline. */
  multiline?: boolean;
}

/** Whether it can take the focus at all. Whether it is shown and enabled is another matter. */
export function isFocusable({ type, props, isSpan }: HudNode): boolean {
  return (
    props.tabIndex !== undefined ||
    type === 'input' ||
    (!isSpan && Boolean(props.focusable || props.onClick || props.onDragDetected))
  );
}

export function isDisabled(node: HudNode): boolean {
  for (let step: HudNode | null = node; step; step = step.parent) if (step.disabled) return true;
  return false;
}

function writeDisabled(node: HudNode, raw: unknown): void {
  node.disabled = raw == null ? false : boolean(raw);
  node.invalidate(Dirty.Meaning | Dirty.Enabled);
}

function writeAria(node: HudNode, raw: unknown, name: string): void {
  if (raw != null && (!['string', 'number', 'boolean'].includes(typeof raw) || Number.isNaN(raw))) {
    reject(raw, 'a string, a number or a boolean');
  }
  if (raw == null) node.aria?.delete(name);
  else (node.aria ??= new Map()).set(name, String(raw));
  node.invalidate(Dirty.Meaning);
}

function writeValue(node: HudNode, raw: unknown): void {
  if (raw == null) return;
  setText(node, typeof raw === 'string' || Number.isFinite(raw) ? String(raw) : reject(raw, 'a string or a number'));
}

function focusNeighbors(raw: unknown): void {
  if (!isRecord(raw)) return reject(raw, 'an object with up, down, left or right');
  for (const [key, value] of Object.entries(raw)) {
    if (!['up', 'down', 'left', 'right'].includes(key)) reject(key, 'keyed by up, down, left or right');
    const isValid = value == null || typeof value === 'string' || (isRecord(value) && 'current' in value);
    if (!isValid) reject(value, 'a ref, a name or null', `.${key}`);
  }
}

/** The props that are read where they stand, and so are only checked here. */
const CHECKS = new Map<string, (raw: unknown) => unknown>(
  Object.entries({
    tabIndex: number,
    focusable: boolean,
    autoFocus: boolean,
    focusNeighbors,
    dragButton: atLeastZero,
    dragThreshold: atLeastZero,
    role: string,
    placeholder: string,
    type: oneOf('text', 'password'),
    maxLength: atLeastZero,
    inputMode: oneOf('text', 'numeric', 'decimal', 'tel', 'email', 'url', 'search', 'none'),
    multiline: boolean,
  }),
);

const isAria = (name: string): name is `aria-${string}` => name.startsWith('aria-');

/** Applies the props that concern input and assistive technology. */
export function setInputProps(node: HudNode, props: NodeProps, previous: NodeProps): void {
  if (props.disabled !== previous.disabled) declare(node, 'disabled', props.disabled, writeDisabled);
  let hasAria = false;
  for (const name in props) {
    const value = props[name as keyof NodeProps];
    const check = CHECKS.get(name);
    if (check && value !== undefined) parsePart(check, value, name);
    if (value && name.startsWith('on') && typeof value !== 'function') reject(value, 'a function', name);
    if (!isAria(name) || props[name] === undefined) continue;
    hasAria = true;
    if (props[name] !== previous[name]) declare(node, name, props[name], writeAria);
  }
  if (node.isMeaningful) {
    for (const name in previous)
      if (isAria(name) && props[name] === undefined) declare(node, name, undefined, writeAria);
  }
  const isMeaningful = hasAria || props.role !== undefined || props.onDrop !== undefined || isFocusable(node);
  if (!isMeaningful && !node.isMeaningful) return;
  node.isMeaningful = isMeaningful;
  node.invalidate(Dirty.Meaning);
}

/** Applies the props that only an input takes. */
export function setFieldProps(node: HudNode, props: NodeProps, previous: NodeProps): void {
  if (!node.field) {
    node.field = new Field();
    if (props.defaultValue !== undefined) declare(node, 'defaultValue', props.defaultValue, writeValue);
  }
  if (props.value !== previous.value) declare(node, 'value', props.value, writeValue);
  const looksOther = props.placeholder !== previous.placeholder || props.type !== previous.type;
  if (looksOther || props.multiline !== previous.multiline) node.invalidate(Dirty.Text);
}
