import type { Signal } from '@preact/signals-core';
import { boolean, positive, record } from '../core/parser.js';
import { Blend } from './blend.js';
import type { Clock, Moving } from './clock.js';

/** How a spring feels. The defaults settle in about half a second, with almost no overshoot. */
export interface SpringInfo {
  /** Default 170. */
  readonly stiffness?: number;
  /** Below 2 × √(stiffness × mass), it overshoots. Default 26. */
  readonly damping?: number;
  /** Default 1. */
  readonly mass?: number;
  /** It moves even for a player who has asked for reduced motion. Default `false`. */
  readonly essential?: boolean;
}

export const springInfo = record<SpringInfo, Required<SpringInfo>>({
  stiffness: [positive, 170],
  damping: [positive, 26],
  mass: [positive, 1],
  essential: [boolean, false],
});

/** It is at rest within this share of the farthest it has been from its goal. */
const REST_SHARE = 1e-4;

/**
 * The two solutions of a damped oscillator after `t` seconds, from which any other is a sum: the one that starts at 1
 * with the slope of its envelope, and the one that starts at 0 with a speed of 1.
 */
function solutionsAt(t: number, decay: number, squaredFrequency: number): [even: number, odd: number] {
  const excess = decay * decay - squaredFrequency;
  const rate = Math.sqrt(Math.abs(excess));
  const envelope = Math.exp(-decay * t);
  if (rate < 1e-6) return [envelope, envelope * t];
  if (excess < 0) return [envelope * Math.cos(rate * t), (envelope * Math.sin(rate * t)) / rate];
  // Multiplied out, since cosh would overflow on a long step.
  const [slow, fast] = [Math.exp((rate - decay) * t), Math.exp(-(rate + decay) * t)];
  return [(slow + fast) / 2, (slow - fast) / (2 * rate)];
}

/** Pulls a signal towards a goal. It is solved in closed form, so it is stable and exact at any frame rate. */
export class Spring implements Moving {
  slot = -1;
  private blend: Blend | null = null;
  private position: number[] = [];
  private velocity: number[] = [];
  private reach: number[] = [];

  constructor(
    private readonly output: Signal<unknown>,
    private readonly clock: Clock,
    private readonly info: () => Required<SpringInfo>,
  ) {}

  /** Gives it a new goal. It keeps its velocity. Throws a `BadValue` if the goal is of another kind. */
  aim(goal: unknown): void {
    const blend = new Blend(this.output.peek(), goal);
    if (this.slot < 0 || blend.shape !== this.blend?.shape) {
      this.position = [...blend.from];
      this.velocity = blend.from.map(() => 0);
      this.reach = [...this.velocity];
    }
    this.blend = blend;
    this.reach = this.reach.map((reach, i) => Math.max(reach, Math.abs(blend.to[i] - this.position[i])));
    this.clock.add(this);
  }

  cancel(): void {
    this.clock.remove(this);
  }

  advance(dt: number): void {
    const { position, velocity, reach } = this;
    const { to, goal, build } = this.blend!;
    const { stiffness, damping, mass, essential } = this.info();
    const decay = damping / (2 * mass);
    const squaredFrequency = stiffness / mass;
    const [even, odd] = solutionsAt(dt, decay, squaredFrequency);
    let isAtRest = true;
    for (let i = 0; i < to.length; i++) {
      const [x, v] = [position[i] - to[i], velocity[i]];
      const next = x * even + (v + decay * x) * odd;
      velocity[i] = v * even - (decay * v + squaredFrequency * x) * odd;
      position[i] = to[i] + next;
      // By its energy, which only falls, so that passing through the goal is not rest.
      isAtRest &&= next * next + (velocity[i] * velocity[i]) / squaredFrequency <= (reach[i] * REST_SHARE) ** 2;
    }
    if (isAtRest || (this.clock.isReduced && !essential)) this.cancel();
    this.output.value = this.slot < 0 ? goal : build(position);
  }
}
