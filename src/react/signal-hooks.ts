import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { sameValue } from '../core/same-value.js';

/** A signal that lasts as long as the component. Writing it renders nothing. */
export function useSignal<T>(initial: T): Signal<T> {
  return useState(() => signal(initial))[0];
}

/**
 * Calls the latest function. A new one that gives an equal list or object is no change: if the component also renders
 * for that value, as with `useValue`, it would otherwise render for ever.
 */
function steadied<T>(latest: ReadonlySignal<() => T>): () => T {
  let [used, last] = [null as (() => T) | null, undefined as T];
  return () => {
    const compute = latest.value;
    const next = compute();
    if (compute === used || !sameValue(next, last)) last = next;
    used = compute;
    return last;
  };
}

/**
 * A signal that follows the signals that `compute` reads. It keeps its identity, and is evaluated again after each
 * commit that passes a new function, so `compute` may use props and state.
 */
export function useComputed<const T>(compute: () => T): ReadonlySignal<T> {
  const [[latest, result]] = useState(() => {
    const current = signal(compute);
    return [current, computed(steadied(current))] as const;
  });
  useLayoutEffect(() => {
    latest.value = compute;
  }, [latest, compute]);
  return result;
}

/** The value of a signal, or of a function of signals. The component renders again when it changes. */
export function useValue<T>(compute: () => T): T;
export function useValue<T>(source: ReadonlySignal<T> | (() => T)): T;
export function useValue<T>(source: ReadonlySignal<T> | (() => T)): T {
  const store = useMemo(() => {
    const value = typeof source === 'function' ? computed(source) : source;
    return { subscribe: (notify: () => void) => watch(value, notify), read: () => value.peek() };
  }, [source]);
  return useSyncExternalStore(store.subscribe, store.read, store.read);
}

/** If the signal throws, the error belongs to the render that reads it next, not to whoever wrote its input. */
function watch(source: ReadonlySignal<unknown>, notify: () => void): () => void {
  const outcome = computed(() => {
    try {
      return source.value;
    } catch (error) {
      return { error };
    }
  });
  // A signal calls a new subscriber at once, before React has noted the value that it rendered, which would render again.
  let isSubscribed = false;
  const stop = outcome.subscribe(() => isSubscribed && notify());
  isSubscribed = true;
  return stop;
}
