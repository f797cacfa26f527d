import { signal } from 'hudframe';

/** A signal that knows whether anything subscribes to it. */
export function watchedSignal<T>(value: T) {
  const state = { watched: false };
  const source = signal(value, { watched: () => (state.watched = true), unwatched: () => (state.watched = false) });
  return [source, state] as const;
}
