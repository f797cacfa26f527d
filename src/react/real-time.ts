import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react';
import type { Fiber } from 'react-reconciler';
import type { Clock } from '../motion/clock.js';
import { useStage } from './stage-context.js';

const RealTimeContext = createContext(false);

/** Motion inside it ignores the root's `paused` and `timeScale`, as that of a pause menu must. */
export function RealTime({ children }: { children?: ReactNode }): ReactElement {
  return createElement(RealTimeContext, { value: true }, children);
}

export function isInRealTime(fiber: Fiber | null): boolean {
  for (let step = fiber; step; step = step.return) if (step.type === RealTimeContext) return true;
  return false;
}

/** The clock that moves what this component animates. */
export function useClock(caller: string): Clock {
  const { motion } = useStage(caller);
  return useContext(RealTimeContext) ? motion.real : motion.scaled;
}
