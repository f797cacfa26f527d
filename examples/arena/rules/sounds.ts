import { addKey } from 'hudframe';
import { addSound, AudioEmitter, type AudioPlayer } from 'hudframe/audio';
import type { GameObject } from 'hudframe/world';
import { tone } from './tone.js';

const SOUNDS = {
  shot: { src: tone(880, 330, 0.09), volume: 0.12 },
  wound: { src: tone(220, 110, 0.2), volume: 0.4 },
  pop: { src: tone(300, 620, 0.12), volume: 0.35 },
  chime: { src: tone(990, 1480, 0.25), volume: 0.25 },
  stomp: { src: tone(110, 45, 0.25), volume: 0.8, caption: addKey('Heavy footsteps') },
};

export function soundOn(object: GameObject, name: keyof typeof SOUNDS): AudioPlayer {
  const player = addSound(object, SOUNDS[name]);
  object.getComponent(AudioEmitter)!.setDistanceAttenuation({ 4: 1, 45: 0 });
  return player;
}

/** For the sound of something that is about to be destroyed. */
export function leaveSound({ world, worldPosition }: GameObject, name: keyof typeof SOUNDS): void {
  const player = soundOn(world.spawn('Sound', { position: worldPosition }), name);
  player.once('ended', () => player.object.destroy(), null);
  player.play();
}
