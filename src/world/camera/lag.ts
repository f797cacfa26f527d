/** How much of a gap is left after `dt` seconds, where `lag` seconds close 63% of it. */
export const remaining = (lag: number, dt: number): number => (lag === 0 ? 0 : Math.exp(-dt / lag));

/**
 * How much of a move, made evenly during those seconds, is still to be caught up. Taking the move for a jump would
 * make a camera trail a runner by a distance that depends on the frame rate.
 */
export function trailing(lag: number, dt: number): number {
  return lag === 0 ? 0 : dt === 0 ? 1 : (-Math.expm1(-dt / lag) * lag) / dt;
}

/** The same turn, by the short way round. */
export const shortestTurn = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);
