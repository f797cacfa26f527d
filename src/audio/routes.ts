import type { Mix } from '../core/sounding.js';
import { PASS_ON } from './member-keys.js';
import type { AudioPart } from './part.js';

/** Follows a sound over wires and through the air, and tells of each part that it reaches, once for each way there. */
export function trace(from: AudioPart, mix: Mix, arrive: (at: AudioPart, mix: Mix, from: AudioPart) => void): void {
  from[PASS_ON](mix, (to, passed) => {
    if (!to.enabled) return;
    arrive(to, passed, from);
    trace(to, passed, arrive);
  });
}

/** Every part that `next` leads to from `start`, itself included, with the part before it on a shortest way. */
export function reach(
  start: AudioPart,
  next: (part: AudioPart) => readonly AudioPart[],
): ReadonlyMap<AudioPart, AudioPart | null> {
  const reached = new Map<AudioPart, AudioPart | null>([[start, null]]);
  for (const part of reached.keys()) {
    for (const following of next(part)) if (!reached.has(following)) reached.set(following, part);
  }
  return reached;
}
