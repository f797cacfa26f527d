import { addKey } from 'hudframe';
import { addSound, AudioEmitter, type AudioPlayer } from 'hudframe/audio';
import type { GameClient } from 'hudframe/net';
import type { GameObject, World } from 'hudframe/world';
import type { Events } from '../events.js';
import type { Ground } from '../rules/ground.js';
import { tone } from './tone.js';

const SOUNDS = {
  shot: { src: tone(880, 330, 0.09), volume: 0.12 },
  wound: { src: tone(220, 110, 0.2), volume: 0.4 },
  pop: { src: tone(300, 620, 0.12), volume: 0.35 },
  chime: { src: tone(990, 1480, 0.25), volume: 0.25 },
  stomp: { src: tone(110, 45, 0.25), volume: 0.8, caption: addKey('Heavy footsteps') },
};

type Sound = keyof typeof SOUNDS;

const players = new WeakMap<GameObject, Partial<Record<Sound, AudioPlayer>>>();

/** An object's player of a sound, which is made when it is first asked for. */
export function soundOn(object: GameObject, name: Sound): AudioPlayer {
  const known = players.get(object)?.[name];
  if (known) return known;
  const player = addSound(object, SOUNDS[name]);
  object.getComponent(AudioEmitter)!.setDistanceAttenuation({ 4: 1, 45: 0 });
  players.set(object, { ...players.get(object), [name]: player });
  return player;
}

/** For the sound of something that is gone. */
function leaveSound(world: World, { x, z }: Ground, name: Sound): void {
  const player = soundOn(world.spawn('Sound', { position: [x, 0, z] }), name);
  player.once('ended', () => player.object.destroy(), null);
  player.play();
}

/** Plays what the server tells of. */
export function playSounds(client: GameClient<Events>): void {
  function playOn(object: GameObject | null | undefined, name: Sound, speed = 1): void {
    if (object && !object.isDestroyed) soundOn(object, name).playOneShot({ speed });
  }
  client.on('shot', ({ hero, isTurret }) => playOn(hero, 'shot', isTurret ? 0.7 : 1));
  client.on('hit', ({ target, kind }) => kind === 'wound' && playOn(target, 'wound'));
  client.on('looted', () => playOn(client.player?.character, 'chime'));
  // A hidden tab runs no frames, in which these would end.
  client.on('slain', (at) => document.hidden || leaveSound(client.world, at, 'pop'));
}
