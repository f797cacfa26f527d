import { addListener, addSound, AudioEmitter, AudioOutput, type AudioPlayer } from 'hudframe/audio';
import type { ComponentProps, Vec3Like } from 'hudframe/world';
import { onTestFinished } from 'vitest';
import { createWorld } from '../world/worlds.js';

/** A world that ends with the test, with a listener at its origin that faces -Z. */
export function createScene(context: BaseAudioContext | null = null) {
  const { world, errors } = createWorld();
  onTestFinished(() => world.destroy());
  const listener = addListener(world.spawn('Ear').addComponent(AudioOutput, { context }).object);
  function soundAt(position: Vec3Like, props?: ComponentProps<AudioPlayer>) {
    const object = world.spawn('Gun', { position });
    return { object, player: addSound(object, props), emitter: object.getComponent(AudioEmitter)! };
  }
  return { world, errors, listener, soundAt };
}
