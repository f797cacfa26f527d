import type { ReadonlySignal } from '@preact/signals-core';
import { Clock } from './clock.js';

/** A root's two clocks: one that obeys its pause and time scale, and one that does not. */
export class RootClocks {
  readonly scaled: Clock;
  readonly real: Clock;
  timeScale = 1;
  paused = false;
  /** Whether the device asks for reduced motion. */
  reducedByDevice: () => boolean = () => false;

  /** `reducedByOption` wins over the device, unless it is null. */
  constructor(
    report: (error: unknown) => void,
    private readonly reducedByOption: ReadonlySignal<boolean | null>,
  ) {
    this.scaled = new Clock(report);
    this.real = new Clock(report);
  }

  get size(): number {
    return this.scaled.size + this.real.size;
  }

  get isReduced(): boolean {
    return this.reducedByOption.peek() ?? this.reducedByDevice();
  }

  advance(dt: number): void {
    if (this.size > 0) this.scaled.isReduced = this.real.isReduced = this.isReduced;
    if (!this.paused && this.timeScale > 0) this.scaled.advance(dt * this.timeScale);
    this.real.advance(dt);
  }

  /** Cancels all that moves, so that nothing waits for ever on a root that is gone. */
  stop(): void {
    this.scaled.stop();
    this.real.stop();
  }
}
