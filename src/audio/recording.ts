import { computed, effect, signal } from '@preact/signals-core';
import { hasWebAudio } from '../core/audio-device.js';
import { holdSound, type SoundSource } from '../core/sound-files.js';
import { currentLocalizer } from '../locale/current.js';
import { change } from '../world/change.js';

interface RecordingOwner {
  /** `isAnother` is `false` for the same `src` in another locale. */
  loaded(isAnother: boolean): void;
  failed(url: string, cause: unknown): void;
}

/** The samples of a player's `src` in the current locale. Those that it has stay until others have loaded. */
export class Recording {
  readonly src = signal<SoundSource | null>(null);
  readonly buffer = signal<AudioBuffer | null>(null);
  private readonly wanted = computed(() => {
    const src = this.src.value;
    return typeof src === 'string' ? (currentLocalizer.value?.asset(src) ?? src) : src;
  });
  /** What was last wanted, and has either loaded or failed. */
  private readonly settled = signal<SoundSource | null>(null);
  /** The `src` that `buffer` is of. */
  private goodSrc: SoundSource | null = null;
  /** Lets go of the file that `buffer` is from. */
  private letGo: (() => void) | null = null;

  constructor(private readonly owner: RecordingOwner) {}

  get isLoading(): boolean {
    return this.wanted.value !== this.settled.value;
  }

  /** Follows `src` and the locale, and returns the function that ends that. */
  follow(): () => void {
    const stop = effect(() => {
      const wanted = this.wanted.value;
      return change(() => this.load(wanted));
    });
    return () => {
      stop();
      this.letGo?.();
      this.settled.value = this.wanted.peek();
    };
  }

  /** Returns what calls the loading off. */
  private load(wanted: SoundSource | null): (() => void) | void {
    if (typeof wanted !== 'string') return this.take(wanted, wanted);
    if (!hasWebAudio()) return this.take(wanted, null);
    return holdSound(
      wanted,
      (buffer) => change(() => this.take(wanted, buffer)),
      (cause) => this.fail(wanted, cause),
    );
  }

  private take(wanted: SoundSource | null, buffer: AudioBuffer | null): void {
    // A hold of its own outlasts the next load, so that going back after a failure fetches nothing.
    const letGoOfLast = this.letGo;
    this.letGo = buffer && typeof wanted === 'string' ? holdSound(wanted) : null;
    letGoOfLast?.();
    const isAnother = this.src.peek() !== this.goodSrc;
    this.goodSrc = this.src.peek();
    this.buffer.value = buffer;
    this.settled.value = wanted;
    this.owner.loaded(isAnother);
  }

  private fail(url: string, cause: unknown): void {
    change(() => {
      this.settled.value = url;
      if (this.goodSrc !== null) this.src.value = this.goodSrc;
      this.owner.failed(url, cause);
    });
  }
}
