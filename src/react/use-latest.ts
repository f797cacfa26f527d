import { useLayoutEffect, useRef } from 'react';

/** A ref to the value that the last commit passed, so that a long-lived listener never calls a stale function. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}
