import type { Mix } from '../core/sounding.js';

/** Short of 1, since a sound in one ear alone is unpleasant on headphones. */
const WIDTH = 0.8;

export function amplified({ direct, left, right }: Mix, gain: number): Mix {
  return { direct: direct * gain, left: left * gain, right: right * gain };
}

export function joined(a: Mix, b: Mix): Mix {
  return { direct: a.direct + b.direct, left: a.left + b.left, right: a.right + b.right };
}

export const levelOf = ({ direct, left, right }: Mix): number => direct + Math.hypot(left, right);

/** `pan` is from -1, the left, to 1. The power of the two sides together is the same for any. */
export function panned(level: number, pan: number): Mix {
  const angle = ((1 + pan * WIDTH) * Math.PI) / 4;
  return { direct: 0, left: level * Math.cos(angle), right: level * Math.sin(angle) };
}
