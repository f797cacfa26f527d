import { effect, untracked } from '@preact/signals-core';
import { AudioDevice } from '../core/audio-device.js';
import { isRecord, reject } from '../core/parser.js';
import type { Properties } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import { PINS } from './member-keys.js';
import { Mixer } from './mixer.js';
import { AudioPart, type AudioPin } from './part.js';

const audioContext = (raw: unknown): unknown =>
  raw === null || (isRecord(raw) && 'destination' in raw && 'sampleRate' in raw)
    ? raw
    : reject(raw, 'an AudioContext, an OfflineAudioContext or null');

/** Plays what is wired to it, from the first gesture on. With no Web Audio, it does nothing. */
export class AudioOutput extends AudioPart {
  static override properties: Properties = { context: { parse: audioContext, hidden: true } };

  static {
    registerComponent('AudioOutput', this);
  }

  /** A context of your own, which it never suspends or closes. Default `null`: the one that hudframe keeps for the page. */
  context: BaseAudioContext | null = null;

  /** @internal */
  readonly [PINS]: readonly AudioPin[] = ['input'];

  #stop: (() => void) | null = null;

  override onEnable(): void {
    this.#stop = effect(() => {
      const device = this.context ? new AudioDevice(this.context) : AudioDevice.ofPage();
      if (!device) return;
      const letGo = untracked(() => device.hold());
      const mixer = new Mixer(this, device);
      const stopMixing = effect(() => mixer.update());
      return () => {
        stopMixing();
        mixer.stop();
        letGo();
      };
    });
  }

  override onDisable(): void {
    this.#stop?.();
    this.#stop = null;
  }
}
