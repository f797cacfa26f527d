import { useLayoutEffect, useState } from 'react';
import { healthAt } from './scene';

const setters: ((health: number) => void)[] = [];

/** State in each bar is React's cheapest update: no parent renders, and no unchanged bar. */
export function useHealth(index: number): number {
  const [health, set] = useState(healthAt(index, 0));
  useLayoutEffect(() => {
    setters[index] = set;
  }, [index]);
  return health;
}

export function setHealth(index: number, health: number): void {
  setters[index]!(health);
}
