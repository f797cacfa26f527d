import type { Tween } from './tween.js';

/** For each target, the tweens that have each of its properties. Several are always members of one group. */
const owners = new WeakMap<object, Map<string, Tween[]>>();
const gone = new WeakSet<object>();

/** Gives a property to `tween`, and cancels those that had it, unless they are in its group. */
export function claimProperty(target: object, key: string, tween: Tween): void {
  let keys = owners.get(target);
  if (!keys) owners.set(target, (keys = new Map()));
  const older = keys.get(key);
  if (older?.[0]?.top === tween.top) {
    if (!older.includes(tween)) older.push(tween);
    return;
  }
  keys.set(key, [tween]);
  older?.[0]?.cancel();
}

export function releaseProperty(target: object, key: string, tween: Tween): void {
  const tweens = owners.get(target)?.get(key);
  if (tweens?.includes(tween)) tweens.splice(tweens.indexOf(tween), 1);
}

export function ownerOf(target: object, key: string): Tween | undefined {
  return owners.get(target)?.get(key)?.[0];
}

/** Ends the tweens of a target for good: not even a listener that hears of this can start another. */
export function cancelTweensOf(target: object): void {
  gone.add(target);
  for (const tween of [...(owners.get(target)?.values() ?? [])].flat()) tween.drop();
}

export function isGone(target: object): boolean {
  return gone.has(target);
}
