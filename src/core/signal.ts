import type { ReadonlySignal } from '@preact/signals-core';

/** A plain value, or a signal that changes it without a React render. */
export type Bindable<T> = T | ReadonlySignal<T>;

const BRAND = Symbol.for('preact-signals');

/** Checks the brand, not the class, so that signals from the game's own copy of the library count too. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return typeof value === 'object' && value !== null && (value as { brand?: symbol }).brand === BRAND;
}
