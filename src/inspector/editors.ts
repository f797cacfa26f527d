import { isRecord, reject } from '../core/parser.js';
import { quote } from '../core/quote.js';
import type { PropertyInfo } from '../world/properties.js';
import { create, setText } from './dom.js';
import { formatNumber } from './format.js';

/** The controls for one kind of value. */
export interface Editor {
  readonly controls: readonly HTMLElement[];
  show(value: unknown): void;
}

/** A property, as its editor sees it. */
export interface Edited {
  readonly info: PropertyInfo;
  /** Why the last value was refused, or nothing. */
  readonly refusal: string;
  /** Sets it to what `parse` makes of its present value, and tells whether that was accepted. */
  set(parse: (current: unknown) => unknown): boolean;
  /** Forgets a value that was refused. */
  revert(): void;
}

export type EditorKind = (property: Edited, value: unknown) => Editor;

const DIGITS = 4;
const MAX_PARTS = 4;
const MAX_JSON_DEPTH = 3;
const MAX_JSON_ITEMS = 32;

function isPlain(value: unknown): boolean {
  return isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether it is small, and would come back from JSON as it went in. */
function isJson(value: unknown, depth = 0): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return true;
  if (depth === MAX_JSON_DEPTH || !(Array.isArray(value) || isPlain(value))) return false;
  const items = Object.values(value as object);
  return items.length <= MAX_JSON_ITEMS && items.every((item) => isJson(item, depth + 1));
}

function isVector(value: unknown): boolean {
  const parts = isPlain(value) ? Object.entries(value as object) : [];
  const isPart = ([name, part]: [string, unknown]): boolean => name.length === 1 && typeof part === 'number';
  return parts.length > 1 && parts.length <= MAX_PARTS && parts.every(isPart);
}

function numberFrom(text: string, [min, max]: readonly [number, number] = [-Infinity, Infinity]): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isNaN(value)) return reject(text, 'a number');
  return value >= min && value <= max ? value : reject(value, `from ${min} to ${max}`);
}

function jsonFrom(text: string, current: unknown): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return reject(text, 'JSON');
  }
  if (Array.isArray(current) && !Array.isArray(value)) return reject(value, 'an array');
  return isRecord(current) && !isRecord(value) ? reject(value, 'an object') : value;
}

function writeNumber(value: unknown): string {
  return typeof value === 'number' ? formatNumber(value, DIGITS) : '';
}

/** Sets on Enter or on leaving. While it has the focus, or a value that was refused, the game does not overwrite it. */
function textBox(
  property: Edited,
  label: string,
  format: (value: unknown) => string,
  parse: (text: string, current: unknown) => unknown,
): Editor {
  const input = create('input', { 'aria-label': label, spellcheck: 'false', autocapitalize: 'off' });
  let isEdited = false;
  let latest = '';
  const settle = (isRefused: boolean): void => {
    isEdited = isRefused;
    input.setAttribute('aria-invalid', String(isRefused));
    if (!isRefused) input.value = latest;
  };
  const finish = (keeps: boolean): void => {
    if (!isEdited) return;
    if (!keeps) property.revert();
    settle(keeps && !property.set((current) => parse(input.value, current)));
  };
  input.oninput = () => (isEdited = true);
  input.onblur = () => finish(true);
  input.onkeydown = ({ key, isComposing }) => {
    if (!isComposing && (key === 'Enter' || key === 'Escape')) finish(key === 'Enter');
  };
  const show = (value: unknown): void => {
    latest = format(value);
    // Another control of the property has since set it.
    if (input.getAttribute('aria-invalid') === 'true' && !property.refusal) settle(false);
    if (!isEdited && !input.matches(':focus') && input.value !== latest) input.value = latest;
  };
  return { controls: [input], show };
}

const readOnly: EditorKind = ({ info }) => {
  const output = create('output', { 'aria-label': info.label, 'aria-live': 'off' });
  return { controls: [output], show: (value) => setText(output, describe(value)) };
};

const checkbox: EditorKind = ({ info, set }) => {
  const input = create('input', { type: 'checkbox', 'aria-label': info.label });
  input.onchange = () => set(() => input.checked);
  return { controls: [input], show: (value) => (input.checked = value === true) };
};

const choice: EditorKind = ({ info, set }) => {
  const options = info.options!.map((option) => create('option', { value: option }, option));
  const select = create('select', { 'aria-label': info.label }, ...options);
  select.onchange = () => set(() => select.value);
  return {
    controls: [select],
    // Setting it again would move the highlight of an open list.
    show: (value) => select.value !== value && (select.value = String(value)),
  };
};

const text: EditorKind = (property) => textBox(property, property.info.label, String, (typed) => typed);

const json: EditorKind = (property) =>
  textBox(property, property.info.label, (value) => JSON.stringify(value) ?? '', jsonFrom);

const number: EditorKind = (property) => {
  const { label, range } = property.info;
  const box = textBox(property, label, writeNumber, (typed) => numberFrom(typed, range));
  if (!range?.every(Number.isFinite)) return box;
  const [min, max] = range;
  const step = 10 ** Math.floor(Math.log10((max - min) / 100 || 1));
  const slider = create('input', { type: 'range', 'aria-label': label, min: `${min}`, max: `${max}`, step: `${step}` });
  slider.oninput = () => property.set(() => slider.valueAsNumber);
  return {
    controls: [slider, ...box.controls],
    show(value) {
      slider.value = String(value);
      box.show(value);
    },
  };
};

const vector: EditorKind = (property, first) => {
  const names = Object.keys(first as object);
  const boxes = names.map((name) =>
    textBox(
      property,
      `${property.info.label} ${name}`,
      (value) => writeNumber((value as Record<string, unknown> | null)?.[name]),
      (typed, current) => ({ ...(current as object), [name]: numberFrom(typed) }),
    ),
  );
  return {
    controls: boxes.map(({ controls }, i) => create('label', { class: 'part' }, names[i], ...controls)),
    show: (value) => boxes.forEach((box) => box.show(value)),
  };
};

/** A value that is only read. An object or a component goes by its path. */
export function describe(value: unknown): string {
  if (typeof value === 'number') return writeNumber(value);
  if (isVector(value))
    return Object.values(value as object)
      .map(writeNumber)
      .join(', ');
  if (!isRecord(value) || isPlain(value)) return quote(value);
  return typeof value.path === 'string' ? value.path : (value.constructor?.name ?? quote(value));
}

/** Chooses by what is declared, and then by what the value is. What could not be typed back in is only shown. */
export function editorKindOf(info: PropertyInfo, value: unknown): EditorKind {
  if (info.readOnly) return readOnly;
  if (info.options) return choice;
  if (info.range || typeof value === 'number') return number;
  if (typeof value === 'boolean') return checkbox;
  if (typeof value === 'string') return text;
  if (isVector(value)) return vector;
  return value === undefined || isJson(value) ? json : readOnly;
}
