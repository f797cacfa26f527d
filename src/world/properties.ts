import { signal, type Signal } from '@preact/signals-core';
import { locate, oneOf, reject } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import { change } from './change.js';
import type { Component } from './component.js';

/** Describes a reactive property of a component. */
export interface PropertyOptions {
  /** What an inspector calls it. Default: its name, in words. */
  readonly label?: string;
  /** The least and the most that it may be. What is set is clamped. */
  readonly range?: readonly [min: number, max: number];
  /** The words that it may be. */
  readonly options?: readonly string[];
  /** Keeps it out of an inspector. */
  readonly hidden?: boolean;
  /** Sends it from a server to every client, or with `'owner'` to the player who owns its object. */
  readonly replicated?: boolean | 'owner';
  /** @internal Sets it on a replica, where it has no setter. */
  readonly mirror?: (component: Component, value: never) => unknown;
  /** @internal Checks what is set, and returns what to keep. */
  readonly parse?: (raw: unknown) => unknown;
  /** @internal Called at once after a change, where an effect would wait for the end of the step. */
  readonly changed?: (component: Component) => unknown;
}

/** A component's `static properties`. */
export type Properties = Readonly<Record<string, PropertyOptions>>;

/** Marks all of some properties as replicated. */
export const replicated = (properties: Properties): Properties =>
  Object.fromEntries(Object.entries(properties).map(([name, options]) => [name, { replicated: true, ...options }]));

/** What `propertiesOf` tells of a property. */
export interface PropertyInfo extends PropertyOptions {
  readonly name: string;
  readonly label: string;
  /** It has a getter and no setter. */
  readonly readOnly: boolean;
}

interface Declared {
  readonly info: PropertyInfo;
  /** Null where the class has accessors of its own. */
  readonly descriptor: PropertyDescriptor | null;
}

const SIGNALS = Symbol('signals');
type Backed = Component & { [SIGNALS]: Signal<unknown>[] };

/** By prototype. `isAuto` marks the `accessor` keyword, whose getter and setter do nothing of their own. */
const decorated = new WeakMap<object, Map<string, PropertyOptions & { isAuto: boolean }>>();
const declarations = new WeakMap<object, readonly Declared[]>();

interface FieldContext {
  readonly kind: 'field' | 'accessor';
  readonly name: string | symbol;
  addInitializer(initializer: (this: unknown) => void): void;
}

/** A decorator for a field, in the standard form or that of `experimentalDecorators`. */
export interface PropertyDecorator {
  (value: unknown, context: FieldContext): void;
  (prototype: Component, name: string): void;
}

/** Makes a component's field reactive and inspectable, as listing it in `static properties` does. */
export function property(options: PropertyOptions = {}): PropertyDecorator {
  function declare(prototype: object, name: string, isAuto: boolean): void {
    decorated.set(prototype, (decorated.get(prototype) ?? new Map()).set(name, { ...options, isAuto }));
  }
  return (target: unknown, context: string | FieldContext): void => {
    if (typeof context === 'string') return declare(target as object, context, false);
    const { name, kind } = context;
    context.addInitializer(function () {
      const prototype = Object.getPrototypeOf(this);
      if (!declarations.has(prototype)) declare(prototype, String(name), kind === 'accessor');
    });
  };
}

function checked(raw: unknown, { parse, range, options }: PropertyOptions): unknown {
  const value = parse ? parse(raw) : options ? oneOf(...options)(raw) : raw;
  if (Number.isNaN(value) || (range && typeof value !== 'number')) return reject(raw, 'a number');
  return range ? Math.min(range[1], Math.max(range[0], value as number)) : value;
}

function backedBySignal(info: PropertyInfo, slot: number): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get(this: Backed): unknown {
      return this[SIGNALS][slot].value;
    },
    set(this: Backed, raw: unknown): void {
      const value = parseProperty(this, info.name, (given) => checked(given, info), raw);
      const held = this[SIGNALS][slot];
      // What a parser returns is a fresh copy, which is no change if it is written the same.
      if (info.parse ? sameValue(value, held.peek()) : value === held.peek()) return;
      if (!info.changed) held.value = value;
      else change(() => ((held.value = value), info.changed!(this)));
    },
  };
}

/** Parses what was given to a setter or a method, and blames its owner. The path is worked out only for a bad value. */
export function parseProperty<T>(
  owner: { readonly path: string },
  name: string,
  parse: (raw: unknown) => T,
  raw: unknown,
): T {
  try {
    return parse(raw);
  } catch (thrown) {
    throw locate(thrown, 'bad-argument', owner.path, name);
  }
}

function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}

/** From the base class down, so that a subclass adds to its parent's and may describe one anew. */
function declaredFor(component: Component): readonly Declared[] {
  const known = declarations.get(Object.getPrototypeOf(component));
  if (known) return known;
  const chain: object[] = [];
  for (let step = Object.getPrototypeOf(component); step; step = Object.getPrototypeOf(step)) chain.unshift(step);
  const all = new Map<string, PropertyOptions & { isAuto?: boolean }>();
  for (const prototype of chain) {
    const listed: Properties = Object.getOwnPropertyDescriptor(prototype.constructor, 'properties')?.value ?? {};
    for (const [name, options] of [...Object.entries(listed), ...(decorated.get(prototype) ?? [])]) {
      all.set(name, { ...all.get(name), ...options });
    }
  }
  const declared = [...all].map(([name, { isAuto, ...options }], slot): Declared => {
    const own = chain.map((prototype) => Object.getOwnPropertyDescriptor(prototype, name)).findLast(Boolean);
    const hasAccessors = !isAuto && own?.get !== undefined;
    const info = { ...options, name, label: options.label ?? inWords(name), readOnly: hasAccessors && !own.set };
    return { info, descriptor: hasAccessors ? null : backedBySignal(info, slot) };
  });
  declarations.set(chain.at(-1)!, declared);
  return declared;
}

/** Puts signals behind the declared fields of a component whose constructor has finished. */
export function makeReactive(component: Component): void {
  const declared = declaredFor(component);
  if (declared.length === 0) return;
  const signals: Signal<unknown>[] = ((component as Backed)[SIGNALS] = []);
  declared.forEach(({ info, descriptor }, slot) => {
    if (!descriptor) return;
    signals[slot] = signal(Reflect.get(component, info.name));
    Object.defineProperty(component, info.name, descriptor);
  });
}

/** The declared properties of a component, hidden ones too, in order. An inspector reads and sets `component[name]`. */
export function propertiesOf(component: Component): PropertyInfo[] {
  return declaredFor(component).map(({ info }) => info);
}
