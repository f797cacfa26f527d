import type { Mounted } from '../../page/suite';
import { SCREEN } from '../scene-kit/look';
import type { Stage } from '../scene-kit/stage';

export interface DamageCase {
  /** How many numbers appear in each frame. As many disappear. */
  born: number;
}

/** In frames. */
export const LIFE = 20;
export const RISE = 64;
export const SPREAD = 36;
/** Not white: Pixi blurs a text that it scales, and at full contrast that fails the picture check. */
export const COLOR = '#b89038';

/** Where a number is in its flight. */
export interface Pose {
  x: number;
  y: number;
  scale: number;
  opacity: number;
}

export const aliveIn = ({ born }: DamageCase): number => born * LIFE;

// Numbers are counted from 0 in the order of their births.
export const amountOf = (number: number): number => 10 + ((number * 37) % 990);
export const startX = (number: number): number => SPREAD + 14 + ((number * 271) % (SCREEN.width - 2 * SPREAD - 29));
export const startY = (number: number): number => RISE + 10 + ((number * 163) % (SCREEN.height - RISE - 23));

const pose: Pose = { x: 0, y: 0, scale: 1, opacity: 1 };

/** The flight that `<DamageNumbers>` gives, for the peers. The result is reused. */
function poseOf(number: number, age: number): Pose {
  const life = age / LIFE;
  const way = 1 - (1 - life) ** 3;
  const side = ((0.5 + number * 0.618034) % 1) * 2 - 1;
  pose.x = startX(number) + side * SPREAD * way;
  pose.y = startY(number) - RISE * way;
  pose.scale = 1 + 0.5 * Math.max(0, 1 - life / 0.15);
  pose.opacity = Math.min(1, (1 - life) / 0.3);
  return pose;
}

export interface Pool {
  show(slot: number, number: number): void;
  /** Left out by a pool that moves its numbers itself. */
  move?(slot: number, pose: Pose): void;
}

/** Starts with the screen already full. A new number takes the slot of the one that dies in the same frame. */
export function play(params: DamageCase, { gl, draw }: Stage, { show, move }: Pool): Mounted {
  const { born } = params;
  const alive = aliveIn(params);
  function advance(frame: number): void {
    const end = (frame + 1) * born;
    for (let number = end - born; number < end; number++) show(number % alive, number);
    if (!move) return;
    for (let number = Math.max(0, end - alive); number < end; number++) {
      move(number % alive, poseOf(number, frame - Math.floor(number / born)));
    }
  }
  // Only a pool that keeps its own time needs a frame for each of these.
  if (move) draw(() => [...Array(LIFE).keys()].forEach(advance));
  else for (let frame = 0; frame < LIFE; frame++) draw(() => advance(frame));
  return { gl, step: (frame) => draw(() => advance(LIFE - 1 + frame)) };
}
