import { parseArgument, reject } from '../core/parser.js';
import { change } from '../world/change.js';
import type { ComponentProps } from '../world/component.js';
import { GameObject } from '../world/game-object.js';
import { AudioEmitter } from './emitter.js';
import { AudioListener } from './listener.js';
import { AudioOutput } from './output.js';
import { AudioPlayer } from './player.js';

const gameObject = (raw: unknown): unknown => raw instanceof GameObject || reject(raw, 'an object of a world');

/** Adds a player to an object, and wires it to that object's emitter, which is added if there is none. */
export function addSound(object: GameObject, props?: ComponentProps<AudioPlayer>): AudioPlayer {
  parseArgument(gameObject, object, 'addSound', 'the object');
  return change(() => {
    const player = object.addComponent(AudioPlayer, props);
    player.connect(object.getComponent(AudioEmitter) ?? object.addComponent(AudioEmitter));
    return player;
  });
}

/** Adds a listener to an object, and wires it to that object's output, which is added if there is none. */
export function addListener(object: GameObject, props?: ComponentProps<AudioListener>): AudioListener {
  parseArgument(gameObject, object, 'addListener', 'the object');
  return change(() => {
    const listener = object.addComponent(AudioListener, props);
    listener.connect(object.getComponent(AudioOutput) ?? object.addComponent(AudioOutput));
    return listener;
  });
}
