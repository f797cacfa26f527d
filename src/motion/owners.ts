import type { Playback } from './playback.js';

/** For each target, the tween that has each of its properties. */
const owners = new WeakMap<object, Map<string, Playback>>();

/** Gives a property to `tween`, and cancels the one that had it, unless they are in one group. */
export function claimProperty(target: object, key: string, tween: Playback): void {
  const keys = owners.get(target) ?? new Map<string, Playback>();
  const older = keys.get(key);
  owners.set(target, keys.set(key, tween));
  if (older && older.top !== tween.top) older.cancel();
}

export function releaseProperty(target: object, key: string, tween: Playback): void {
  const keys = owners.get(target);
  if (keys?.get(key) === tween) keys.delete(key);
}

export function ownerOf(target: object, key: string): Playback | undefined {
  return owners.get(target)?.get(key);
}

export function cancelTweensOf(target: object): void {
  for (const tween of [...(owners.get(target)?.values() ?? [])]) tween.cancel();
}
