import { RADIANS } from '../../core/quat.js';
import { within, type Limits } from './limits.js';

/** The line across the viewport whose angle stays the same when the viewport changes shape. */
export type FieldOfViewMode = 'vertical' | 'horizontal' | 'diagonal' | 'maxAxis';

export const FIELD_OF_VIEW_MODES: readonly FieldOfViewMode[] = ['vertical', 'horizontal', 'diagonal', 'maxAxis'];
export const FIELD_OF_VIEW_LIMITS: Limits = [1, 120];

/** A vertical angle, with the shape of the viewport for which it was chosen. */
export interface ChosenAngle {
  readonly degrees: number;
  readonly aspect: number;
  readonly mode: FieldOfViewMode;
}

/** The length of that line, in heights of the viewport. */
export function spanOf(line: FieldOfViewMode, aspect: number): number {
  if (line === 'vertical') return 1;
  if (line === 'horizontal') return aspect;
  return line === 'diagonal' ? Math.hypot(1, aspect) : Math.max(1, aspect);
}

export const slopeOf = (degrees: number): number => Math.tan((degrees * RADIANS) / 2);

/** The angle across a line that is `factor` times as long. */
export function widen(degrees: number, factor: number): number {
  return factor === 1 ? degrees : (2 * Math.atan(slopeOf(within([0, 180], degrees)) * factor)) / RADIANS;
}

/** Worked out anew from what was chosen, so that passing through an extreme shape loses nothing to the limits. */
export function verticalAngle({ degrees, aspect, mode }: ChosenAngle, aspectNow: number): number {
  return within(FIELD_OF_VIEW_LIMITS, widen(degrees, spanOf(mode, aspect) / spanOf(mode, aspectNow)));
}
