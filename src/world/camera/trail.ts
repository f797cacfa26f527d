import type { Vec3 } from '../../core/vec.js';
import { add, lengthOf, subtract, times } from '../../core/vec3-math.js';
import { remaining, shortestTurn, trailing } from './lag.js';

/** Where a camera's arm is held, and how it is turned, in degrees. */
export interface Aim {
  readonly pivot: Vec3;
  /** The part of the yaw that comes from the subject. */
  readonly heading: number;
  readonly yaw: number;
  readonly pitch: number;
}

interface Lags {
  readonly positionLag: number;
  readonly rotationLag: number;
  readonly maxLagDistance: number;
}

/** An aim that lags behind its goal. The subject moves during a step, whereas `yaw` and `pitch` are set before it. */
export class Trail {
  aim: Aim;

  constructor(public goal: Aim) {
    this.aim = goal;
  }

  advance(goal: Aim, { positionLag, rotationLag, maxLagDistance }: Lags, dt: number): Aim {
    const { aim, goal: last } = this;
    const gap = add(
      times(subtract(aim.pivot, last.pivot), remaining(positionLag, dt)),
      times(subtract(last.pivot, goal.pivot), trailing(positionLag, dt)),
    );
    const left = remaining(rotationLag, dt);
    const turned = shortestTurn(last.heading - goal.heading) * trailing(rotationLag, dt);
    this.goal = goal;
    return (this.aim = {
      pivot: add(goal.pivot, times(gap, Math.min(1, maxLagDistance / (lengthOf(gap) || 1)))),
      heading: goal.heading + (aim.heading - last.heading) * left + turned,
      yaw: goal.yaw + (aim.yaw - last.yaw + shortestTurn(last.yaw - goal.yaw)) * left,
      pitch: goal.pitch + (aim.pitch - goal.pitch) * left,
    });
  }
}
