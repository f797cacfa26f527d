import { useLayoutEffect, useState } from 'react';

export interface States<T> {
  useAt(index: number, initial: T): T;
  set(index: number, value: T): void;
}

/** State in each component, set from outside, is React's cheapest update: no parent or sibling renders. */
export function createStates<T>(): States<T> {
  const setters: ((value: T) => void)[] = [];
  return {
    useAt(index: number, initial: T): T {
      const [value, set] = useState(initial);
      useLayoutEffect(() => {
        setters[index] = set;
      }, [index]);
      return value;
    },
    set: (index, value) => setters[index]!(value),
  };
}
