import { WatchedSet } from '../world/watched-set.js';
import type { World } from '../world/world.js';
import type { AudioEmitter } from './emitter.js';
import type { AudioListener } from './listener.js';
import type { AudioPlayer } from './player.js';

/** The parts of a world that are enabled, and its players that are playing. One that is idle costs an output nothing. */
interface Soundscape {
  readonly emitters: WatchedSet<AudioEmitter>;
  readonly listeners: WatchedSet<AudioListener>;
  readonly players: WatchedSet<AudioPlayer>;
}

const soundscapes = new WeakMap<World, Soundscape>();

export function soundscapeOf(world: World): Soundscape {
  let found = soundscapes.get(world);
  if (!found) {
    found = { emitters: new WatchedSet(), listeners: new WatchedSet(), players: new WatchedSet() };
    soundscapes.set(world, found);
  }
  return found;
}
