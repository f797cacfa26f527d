import { effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { AudioDevice, GRACE } from '../core/audio-device.js';
import { holdSound, soundFailed, type SoundSource } from '../core/sound-files.js';
import { Sounding } from '../core/sounding.js';

/** The sound behind `useSound`, on the page's device. */
export class InterfaceSound {
  private device: AudioDevice | null = null;
  private buffer: AudioBuffer | null = null;
  private isLoading = true;
  /** The milliseconds until which a `play` may wait for the device. Only the last call waits, so none pile up. */
  private deadline: number | null = null;
  private readonly soundings = new Set<Sounding>();

  constructor(
    private readonly settings: () => { volume: number; speed: number },
    private readonly report: (error: unknown) => void,
  ) {}

  play(): void {
    this.deadline = performance.now() + GRACE * 1000;
    this.startIfAble();
  }

  stop(): void {
    this.deadline = null;
    for (const sounding of this.soundings) sounding.stop();
  }

  /** Returns the function that undoes it. What is sounding then plays out, as the click that closes a menu should. */
  mount(source: ReadonlySignal<SoundSource | null>): (() => void) | undefined {
    const device = (this.device = AudioDevice.ofPage());
    if (!device) return;
    const endings = [
      device.hold(),
      effect(() => this.load(source.value)),
      device.isAwake.subscribe((isAwake) => isAwake && this.woke()),
    ];
    return () => endings.forEach((end) => end());
  }

  private load(wanted: SoundSource | null): (() => void) | void {
    if (typeof wanted !== 'string') return this.take(wanted);
    this.isLoading = true;
    const keepLast = (cause: unknown): void => {
      [this.isLoading, this.deadline] = [false, null];
      this.report(soundFailed('useSound', wanted, cause));
    };
    return holdSound(wanted, (buffer) => this.take(buffer), keepLast);
  }

  private take(buffer: AudioBuffer | null): void {
    [this.buffer, this.isLoading] = [buffer, false];
    this.startIfAble();
  }

  private woke(): void {
    if (this.deadline !== null && performance.now() > this.deadline) this.deadline = null;
    this.startIfAble();
  }

  private startIfAble(): void {
    const { device, buffer } = this;
    if (this.deadline === null || this.isLoading || !device?.isAwake.peek()) return;
    this.deadline = null;
    if (!buffer) return;
    try {
      const { volume, speed } = untracked(this.settings);
      const sounding = new Sounding(device, buffer, 0, {
        mix: { direct: volume, left: 0, right: 0 },
        rate: speed,
        loop: false,
      });
      this.soundings.add(sounding);
      sounding.onEnd = () => this.soundings.delete(sounding);
    } catch (thrown) {
      this.report(thrown);
    }
  }
}
