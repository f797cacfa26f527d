import type { ReadonlySignal } from '@preact/signals-core';

/** A plain value, or a signal that changes it without a React render. */
export type Bindable<T> = T | ReadonlySignal<T>;

const BRAND = Symbol.for('preact-signals');

/** Checks the brand, not the class, so that signals from the game's own copy of the library count too. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return typeof value === 'object' && value !== null && (value as { brand?: symbol }).brand === BRAND;
}

/** The value of what may be a signal. Inside `computed` or `useComputed`, it follows that signal. */
export function unwrap<T>(value: Bindable<T>): T {
  return isSignal(value) ? (value.value as T) : value;
}
