import { STATE } from './part-state.js';
import type { Part } from './part.js';

// Each side of a touch notes whether it has heard `touched`. A listener may destroy either part before the other has,
// and only one that has heard of a beginning hears of the end.

export function beginTouch(a: Part, b: Part): void {
  const ofA = a[STATE];
  const ofB = b[STATE];
  if (ofA.touches.has(b) || !ofA.feelsTouch || !ofB.feelsTouch) return;
  ofA.touches.set(b, true);
  ofB.touches.set(a, false);
  a.emit('touched', b);
  if (!ofB.touches.has(a)) return;
  ofB.touches.set(a, true);
  b.emit('touched', a);
}

export function endTouch(a: Part, b: Part): void {
  const ofA = a[STATE].touches;
  const ofB = b[STATE].touches;
  const hasHeardA = ofA.get(b);
  const hasHeardB = ofB.get(a);
  ofA.delete(b);
  ofB.delete(a);
  if (hasHeardA) a.emit('touchEnded', b);
  if (hasHeardB) b.emit('touchEnded', a);
}

export function endTouches(part: Part): void {
  for (const other of part[STATE].touches.keys()) endTouch(part, other);
}
