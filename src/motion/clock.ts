import { batch } from '@preact/signals-core';
import { FastLane } from './fast-lane.js';

/** Whatever a clock moves. */
export interface Moving {
  /** Where it is in its clock's list, or -1. */
  slot: number;
  advance(dt: number): void;
  cancel(): unknown;
}

/** A root or a world: something whose updates can drive tweens. */
export interface ClockOwner {
  readonly timeScale: number;
}

export const clocks = new WeakMap<object, Clock>();

/** Steps motion. It has no timer: its owner tells it how much time has passed. */
export class Clock {
  /** Motion that is not essential jumps to its end. */
  isReduced = false;
  /** Its owner is gone, so what started on it now would never end. */
  isStopped = false;
  readonly lane = new FastLane();
  /** They take no steps, but must hear of a stop, or whatever awaits them would do so for ever. */
  readonly paused = new Set<Moving>();
  private readonly moving: (Moving | null)[] = [];
  private holes = 0;

  constructor(readonly report: (error: unknown) => void) {}

  get size(): number {
    return this.moving.length - this.holes;
  }

  add(item: Moving): void {
    if (item.slot < 0) item.slot = this.moving.push(item) - 1;
  }

  remove(item: Moving): void {
    if (item.slot < 0) return;
    this.lane.leave(item.slot);
    this.moving[item.slot] = null;
    item.slot = -1;
    this.holes++;
  }

  advance(dt: number): void {
    const { moving, lane, isReduced } = this;
    if (moving.length === 0) return;
    batch(() => {
      // What starts during a step gets its first time in the next.
      for (let i = 0, { length } = moving; i < length; i++)
        if (isReduced || !lane.advance(i, dt)) moving[i]?.advance(dt);
    });
    if (this.holes > 0) this.closeHoles();
  }

  /** Cancels all that it moves or has paused, for good. */
  stop(): void {
    this.isStopped = true;
    for (const item of this.moving) item?.cancel();
    for (const item of this.paused) item.cancel();
  }

  private closeHoles(): void {
    const { moving } = this;
    let length = 0;
    for (let slot = 0; slot < moving.length; slot++) {
      const item = moving[slot];
      if (!item) continue;
      this.lane.move(slot, length);
      moving[(item.slot = length++)] = item;
    }
    moving.length = length;
    this.holes = 0;
  }
}
