import { unwrap, type Bindable } from '../index.js';

/** Anything that is read once in each update: a value that the game may mutate, a signal, or a function. */
export type Live<T> = Bindable<T> | (() => T);

export const read = <T>(live: Live<T>): T => (typeof live === 'function' ? (live as () => T)() : unwrap(live));

/** Where a point or an object of a world is now. Null if there is none, or it is destroyed. */
export function positionOf<Point extends object>(
  live: Live<Point | { readonly worldPosition: Point; readonly isDestroyed?: boolean } | null | undefined>,
): Point | null {
  const found = read(live);
  return (found && 'worldPosition' in found ? !found.isDestroyed && found.worldPosition : found) || null;
}
