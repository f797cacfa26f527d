import { isValidElement } from 'react';
import { isSignal } from '../core/signal.js';

/** A type as react-docgen, Storybook's default reader of props, describes it. */
interface DocgenType {
  name: string;
  raw?: string;
  value?: string;
  elements?: DocgenType[];
  signature?: { properties?: { key: string | DocgenType }[] };
}

interface Cell {
  summary?: string;
  detail?: string;
}

interface ArgType {
  name?: string;
  type?: unknown;
  control?: unknown;
  table?: { type?: Cell; defaultValue?: Cell };
}

/** The part of an enhancer's context that is read. */
export interface ArgTypesContext {
  component?: unknown;
  initialArgs?: Record<string, unknown>;
  argTypes: Record<string, unknown>;
}

/** A longer type or default goes behind a link, or it would take the table's whole width. */
const MAX_SUMMARY = 48;

/** The `T` of a `Bindable<T>`. react-docgen keeps the name of a type from a package, and spells out a local one. */
function unbound({ name, elements = [] }: DocgenType): DocgenType | undefined {
  const isSpeltOut = name === 'union' && elements.length === 2 && elements[1].name === 'ReadonlySignal';
  return name === 'Bindable' || isSpeltOut ? elements[0] : undefined;
}

function print(type: DocgenType): string {
  const inner = unbound(type);
  // The text of a mapped type, such as a widget's `styles`, has only a name for its keys.
  const key = type.signature?.properties?.[0]?.key;
  const keys = typeof key === 'object' ? membersOf(key).flatMap(({ value }) => value?.slice(1, -1) ?? []) : [];
  if (keys.length > 0) return `{ ${keys.join(', ')} }`;
  return inner ? `Bindable<${print(inner)}>` : (type.raw ?? type.value ?? type.name);
}

/** The alternatives that a type allows, other than none. */
function membersOf(type: DocgenType): DocgenType[] {
  const plain = unbound(type) ?? type;
  if (plain.name === 'union') return (plain.elements ?? []).flatMap(membersOf);
  return plain.name === 'undefined' || plain.name === 'null' ? [] : [plain];
}

function cellOf(text: string): Cell {
  if (text.length <= MAX_SUMMARY) return { summary: text };
  return { summary: `${text.replace(/\s+/g, ' ').slice(0, MAX_SUMMARY / 2)}…`, detail: text };
}

/** What a control can edit of a type, as Storybook names it. */
function editable(type: DocgenType): { name: string; value?: unknown[] } | undefined {
  const members = membersOf(type);
  if (members.length > 0 && members.every(({ name, value = '' }) => name === 'literal' && /^['"]/.test(value)))
    return { name: 'enum', value: members.map(({ value }) => value!.slice(1, -1)) };
  const primitive = members.find(({ name }) => ['string', 'number', 'boolean'].includes(name));
  if (primitive) return { name: primitive.name };
  // react-docgen cannot read a function's type inside brackets, as it is in a union.
  return /^\(\(.*=>/s.test(type.raw ?? '') ? { name: 'function' } : undefined;
}

/** Whether JSON would lose some of a value. */
function isLive(value: unknown, depth = 0): boolean {
  if (typeof value === 'function' || isSignal(value) || isValidElement(value) || depth > 8) return true;
  return typeof value === 'object' && value !== null && Object.values(value).some((part) => isLive(part, depth + 1));
}

/**
 * Storybook offers a JSON editor for any type that it does not know. This gives a `Bindable<T>` prop the control of a
 * `T`, and takes the control from an arg that editing would destroy, such as a signal.
 */
export function describeProps({ component, initialArgs = {}, argTypes }: ArgTypesContext): Record<string, unknown> {
  const { props = {} } =
    (
      component as
        { __docgenInfo?: { props?: Record<string, { tsType?: DocgenType; required?: boolean }> } } | undefined
    )?.__docgenInfo ?? {};
  const described = { ...argTypes } as Record<string, ArgType>;
  for (const [name, { tsType, required }] of Object.entries(props)) {
    if (!tsType) continue;
    const given = described[name] ?? { name };
    const initial = given.table?.defaultValue?.summary;
    const table = { ...given.table, type: cellOf(print(tsType)), ...(initial && { defaultValue: cellOf(initial) }) };
    const kind = typeof initialArgs[name];
    const type = editable(tsType) ?? (['string', 'number', 'boolean'].includes(kind) ? { name: kind } : undefined);
    described[name] = {
      ...given,
      ...(type && { type: { ...type, required } }),
      table,
    };
  }
  for (const [name, value] of Object.entries(initialArgs)) {
    if (typeof value === 'object' && isLive(value)) described[name] = { name, control: false, ...described[name] };
  }
  return described;
}
