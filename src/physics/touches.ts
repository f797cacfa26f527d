import type { Part } from './part.js';

// Each side of a touch notes whether it has heard `touched`. A listener may destroy either part before the other has,
// and only one that has heard of a beginning hears of the end.

export function beginTouch(a: Part, b: Part): void {
  if (a.touches.has(b) || !a.feelsTouch || !b.feelsTouch) return;
  a.touches.set(b, true);
  b.touches.set(a, false);
  a.emit('touched', b);
  if (!b.touches.has(a)) return;
  b.touches.set(a, true);
  b.emit('touched', a);
}

export function endTouch(a: Part, b: Part): void {
  const hasHeardA = a.touches.get(b);
  const hasHeardB = b.touches.get(a);
  a.touches.delete(b);
  b.touches.delete(a);
  if (hasHeardA) a.emit('touchEnded', b);
  if (hasHeardB) b.emit('touchEnded', a);
}

export function endTouches(part: Part): void {
  for (const other of part.touches.keys()) endTouch(part, other);
}
