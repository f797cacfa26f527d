import { signal, type ReadonlySignal } from '@preact/signals-core';
import { useLayoutEffect, useMemo, useState } from 'react';
import { parseArgument, reject } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import { useComputed } from './signal-hooks.js';
import { useFrame } from './use-frame.js';

/** A signal of what `read` returns, asked once in each update. For a game whose state is plain fields. */
export function usePolled<const T>(read: () => T): ReadonlySignal<T> {
  const [polled] = useState(() => signal(read()));
  useFrame(() => {
    const value = read();
    // A getter that builds `[x, y]` anew has not changed by that alone.
    if (!sameValue(value, polled.peek())) polled.value = value;
  });
  return polled;
}

/** What `useStore` takes. It has a getter, as in Redux, Zustand and XState, or hands its listener the state at once, as in Svelte and RxJS. */
export type Store<State> =
  | { subscribe(listener: () => void): Unsubscribe; getState(): State }
  | { subscribe(listener: () => void): Unsubscribe; getSnapshot(): State }
  | { subscribe(listener: (state: State) => void): Unsubscribe };

type Unsubscribe = (() => void) | { unsubscribe(): void };

function follow<State>(store: Store<State>, listener: (state: State) => void): () => void {
  const get = 'getState' in store ? () => store.getState() : 'getSnapshot' in store ? () => store.getSnapshot() : null;
  const subscription = store.subscribe((given?: State) => listener(get ? get() : given!));
  if (get) listener(get());
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
}

/**
 * Each commit selects again. If a fresh but equal list from the same state were a change, a component that reads it
 * with `useValue` would render for ever.
 */
function createSelectionKeeper<T>(): (from: object, selected: T) => T {
  let last: { from: object; selected: T } | undefined;
  return (from, selected) => {
    if (last?.from !== from || !sameValue(selected, last.selected)) last = { from, selected };
    return last.selected;
  };
}

/** A signal of a store's state, or of what `select` takes from it. It renders no component. */
export function useStore<State, const T = State>(store: Store<State>, select?: (state: State) => T): ReadonlySignal<T> {
  const box = useMemo(() => {
    parseArgument(
      (raw) => typeof store?.subscribe === 'function' || reject(raw, 'an object with subscribe'),
      store,
      'useStore',
      'the store',
    );
    // Boxed, so that a store which changes its state in place is heard too.
    const latest = signal({ state: undefined as State });
    follow(store, (state) => (latest.value = { state }))();
    return latest;
  }, [store]);
  useLayoutEffect(() => follow(store, (state) => (box.value = { state })), [store, box]);
  const [keeping] = useState(createSelectionKeeper<T>);
  return useComputed(() => keeping(box.value, select ? select(box.value.state) : (box.value.state as unknown as T)));
}
