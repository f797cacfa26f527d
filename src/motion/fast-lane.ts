import type { Curve } from './easing.js';
import type { NumberTrack } from './subject.js';

export const MAX_LANE_TRACKS = 4;

// A row of numbers: these four, and then a start and a distance for each track.
const TIME = 0;
const UNTIL = 1;
const ORIGIN = 2;
const WAY = 3;
const NUMBERS = 4 + 2 * MAX_LANE_TRACKS;
// A row of references: the curve, the target, and then the keys, which end at the first null.
const REFERENCES = 2 + MAX_LANE_TRACKS;

/** The stretch of a tween's time in which it only goes one way. */
export interface Stretch {
  /** The time at which that way has a share of 0, and at which the stretch ends. */
  readonly origin: number;
  readonly until: number;
  /** The seconds from there to a share of 1. It is negative on the way back. */
  readonly way: number;
}

/**
 * Steps tweens of plain numbers from flat arrays, a row for each slot of a clock, for as long as nothing happens to
 * them but the passing of time. With thousands of tweens, visiting their objects costs more than moving them.
 */
export class FastLane {
  private numbers = new Float64Array(0);
  private readonly references: unknown[] = [];

  has(slot: number): boolean {
    return slot * REFERENCES < this.references.length && this.references[slot * REFERENCES] !== null;
  }

  timeOf(slot: number): number {
    return this.numbers[slot * NUMBERS + TIME];
  }

  enter(slot: number, time: number, stretch: Stretch, curve: Curve, tracks: readonly NumberTrack[]): void {
    const { references } = this;
    if ((slot + 1) * NUMBERS > this.numbers.length) {
      const numbers = new Float64Array((slot + 1) * NUMBERS * 2);
      numbers.set(this.numbers);
      this.numbers = numbers;
    }
    while (references.length < (slot + 1) * REFERENCES) references.push(null);
    const { numbers } = this;
    const at = slot * NUMBERS;
    numbers[at + TIME] = time;
    numbers[at + UNTIL] = stretch.until;
    numbers[at + ORIGIN] = stretch.origin;
    numbers[at + WAY] = stretch.way;
    references[slot * REFERENCES] = curve;
    references[slot * REFERENCES + 1] = tracks[0].target;
    tracks.forEach(({ key, from, to }, i) => {
      references[slot * REFERENCES + 2 + i] = key;
      numbers[at + 4 + 2 * i] = from;
      numbers[at + 5 + 2 * i] = to - from;
    });
  }

  leave(slot: number): void {
    if (this.has(slot)) this.references.fill(null, slot * REFERENCES, (slot + 1) * REFERENCES);
  }

  /** Follows a tween to an earlier slot, which is free. */
  move(from: number, to: number): void {
    if (from === to || !this.has(from)) return;
    this.numbers.copyWithin(to * NUMBERS, from * NUMBERS, (from + 1) * NUMBERS);
    for (let i = 0; i < REFERENCES; i++) this.references[to * REFERENCES + i] = this.references[from * REFERENCES + i];
    this.leave(from);
  }

  /** Steps a slot, and tells whether it could. If not, the tween must take that step itself. */
  advance(slot: number, dt: number): boolean {
    const { numbers, references } = this;
    const at = slot * NUMBERS;
    const first = slot * REFERENCES;
    if (!this.has(slot)) return false;
    const time = numbers[at + TIME] + dt;
    if (time >= numbers[at + UNTIL]) return false;
    const target = references[first + 1] as Record<string, number>;
    try {
      const eased = (references[first] as Curve)((time - numbers[at + ORIGIN]) / numbers[at + WAY]);
      for (let i = 0; i < MAX_LANE_TRACKS && references[first + 2 + i] !== null; i++) {
        target[references[first + 2 + i] as string] = numbers[at + 4 + 2 * i] + numbers[at + 5 + 2 * i] * eased;
      }
    } catch {
      // The tween meets the same failure in its own step, and reports it.
      return false;
    }
    numbers[at + TIME] = time;
    return true;
  }
}
