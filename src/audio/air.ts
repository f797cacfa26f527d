import { reject } from '../core/parser.js';
import { invert, RADIANS, rotate } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { lengthOf, subtract, times } from '../core/vec3-math.js';
import { Component } from '../world/component.js';
import { parseProperty } from '../world/properties.js';
import type { AudioEmitter } from './emitter.js';
import type { AudioListener } from './listener.js';
import { FEEDS, PINS, VOLUME_TOWARDS } from './member-keys.js';
import type { AudioPin } from './part.js';
import { soundscapeOf } from './soundscape.js';
import { SpatialPart } from './spatial-part.js';

/** Up to this distance, an emitter with no curve is at full volume. */
const FULL_VOLUME_WITHIN = 4;
/** Nearer than this, a sound is losing its direction, so that one which passes through the listener does not flip sides. */
const NEAR = 1;

const inverseSquare = (distance: number): number => Math.min(1, (FULL_VOLUME_WITHIN / distance) ** 2);

/** Checks the argument of `getAudibilityFor`. An emitter's one pin is an input, and a listener's an output. */
export function checkOpposite(part: SpatialPart, other: unknown, pin: AudioPin, expected: string): void {
  if (other instanceof SpatialPart && other[PINS].includes(pin)) return;
  parseProperty(part, 'the other', () => reject(other instanceof Component ? other.path : other, expected), other);
}

export function interact(emitter: AudioEmitter, listener: AudioListener): boolean {
  const { emitters, listeners } = soundscapeOf(listener.world);
  const arePresent = emitters.has(emitter) && listeners.has(listener);
  return arePresent && emitter.interactionGroup === listener.interactionGroup && !listener[FEEDS](emitter);
}

export function audibility(emitter: AudioEmitter, listener: AudioListener): number {
  if (!interact(emitter, listener)) return 0;
  const away = subtract(listener.object.worldPosition, emitter.object.worldPosition);
  return emitter[VOLUME_TOWARDS](away, inverseSquare) * listener[VOLUME_TOWARDS](times(away, -1));
}

/** Unlike `toLocal`, it leaves the listener's scale out. */
function placeOf({ object }: AudioEmitter, { object: ear }: AudioListener): Vec3 {
  return rotate(invert(ear.worldOrientation), subtract(object.worldPosition, ear.worldPosition));
}

/** From -1, on the listener's left, to 1. */
export function panOf(emitter: AudioEmitter, listener: AudioListener): number {
  const place = placeOf(emitter, listener);
  return place.x / Math.max(NEAR, lengthOf(place));
}

export function bearingOf(emitter: AudioEmitter, listener: AudioListener): number | null {
  const { x, z } = placeOf(emitter, listener);
  return Math.hypot(x, z) < NEAR ? null : Math.atan2(x, -z) / RADIANS;
}
