import { signal } from '@preact/signals-core';
import { record } from '../../core/parser.js';
import { slerp } from '../../core/quat.js';
import { TIME_SLACK } from '../../core/time.js';
import { lerp } from '../../core/vec3-math.js';
import { curveOf, easingDirection, easingStyle, type Curve } from '../../motion/easing.js';
import { seconds, type TweenInfo } from '../../motion/info.js';
import { within } from './limits.js';
import type { Lens, Pose } from './projection.js';

/** How one camera's view turns into another's. The defaults are 1 second, `'quad'` and `'inOut'`. */
export type BlendInfo = Pick<TweenInfo, 'time' | 'style' | 'direction'>;

/** What a camera sees from, and through. */
export interface View {
  readonly pose: { readonly value: Pose };
  readonly lens: { readonly value: Lens };
}

const fields = /* @__PURE__ */ record<BlendInfo, Required<BlendInfo>>({
  time: [seconds, 1],
  style: [easingStyle, 'quad'],
  direction: [easingDirection, 'inOut'],
});

export const blendInfo = (raw: unknown): Required<BlendInfo> =>
  fields(typeof raw === 'number' ? { time: seconds(raw) } : raw);

/** The way from another view to a camera's own. Either may move meanwhile. */
export class Blend {
  private readonly progress = signal(0);
  private readonly curve: Curve;
  private readonly time: number;
  private age = 0;

  constructor(
    private readonly from: View,
    { time, style, direction }: Required<BlendInfo>,
  ) {
    this.time = time;
    this.curve = curveOf(style, direction);
  }

  /** Tells whether it has arrived. */
  advance(dt: number): boolean {
    this.age += dt;
    if (this.age >= this.time - TIME_SLACK) return true;
    this.progress.value = this.curve(this.age / this.time);
    return false;
  }

  poseTowards(to: Pose): Pose {
    const [from, t] = [this.from.pose.value, this.progress.value];
    return { position: lerp(from.position, to.position, t), orientation: slerp(from.orientation, to.orientation, t) };
  }

  lensTowards(to: Lens): Lens {
    // A curve that overshoots would turn the lens inside out.
    const [from, t] = [this.from.lens.value, within([0, 1], this.progress.value)];
    const mix = (key: keyof Lens): number => from[key] + (to[key] - from[key]) * t;
    return { base: mix('base'), slope: mix('slope'), near: mix('near'), far: mix('far') };
  }
}
