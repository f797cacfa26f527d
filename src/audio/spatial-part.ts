import { computed } from '@preact/signals-core';
import { string } from '../core/parser.js';
import { RADIANS } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { cross, dot, lengthOf } from '../core/vec3-math.js';
import type { Properties } from '../world/properties.js';
import { angleCurve, distanceCurve, pointsOf, volumeAt, type AttenuationCurve } from './curve.js';
import { VOLUME_TOWARDS } from './member-keys.js';
import { AudioPart } from './part.js';

/** What an emitter and a listener share: their object's place, two curves and a group. */
export abstract class SpatialPart extends AudioPart {
  static override properties: Properties = {
    interactionGroup: { parse: string },
    distanceAttenuation: { parse: distanceCurve, hidden: true },
    angleAttenuation: { parse: angleCurve, hidden: true },
  };

  /** A listener hears the emitters of its own group. Default `''`. */
  interactionGroup = '';
  /** The curve of `setDistanceAttenuation`, for `addComponent` to set. */
  distanceAttenuation: AttenuationCurve = distanceCurve(null);
  /** The curve of `setAngleAttenuation`, for `addComponent` to set. */
  angleAttenuation: AttenuationCurve = angleCurve(null);

  readonly #byDistance = computed(() => pointsOf(this.distanceAttenuation));
  readonly #byAngle = computed(() => pointsOf(this.angleAttenuation));

  /** Sets its volume by distance, with at most 400 points. Null or `{}` restores the default. */
  setDistanceAttenuation(curve: AttenuationCurve | null): void {
    this.distanceAttenuation = curve ?? {};
  }

  /** A copy of the curve, which is `{}` for the default. */
  getDistanceAttenuation(): Record<number, number> {
    return { ...this.distanceAttenuation };
  }

  /** Sets its volume by the degrees, 0 to 180, from its object's forward to the other. Null or `{}` restores the default. */
  setAngleAttenuation(curve: AttenuationCurve | null): void {
    this.angleAttenuation = curve ?? {};
  }

  /** A copy of the curve, which is `{}` for the default. */
  getAngleAttenuation(): Record<number, number> {
    return { ...this.angleAttenuation };
  }

  /** @internal Its two curves multiplied, for what lies that way from it. */
  [VOLUME_TOWARDS](away: Vec3, byDefault: (distance: number) => number = () => 1): number {
    const distance = lengthOf(away);
    const byDistance = volumeAt(this.#byDistance.value, distance) ?? byDefault(distance);
    if (this.#byAngle.value.length === 0) return byDistance;
    const { forward } = this.object;
    const degrees = distance === 0 ? 0 : Math.atan2(lengthOf(cross(forward, away)), dot(forward, away)) / RADIANS;
    return byDistance * volumeAt(this.#byAngle.value, degrees)!;
  }
}
