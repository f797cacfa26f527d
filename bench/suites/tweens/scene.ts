import type { Mounted } from '../../page/suite';

export interface TweenCase {
  tweens: number;
  /** The properties that each tween moves. */
  keys: string[];
}

export type Numbers = Record<string, number>;

export interface Move {
  target: Numbers;
  goal: Numbers;
  seconds: number;
}

export const FRAME = 1 / 60;
export const WRONG_VALUES = 'Values off the curve';

/** GSAP rounds its times and its values. One frame more or less is off by a thousand times this. */
const ALLOWED_ERROR = 1e-4;

const startOf = (tween: number, key: number): number => (tween % 100) + key + 0.5;
const goalOf = (tween: number, key: number): number => 1000.25 + (tween % 700) - key;
/** Longer than any run, so that every tween moves in every step. */
const secondsOf = (tween: number): number => 30 + (tween % 30);

/** `start` makes a contender's tweens, which ease out by a square, and returns what brings them to the next frame. */
export function mountTweens({ tweens, keys }: TweenCase, start: (moves: Move[]) => (seconds: number) => void): Mounted {
  const numbers = (value: (key: number) => number): Numbers =>
    Object.fromEntries(keys.map((key, k) => [key, value(k)]));
  const moves = Array.from({ length: tweens }, (_, i) => ({
    target: numbers((k) => startOf(i, k)),
    goal: numbers((k) => goalOf(i, k)),
    seconds: secondsOf(i),
  }));
  const stepTo = start(moves);
  let now = 0;

  function isWrong(tween: number, key: number): boolean {
    const share = now / secondsOf(tween);
    const expected = startOf(tween, key) + (goalOf(tween, key) - startOf(tween, key)) * share * (2 - share);
    return !(share < 1 && Math.abs(moves[tween].target[keys[key]] - expected) <= ALLOWED_ERROR);
  }

  return {
    step: (frame) => stepTo((now = frame * FRAME)),
    counts: () => ({ [WRONG_VALUES]: moves.flatMap((_, i) => keys.filter((_, k) => isWrong(i, k))).length }),
  };
}
