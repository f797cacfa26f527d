import { unwrap, useComputed, useSignal, type ReadonlySignal } from '../index.js';
import type { ValueProps } from './props.js';

/** A widget's value, whether it is controlled or not, and the function by which the player changes it. */
export function useHeldValue<T>(
  { value, defaultValue, onChange }: ValueProps<T>,
  fallback: T,
): readonly [current: ReadonlySignal<T>, change: (next: T) => void] {
  const own = useSignal(defaultValue === undefined ? fallback : defaultValue);
  const current = useComputed<T>(() => (value === undefined ? own.value : unwrap(value)));
  function change(next: T): void {
    if (Object.is(next, current.peek())) return;
    own.value = next;
    onChange?.(next);
  }
  return [current, change];
}
