import type { ReadonlySignal } from '@preact/signals-core';
import type { Point } from '../core/vec.js';
import { useStage } from './stage-context.js';

/** From -1 to 1, with y down. A stick that is nearly at rest is at 0. */
export type Sticks = Readonly<Record<'left' | 'right', ReadonlySignal<Point>>>;

/** The sticks of the root's gamepad, as signals. */
export function useSticks(): Sticks {
  return useStage('useSticks').input.gamepads.sticks;
}
