import { BadValue, reject } from '../core/parser.js';
import { Component } from '../world/component.js';
import { GameObject } from '../world/game-object.js';

// Values travel as JSON. What JSON lacks is an object with the key `$`, and a user's own `$` is doubled.

export const MAX_DEPTH = 32;

/** An object's id, and for a component its own after that. */
export type Address = readonly [object: number, component?: number];

/** How one side names the objects and components that it shares with the other. */
export interface References {
  addressOf(thing: GameObject | Component): Address | null;
  find(address: Address): GameObject | Component | null;
}

export const NO_REFERENCES: References = { addressOf: () => null, find: () => null };

export class TooDeep extends BadValue {
  constructor() {
    super(`is nested more than ${MAX_DEPTH} levels deep, or holds itself`);
  }
}

/** Code that merges objects carelessly would reach a prototype through these. */
const isUnsafe = (key: string): boolean => key === '__proto__' || key === 'constructor' || key === 'prototype';
const ODD_NUMBERS = new Map([Infinity, -Infinity, NaN].map((odd) => [String(odd), odd]));

/** Gives what `JSON.stringify` can write with nothing lost, or throws a `BadValue`. */
export function encode(value: unknown, references: References, depth = 0): unknown {
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $: String(value) };
  if (value instanceof GameObject || value instanceof Component) {
    const address = references.addressOf(value);
    return address && { $: address };
  }
  if (depth === MAX_DEPTH) throw new TooDeep();
  if (Array.isArray(value)) return value.map((item, index) => encodePart(item, references, depth, index));
  if (Object.prototype.toString.call(value) !== '[object Object]') {
    return reject(value, 'plain data, or an object or a component of the world');
  }
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    if (!isUnsafe(key))
      copy[key[0] === '$' ? `$${key}` : key] = encodePart(value[key as never], references, depth, key);
  }
  return copy;
}

function encodePart(value: unknown, references: References, depth: number, key: string | number): unknown {
  try {
    return encode(value, references, depth + 1);
  } catch (thrown) {
    if (!(thrown instanceof BadValue) || thrown instanceof TooDeep) throw thrown;
    throw new BadValue(thrown.problem, `${typeof key === 'number' ? `[${key}]` : `.${key}`}${thrown.part}`);
  }
}

/** Copies what `JSON.parse` gave, and trusts none of it. */
export function decode(value: unknown, references: Pick<References, 'find'>, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$' in value) {
    const { $: tag } = value;
    const isAddress = Array.isArray(tag) && tag.every(Number.isInteger);
    return isAddress ? references.find(tag as unknown as Address) : (ODD_NUMBERS.get(tag as string) ?? null);
  }
  if (depth === MAX_DEPTH) throw new TooDeep();
  if (Array.isArray(value)) return value.map((item) => decode(item, references, depth + 1));
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) {
    const name = key[0] === '$' ? key.slice(1) : key;
    if (!isUnsafe(name)) copy[name] = decode(value[key as never], references, depth + 1);
  }
  return copy;
}
