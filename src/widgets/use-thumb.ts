// Node refuses a named import that an older React lacks, before the check of its version can explain.
import * as React from 'react';
import { useEffect, useRef } from 'react';
import type { BoxProps, HudPointerEvent } from '../index.js';

export interface ThumbHandlers {
  onStart(event: HudPointerEvent): void;
  onMove?(event: HudPointerEvent): void;
  /** Exactly once for each start. It was not `isReleased` if it was cancelled, or its element unmounted. */
  onEnd(isReleased: boolean): void;
}

/** Follows the first pointer that presses an element, and no other until that one ends. */
export function useThumb({ onStart, onMove, onEnd }: ThumbHandlers): Partial<BoxProps> {
  const held = useRef<number>(null);
  function end(pointerId: number | null, isReleased: boolean): void {
    if (held.current === null || pointerId !== held.current) return;
    held.current = null;
    onEnd(isReleased);
  }
  // A character must not run on because its stick was taken from under the thumb.
  const letGo = React.useEffectEvent(() => end(held.current, false));
  useEffect(() => () => letGo(), []);
  return {
    onPointerDown(event) {
      if (held.current !== null || event.button !== 0) return;
      held.current = event.pointerId;
      onStart(event);
    },
    onPointerMove: (event) => event.pointerId === held.current && onMove?.(event),
    onPointerUp: ({ pointerId }) => end(pointerId, true),
    onPointerCancel: ({ pointerId }) => end(pointerId, false),
  };
}
