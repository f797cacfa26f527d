import { signal, type Signal } from '@preact/signals-core';

/** A reactive number that goes to its goal at an even speed. */
export class Ramp {
  /** The seconds until it arrives. */
  left = 0;
  private readonly now: Signal<number>;

  constructor(private goal: number) {
    this.now = signal(goal);
  }

  get value(): number {
    return this.now.value;
  }

  head(goal: number, seconds: number): void {
    this.goal = goal;
    this.left = seconds;
    if (seconds === 0) this.now.value = goal;
  }

  pass(dt: number): void {
    const { goal, left, now } = this;
    if (left === 0) return;
    this.left = Math.max(0, left - dt);
    now.value = this.left === 0 ? goal : now.peek() + ((goal - now.peek()) * dt) / left;
  }
}
