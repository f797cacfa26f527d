import { computed } from '@preact/signals-core';
import { registerComponent } from '../world/registry.js';
import { audibility, bearingOf, checkOpposite, interact } from './air.js';
import type { AudioEmitter } from './emitter.js';
import { FEEDS, FOLLOWERS, IS_HELD, PINS, VOICES } from './member-keys.js';
import { levelOf } from './mix.js';
import type { AudioPin } from './part.js';
import type { AudioPlayer } from './player.js';
import { reach, trace } from './routes.js';
import { soundscapeOf } from './soundscape.js';
import { SpatialPart } from './spatial-part.js';

/** A player's sound, as it reaches a listener from one emitter. */
export interface HeardSound {
  readonly player: AudioPlayer;
  readonly emitter: AudioEmitter;
  /** The player's, not yet translated. */
  readonly caption: string;
  /** The audibility, times the volume of the player and of the faders before the listener. */
  readonly level: number;
  /**
   * The degrees clockwise from straight ahead, -180 to 180, or null if the emitter is right at, above or below the
   * listener. It goes on following both after the sound is over.
   */
  readonly bearing: number | null;
}

/** Hears the emitters around its object, in stereo. Wire it to an `AudioOutput` for the player to hear them too. */
export class AudioListener extends SpatialPart {
  static {
    registerComponent('AudioListener', this);
  }

  /** @internal */
  readonly [PINS]: readonly AudioPin[] = ['output'];

  readonly #downstream = computed(() => reach(this, (part) => part[FOLLOWERS]));
  readonly #heard = computed(() => {
    const sounds = soundscapeOf(this.world).players.values.flatMap((player) => this.#soundsOf(player));
    return Object.freeze(sounds.sort((a, b) => b.level - a.level));
  });

  /** What it hears now, loudest first. It needs no output and no audio device. */
  get heard(): readonly HeardSound[] {
    return this.#heard.value;
  }

  /** How loud that emitter is to it, from 0 to 1: the curves of both, multiplied. It is 0 if they do not interact. */
  getAudibilityFor(emitter: AudioEmitter): number {
    checkOpposite(this, emitter, 'input', 'an AudioEmitter');
    return audibility(emitter, this);
  }

  /** The enabled emitters of its group, however far away, apart from any that its own sound comes round to. */
  getInteractingEmitters(): AudioEmitter[] {
    return soundscapeOf(this.world).emitters.values.filter((emitter) => interact(emitter, this));
  }

  override onEnable(): void {
    soundscapeOf(this.world).listeners.add(this);
  }

  override onDisable(): void {
    soundscapeOf(this.world).listeners.delete(this);
  }

  /** @internal Hearing an emitter that it feeds would close a cycle through the air, so it is deaf to those. */
  [FEEDS](emitter: AudioEmitter): boolean {
    return this.#downstream.value.has(emitter);
  }

  #soundsOf(player: AudioPlayer): HeardSound[] {
    if (player[IS_HELD] || player[VOICES].every(({ isShot }) => !isShot && player.isLoading)) return [];
    const loudest = Math.max(...player[VOICES].map(({ volume }) => volume));
    const levels = new Map<AudioEmitter, number>();
    trace(player, { direct: player.volume * loudest, left: 0, right: 0 }, (at, mix, from) => {
      const emitter = from as AudioEmitter;
      if (at === this && levelOf(mix) > 0) levels.set(emitter, (levels.get(emitter) ?? 0) + levelOf(mix));
    });
    return [...levels].map(([emitter, level]) => heardSound(this, player, emitter, level));
  }
}

function heardSound(listener: AudioListener, player: AudioPlayer, emitter: AudioEmitter, level: number): HeardSound {
  return {
    player,
    emitter,
    caption: player.caption,
    level,
    get bearing() {
      return bearingOf(emitter, listener);
    },
  };
}
