export { preloadSounds, type SoundSource } from '../core/sound-files.js';
export type { AttenuationCurve } from './curve.js';
export { AudioEmitter } from './emitter.js';
export { AudioFader } from './fader.js';
export { AudioListener, type HeardSound } from './listener.js';
export { AudioOutput } from './output.js';
export type { AudioPart, AudioPartEvents, AudioPin, Wire } from './part.js';
export { AudioPlayer, type AudioPlayerEvents, type OneShotOptions } from './player.js';
export { addListener, addSound } from './shortcuts.js';
