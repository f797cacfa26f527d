import { nonNegative } from '../core/parser.js';
import type { Mix } from '../core/sounding.js';
import type { Properties } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import { PASS_ON, PINS } from './member-keys.js';
import { amplified } from './mix.js';
import { AudioPart, type AudioPin } from './part.js';

/** Sets the volume of all that is wired through it, as a settings menu does for music or effects. */
export class AudioFader extends AudioPart {
  static override properties: Properties = { volume: { parse: nonNegative } };

  static {
    registerComponent('AudioFader', this);
  }

  /** Multiplies the amplitude. Default 1. */
  volume = 1;

  /** @internal */
  readonly [PINS]: readonly AudioPin[] = ['input', 'output'];

  /** @internal */
  override [PASS_ON](mix: Mix, send: (to: AudioPart, mix: Mix) => void): void {
    super[PASS_ON](amplified(mix, this.volume), send);
  }
}
