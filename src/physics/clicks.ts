import type { Point } from '../core/vec.js';

/** In CSS pixels. A press that goes farther is turning the camera. */
const SLOP = 8;

/**
 * Calls back with the place of each click or tap on an element, in its own pixels. A root keeps the events that its HUD
 * claims from ever arriving here. Returns the function that stops it.
 */
export function onClicks(element: HTMLElement, click: (pixel: Point) => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const presses = new Map<number, Point>();
  const press = ({ pointerId, button, clientX, clientY }: PointerEvent): void => {
    if (button === 0) presses.set(pointerId, { x: clientX, y: clientY });
  };
  const release = ({ pointerId, type, clientX, clientY }: PointerEvent): void => {
    const start = presses.get(pointerId);
    presses.delete(pointerId);
    if (!start || type !== 'pointerup' || Math.hypot(clientX - start.x, clientY - start.y) > SLOP) return;
    const { left, top, width, height } = element.getBoundingClientRect();
    // A locked pointer aims at the middle.
    const isLocked = element.ownerDocument.pointerLockElement === element;
    click(isLocked ? { x: width / 2, y: height / 2 } : { x: clientX - left, y: clientY - top });
  };
  element.addEventListener('pointerdown', press, options);
  for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
    element.addEventListener(type, release, options);
  return () => listening.abort();
}
