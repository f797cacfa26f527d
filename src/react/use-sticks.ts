import { computed, type ReadonlySignal } from '@preact/signals-core';
import { useContext, useMemo, type RefObject } from 'react';
import { ORIGIN } from '../core/lengths.js';
import type { Point } from '../core/vec.js';
import type { HudElement } from '../tree/element.js';
import type { HudNode } from '../tree/node.js';
import { contains, isOperable } from '../tree/semantics.js';
import { LeavingContext } from './leaving-context.js';
import { useSignal } from './signal-hooks.js';
import { useStage } from './stage-context.js';
import { useFrame } from './use-frame.js';

/** From -1 to 1, with y down. A stick that is nearly at rest is at 0. */
export type Sticks = Readonly<Record<'left' | 'right', ReadonlySignal<Point>>>;

/**
 * The sticks of the root's gamepad, as signals. With `element`, they rest while that is hidden, disabled, or outside a
 * scope that traps the focus.
 */
export function useSticks({ element }: { element?: RefObject<HudElement | null> } = {}): Sticks {
  const { gamepads, focus } = useStage('useSticks').input;
  const isLeaving = useContext(LeavingContext);
  const isLive = useSignal(true);
  useFrame(() => {
    if (!element) return;
    const [node, trap] = [element.current as HudNode | null, focus.trap];
    isLive.value = !isLeaving && isOperable(node) && (!trap || contains(trap, node));
  });
  return useMemo(() => {
    const { sticks } = gamepads;
    const gated = (stick: ReadonlySignal<Point>): ReadonlySignal<Point> =>
      computed(() => (isLive.value ? stick.value : ORIGIN));
    return element ? { left: gated(sticks.left), right: gated(sticks.right) } : sticks;
  }, [gamepads, element, isLive]);
}
