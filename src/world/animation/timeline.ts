import { signal } from '@preact/signals-core';
import { HudError } from '../../core/errors.js';
import { TIME_SLACK } from '../../core/time.js';
import type { AnimationTrack } from './track.js';

/** How many events may come with no time between them, so that a listener that rewinds cannot hang the step. */
const MOST_AT_ONCE = 1000;

/** The tracks that play or fade out, and the time that they share. */
export class Timeline {
  readonly tracks = signal<readonly AnimationTrack[]>(Object.freeze([]));

  has(track: AnimationTrack): boolean {
    return this.tracks.peek().includes(track);
  }

  add(track: AnimationTrack): void {
    if (!this.has(track)) this.tracks.value = Object.freeze([...this.tracks.peek(), track]);
  }

  delete(track: AnimationTrack): boolean {
    if (!this.has(track)) return false;
    this.tracks.value = Object.freeze(this.tracks.peek().filter((other) => other !== track));
    return true;
  }

  /**
   * Takes all tracks together from one event to the next. So events come in order of time, and what a listener plays
   * or changes gets just the rest of the step, however long that is.
   */
  advance(dt: number): void {
    let left = dt;
    let atOnce = 0;
    for (let next = this.next(); next && next.wait <= left + TIME_SLACK; next = this.next()) {
      const { wait } = next;
      atOnce = wait > TIME_SLACK ? 0 : atOnce + 1;
      if (atOnce > MOST_AT_ONCE) {
        next.stop(0);
        throw new HudError(
          'bad-argument',
          next.path,
          `a listener keeps sending it back to ${next.time}, so it was stopped`,
        );
      }
      this.pass(Math.min(wait, left));
      // What rounding leaves would carry a track just past the marker that the step ends on.
      left = left - wait > TIME_SLACK ? left - wait : 0;
      next.arrive();
    }
    this.pass(left);
  }

  /** Whose event comes first. Rounding must not decide a tie. */
  private next(): AnimationTrack | null {
    let next: AnimationTrack | null = null;
    let least = Infinity;
    for (const track of this.tracks.peek()) {
      const { wait } = track;
      if (wait >= least - TIME_SLACK) continue;
      next = track;
      least = wait;
    }
    return next;
  }

  private pass(dt: number): void {
    if (dt > 0) for (const track of this.tracks.peek()) track.pass(dt);
  }
}
