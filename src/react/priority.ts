import {
  ContinuousEventPriority,
  DefaultEventPriority,
  DiscreteEventPriority,
  NoEventPriority,
} from 'react-reconciler/constants.js';

let current: number = NoEventPriority;
let urgent = false;

export function getPriority(): number {
  return current;
}

export function setPriority(priority: number): void {
  current = priority;
}

/** The priority that React should give an update made now. */
export function resolvePriority(): number {
  if (urgent) return DiscreteEventPriority;
  return current === NoEventPriority ? DefaultEventPriority : current;
}

/** Makes every update in `run` synchronous, even those from effects, which React would put off to a later task. */
export function urgently<T>(run: () => T): T {
  const previous = urgent;
  urgent = true;
  try {
    return run();
  } finally {
    urgent = previous;
  }
}

/** Runs the handlers of a move or a turn of the wheel, whose updates React may batch over several events. */
export function continuously<T>(run: () => T): T {
  const previous = current;
  if (current === NoEventPriority) current = ContinuousEventPriority;
  try {
    return run();
  } finally {
    current = previous;
  }
}
