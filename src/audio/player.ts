import { effect, signal } from '@preact/signals-core';
import { boolean, nonNegative, positive, record, string } from '../core/parser.js';
import { soundFailed, soundSource, type SoundSource } from '../core/sound-files.js';
import { seconds } from '../motion/info.js';
import { change } from '../world/change.js';
import { REPORT } from '../world/member-keys.js';
import { parseProperty, type Properties } from '../world/properties.js';
import { registerComponent } from '../world/registry.js';
import { BUFFER, IS_HELD, PINS, VOICES } from './member-keys.js';
import { AudioPart, type AudioPartEvents, type AudioPin } from './part.js';
import { Recording } from './recording.js';
import { soundscapeOf } from './soundscape.js';
import { Voice } from './voice.js';

/** The events of an audio player. */
export interface AudioPlayerEvents extends AudioPartEvents {
  /** What `play` began has reached its end. It does not come for `stop`, a loop or a one-shot. */
  ended: [];
}

/** The options of `playOneShot`. Each multiplies the player's own, and defaults to 1. */
export interface OneShotOptions {
  volume?: number;
  speed?: number;
}

const oneShotOptions = record<OneShotOptions, Required<OneShotOptions>>({
  volume: [nonNegative, 1],
  speed: [positive, 1],
});

const MOST_ONE_SHOTS = 16;

/** Plays a sound into its wires. It keeps time by the world's clock, and so does the same with no audio device. */
export class AudioPlayer extends AudioPart<AudioPlayerEvents> {
  static override properties: Properties = {
    src: {},
    volume: { parse: nonNegative },
    speed: { parse: nonNegative },
    loop: { parse: boolean },
    autoplay: { parse: boolean },
    caption: { parse: string },
    fallbackDuration: { parse: positive },
    duration: {},
    isPlaying: {},
  };

  static {
    registerComponent('AudioPlayer', this);
  }

  /** Multiplies the amplitude. Default 1. */
  volume = 1;
  /** Multiplies the speed, and with it the pitch. Default 1. */
  speed = 1;
  /** Whether what `play` began starts again at its end. Default `false`. */
  loop = false;
  /** Whether it plays as soon as it is added or cloned. Default `false`. */
  autoplay = false;
  /** The words for its sound, which `<Captions>` translates and shows. Default `''`: none. */
  caption = '';
  /** The seconds that it lasts with no samples to measure, as on a server. Default 1. */
  fallbackDuration = 1;

  /** @internal */
  readonly [PINS]: readonly AudioPin[] = ['output'];

  readonly #recording = new Recording({
    loaded: (isAnother) => {
      if (isAnother && this.#timeIsFor !== this.src && this.time > 0) this.#seek(0);
      this.#timeIsFor = undefined;
    },
    failed: (url, cause) => this.world[REPORT](soundFailed(this.path, url, cause)),
  });
  readonly #voices = signal<readonly Voice[]>([]);
  readonly #time = signal(0);
  /** The `src` that `time` was set for. A time that was set while that loaded must not be rewound. */
  #timeIsFor: SoundSource | null | undefined;
  #endings: (() => void)[] = [];

  /** A URL, which follows the locale, or samples. Another one starts from 0. If it will not load, the last comes back. */
  get src(): SoundSource | null {
    return this.#recording.src.value;
  }

  set src(src: SoundSource | null) {
    this.#recording.src.value = parseProperty(this, 'src', soundSource, src);
  }

  /** Whether its file is on its way. What `play` began waits for it. */
  get isLoading(): boolean {
    return this.#recording.isLoading;
  }

  /** In seconds, at a speed of 1. */
  get duration(): number {
    return this.#recording.buffer.value?.duration ?? this.fallbackDuration;
  }

  /** It is `true` from `play` until `pause`, `stop` or the end. One-shots do not count. */
  get isPlaying(): boolean {
    return this.#track !== undefined;
  }

  /** The seconds into the sound that `play` has come. Set it to seek. */
  get time(): number {
    return this.#time.value;
  }

  set time(time: number) {
    change(() => {
      this.#seek(parseProperty(this, 'time', seconds, time));
      this.#timeIsFor = this.src;
    });
  }

  /** Plays on from `time`. If it is playing already, nothing changes. */
  play(): void {
    change(() => this.isPlaying || this.#setVoices([...this[VOICES], Voice.track(this.time)]));
  }

  /** Plays the sound once from its start, over whatever else it plays. The 17th at once replaces the oldest. */
  playOneShot(options: OneShotOptions = {}): void {
    change(() => {
      const { volume, speed } = parseProperty(this, 'options', oneShotOptions, options);
      // Those fired during a pause would all come out at its end.
      if (this[IS_HELD]) return;
      const oldest = this[VOICES].filter(({ isShot }) => isShot).at(-MOST_ONE_SHOTS);
      this.#setVoices([...this[VOICES].filter((voice) => voice !== oldest), Voice.shot(volume, speed)]);
    });
  }

  /** Stops what `play` began, and keeps `time`. One-shots play on. */
  pause(): void {
    change(() => this.isPlaying && this.#setVoices(this[VOICES].filter(({ isShot }) => isShot)));
  }

  /** Stops all that it plays, and sets `time` to 0. */
  stop(): void {
    change(() => {
      this.#setVoices([]);
      this.#time.value = 0;
    });
  }

  override onLoad(): void {
    super.onLoad();
    const noticing = effect(() => this[VOICES].forEach((voice) => (voice.isNew = false)));
    this.#endings = [this.#recording.follow(), noticing];
    if (this.autoplay) this.play();
  }

  override update(dt: number): void {
    const voices = this[VOICES];
    if (voices.length === 0) return;
    const [track, { duration }] = [this.#track, this];
    for (const voice of voices) {
      if (voice !== track || !this.isLoading) voice.advance(dt * this.speed, duration, voice === track && this.loop);
    }
    if (track) this.#time.value = track.hasEnded ? 0 : track.time;
    if (voices.some(({ hasEnded }) => hasEnded)) this.#setVoices(voices.filter(({ hasEnded }) => !hasEnded));
    if (track?.hasEnded) this.emit('ended');
  }

  override onDestroy(): void {
    this.#setVoices([]);
    for (const end of this.#endings.splice(0)) end();
    super.onDestroy();
  }

  /** @internal */
  get [VOICES](): readonly Voice[] {
    return this.#voices.value;
  }

  /** @internal Null while another is loading. */
  get [BUFFER](): AudioBuffer | null {
    return this.isLoading ? null : this.#recording.buffer.value;
  }

  /** @internal Its time stands still, and so it is silent. */
  get [IS_HELD](): boolean {
    return !this.enabled || this.world.paused || this.speed * this.world.timeScale === 0;
  }

  get #track(): Voice | undefined {
    return this[VOICES].find(({ isShot }) => !isShot);
  }

  #seek(time: number): void {
    this.#time.value = time;
    if (this.isPlaying) this.#setVoices(this[VOICES].map((voice) => (voice.isShot ? voice : Voice.track(time))));
  }

  #setVoices(voices: readonly Voice[]): void {
    const { players } = soundscapeOf(this.world);
    this.#voices.value = this.isDestroyed ? [] : voices;
    if (this[VOICES].length > 0) players.add(this);
    else players.delete(this);
  }
}
