import { signal } from '@preact/signals-core';
import type { Cue, ParsedClip } from './clip.js';

/** A place in a clip. While it plays it halts at each cue and at the clip's edge, so that no step can skip one. */
export class Playhead {
  readonly time = signal(0);
  /** The cue at exactly this time, if there is one, has had its turn. */
  private isSpent = false;

  constructor(private readonly clip: ParsedClip) {}

  /** Goes there without passing what lies between. */
  seek(time: number): void {
    this.time.value = time;
    this.isSpent = false;
  }

  /** Goes to that time, brought into the clip by wrapping or by clamping. */
  seekWithin(time: number, loops: boolean): void {
    const { duration } = this.clip;
    if (time >= 0 && time <= duration) this.seek(time);
    else this.seek(loops ? ((time % duration) + duration) % duration : time < 0 ? 0 : duration);
  }

  /** The next cue in the direction of `speed`, or null if the edge comes first. */
  nextCue(speed: number): Cue | null {
    const { cues } = this.clip;
    const time = this.time.peek();
    for (let i = 0; i < cues.length; i++) {
      const cue = cues[speed < 0 ? cues.length - 1 - i : i];
      if (cue.time === time ? !this.isSpent : cue.time < time === speed < 0) return cue;
    }
    return null;
  }

  nextHalt(speed: number): number {
    return this.nextCue(speed)?.time ?? (speed < 0 ? 0 : this.clip.duration);
  }

  /** Moves by that much of the clip's time, but not past the next halt. */
  move(distance: number): void {
    const from = this.time.peek();
    const to = (distance < 0 ? Math.max : Math.min)(this.nextHalt(distance), from + distance);
    if (to !== from) this.seek(to);
  }

  /** Goes to the next halt, and returns its cue, or null at the edge. */
  arrive(speed: number): Cue | null {
    const cue = this.nextCue(speed);
    this.time.value = this.nextHalt(speed);
    this.isSpent = true;
    return cue;
  }
}
