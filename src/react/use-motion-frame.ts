import { useClock } from './real-time.js';
import { useStage } from './stage-context.js';
import { useFrame } from './use-frame.js';

/**
 * `useFrame` for motion that you work out yourself. Its `dt` follows the root's `timeScale` and is 0 while that is
 * paused, except inside `<RealTime>`. `isReduced` tells whether the player has asked for reduced motion.
 */
export function useMotionFrame(callback: (dt: number, isReduced: boolean) => void): void {
  const { motion } = useStage('useMotionFrame');
  const isReal = useClock('useMotionFrame') === motion.real;
  useFrame((dt) => callback(isReal ? dt : motion.paused ? 0 : dt * motion.timeScale, motion.isReduced));
}
