import { IDENTITY, multiply, slerp, type Quat } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import { add, lerp, ONE, ZERO } from '../../core/vec3-math.js';
import { sample, type Channel, type Channels, type Mix } from './keys.js';

/** What one track has to say about one joint. */
export interface Influence {
  readonly channels: Channels;
  readonly time: number;
  readonly priority: number;
  /** Above 0: the track's weight, until `apportion` makes it the share of the joint that the track gets. */
  share: number;
}

/** How to animate one property of an object. */
export interface Aspect<Value> {
  readonly property: 'position' | 'orientation' | 'scale';
  /** The offset that leaves it at rest. */
  readonly none: Value;
  readonly mix: Mix<Value>;
  keysIn(channels: Channels): Channel<Value>;
  offset(rest: Value, by: Value): Value;
}

export const POSITION: Aspect<Vec3> = {
  property: 'position',
  none: ZERO,
  mix: lerp,
  keysIn: (channels) => channels.position,
  offset: add,
};

export const ORIENTATION: Aspect<Quat> = {
  property: 'orientation',
  none: IDENTITY,
  mix: slerp,
  keysIn: (channels) => channels.rotation,
  offset: multiply,
};

export const SCALE: Aspect<Vec3> = {
  property: 'scale',
  none: ONE,
  mix: lerp,
  keysIn: (channels) => channels.scale,
  offset: (rest, by) => ({ x: rest.x * by.x, y: rest.y * by.y, z: rest.z * by.z }),
};

/**
 * Shares a joint out among influences that are sorted from the highest priority down, and returns what is left for
 * the rest pose. Each priority takes as much of what the higher ones leave as its weights add up to, and at most all.
 */
export function apportion(influences: readonly Influence[]): number {
  let left = 1;
  for (let start = 0, end = 0; start < influences.length; start = end) {
    let total = 0;
    while (influences[end]?.priority === influences[start].priority) total += influences[end++].share;
    for (let i = start; i < end; i++) influences[i].share *= left / Math.max(1, total);
    left *= Math.max(0, 1 - total);
  }
  return left;
}

/** The offset from rest that they agree on, or null if none of those that count has keys for it. */
export function blend<Value>(aspect: Aspect<Value>, influences: readonly Influence[], restShare: number): Value | null {
  let blended = aspect.none;
  let total = restShare;
  let isKeyed = false;
  for (const { channels, time, share } of influences) {
    if (share === 0) continue;
    const keys = aspect.keysIn(channels);
    const value = keys.length > 0 ? sample(keys, time, aspect.mix) : aspect.none;
    isKeyed ||= keys.length > 0;
    total += share;
    blended = share === total || value === blended ? value : aspect.mix(blended, value, share / total);
  }
  return isKeyed ? blended : null;
}
