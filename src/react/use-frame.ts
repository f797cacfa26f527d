import { useLayoutEffect } from 'react';
import { useStage } from './stage-context.js';
import type { FrameListener } from './stage.js';
import { useLatest } from './use-latest.js';

/** Calls `callback` in each update of the root, before layout, with the seconds since the last one. */
export function useFrame(callback: (dt: number) => void): void {
  const stage = useStage('useFrame');
  const latest = useLatest(callback);
  useLayoutEffect(() => {
    const listener: FrameListener = { callback: (dt) => latest.current(dt), failed: false };
    stage.frameListeners.add(listener);
    return () => void stage.frameListeners.delete(listener);
  }, [stage, latest]);
}
