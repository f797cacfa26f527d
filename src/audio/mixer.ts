import { GRACE, type AudioDevice } from '../core/audio-device.js';
import { Sounding, type Mix } from '../core/sounding.js';
import { BUFFER, IS_HELD, VOICES } from './member-keys.js';
import { amplified, joined } from './mix.js';
import type { AudioPart } from './part.js';
import type { AudioPlayer } from './player.js';
import { trace } from './routes.js';
import { soundscapeOf } from './soundscape.js';
import type { Voice } from './voice.js';

/**
 * Makes a device play what reaches an output. Faders, curves and panning only multiply, so each voice goes straight to
 * the device with their product, and a part that carries no sound has no nodes.
 */
export class Mixer {
  private readonly soundings = new Map<Voice, Sounding>();
  /** Over by the world's clock, which may be a little ahead of the device's. */
  private readonly tails = new Set<Sounding>();
  /** These played while the device slept or their file loaded. */
  private readonly missed = new WeakSet<Voice>();

  constructor(
    private readonly output: AudioPart,
    private readonly device: AudioDevice,
  ) {}

  /** For an effect to call, since all that it depends on is reactive. */
  update(): void {
    const audible = new Set<Voice>();
    for (const player of soundscapeOf(this.output.world).players) {
      const { [BUFFER]: buffer, [VOICES]: voices } = player;
      if (!buffer || !this.device.isAwake.value) {
        for (const voice of voices) this.missed.add(voice);
        continue;
      }
      const mix = player[IS_HELD] ? null : this.mixOf(player);
      if (!mix) continue;
      for (const voice of voices) if (this.play(player, voice, buffer, mix)) audible.add(voice);
    }
    for (const [voice, sounding] of this.soundings) {
      if (audible.has(voice)) continue;
      this.soundings.delete(voice);
      if (voice.hasEnded) this.letRing(sounding);
      else sounding.stop();
    }
  }

  stop(): void {
    for (const sounding of [...this.soundings.values(), ...this.tails]) sounding.stop();
    this.soundings.clear();
  }

  /** Null if no way leads from that player to the output. */
  private mixOf(player: AudioPlayer): Mix | null {
    let sum: Mix | null = null;
    trace(player, { direct: player.volume, left: 0, right: 0 }, (at, mix) => {
      if (at === this.output) sum = sum ? joined(sum, mix) : mix;
    });
    return sum;
  }

  /** Tells whether the voice is to be heard. */
  private play(player: AudioPlayer, voice: Voice, buffer: AudioBuffer, mix: Mix): boolean {
    const loop = player.loop && !voice.isShot;
    const state = {
      mix: amplified(mix, voice.volume),
      rate: player.speed * voice.speed * player.world.timeScale,
      loop,
    };
    const sounding = this.soundings.get(voice);
    if (sounding?.buffer === buffer && !(sounding.hasEnded && loop)) {
      sounding.set(state);
      return true;
    }
    const offset = this.offsetOf(player, voice);
    if (offset === null) return false;
    sounding?.stop();
    this.missed.delete(voice);
    this.soundings.set(voice, new Sounding(this.device, buffer, loop ? offset % buffer.duration : offset, state));
    return true;
  }

  /** Of the one-shots that were missed, only the last is made up for, if it is recent. A track joins where it has got to. */
  private offsetOf(player: AudioPlayer, voice: Voice): number | null {
    if (!this.missed.has(voice)) return voice.time;
    const isRecent = voice.time < GRACE;
    if (!voice.isShot) return isRecent ? 0 : voice.time;
    return isRecent && voice === player[VOICES].findLast(({ isShot }) => isShot) ? 0 : null;
  }

  private letRing(sounding: Sounding): void {
    if (sounding.hasEnded) return;
    this.tails.add(sounding);
    sounding.onEnd = () => this.tails.delete(sounding);
  }
}
