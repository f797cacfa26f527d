import type { Context } from 'react';
import type { Fiber } from 'react-reconciler';
import { PROVIDER } from './fiber-tags.js';

export type Provided = readonly (readonly [Context<unknown>, unknown])[];

/**
 * The contexts that are provided above a fiber, outermost first. React keeps two versions of each fiber, and a
 * fiber's parent may be the outdated one, so the way down is walked again from the root that is on screen.
 */
export function contextsAbove(fiber: Fiber): Provided {
  const chain: Fiber[] = [];
  for (let step: Fiber | null = fiber; step; step = step.return) chain.push(step);
  const provided: [Context<unknown>, unknown][] = [];
  let current: Fiber | null = chain.pop()!.stateNode?.current ?? null;
  for (const wanted of chain.reverse()) {
    current = current?.child ?? null;
    while (current && current !== wanted && current !== wanted.alternate) current = current.sibling;
    if (current?.tag === PROVIDER) provided.push([current.type, current.memoizedProps.value]);
  }
  return provided;
}
