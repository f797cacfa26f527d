import { interpolate } from 'hudframe';

/** Red, orange, yellow, lime and green, evenly spaced from no health to full. */
const RAMP = ['#e13200', '#ff6400', '#ffc800', '#96e100', '#00e132'];

/** The meter's colour at a fraction of full health, from 0 to 1. */
export function healthColor(fraction: number) {
  const position = fraction * (RAMP.length - 1);
  return interpolate(RAMP[Math.floor(position)], RAMP[Math.ceil(position)], position % 1);
}
