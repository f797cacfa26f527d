import type { Look } from './look.js';
import type { Theme } from './theme.js';

/** What lies under a thumb is round in any theme, has a rim to stand out from any scene, and lets the game show through. */
export function underThumb({ colors }: Theme): Look {
  return {
    cornerRadius: '50%',
    stroke: { color: colors.muted, thickness: 2, position: 'inside' },
    opacity: 0.85,
    pressed: { opacity: 1 },
    disabled: { opacity: 0.35 },
  };
}
