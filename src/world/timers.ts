import { TIME_SLACK } from '../core/time.js';
import { ownerFor, runAs, type Owner } from './owner.js';

interface Timer {
  at: number;
  /** Breaks ties of time. */
  order: number;
  /** Its index in the heap, or -1. */
  place: number;
  readonly interval: number | null;
  readonly owner: Owner | null;
  readonly callback: () => unknown;
  cancel(): void;
}

const isBefore = (a: Timer, b: Timer): boolean => a.at < b.at || (a.at === b.at && a.order < b.order);

/** Callbacks that wait for a world's time. */
export class Timers {
  /** A binary heap, with the next one first. */
  private readonly heap: Timer[] = [];
  /** Those that were set since the last advance. They never fire in it, so that `after(0)` cannot loop. */
  private readonly fresh = new Set<Timer>();
  private enqueued = 0;

  constructor(private readonly fail: (thrown: unknown) => void) {}

  add(at: number, interval: number | null, callback: () => unknown, target: object | null | undefined): () => void {
    const owner = ownerFor(target);
    const cancel = (): void => this.remove(timer);
    const timer: Timer = { at, order: 0, place: -1, interval, owner, callback: callback.bind(target), cancel };
    this.fresh.add(timer);
    if (owner) timer.cancel = owner.hold(cancel);
    return timer.cancel;
  }

  /** Fires what is due, earliest first, and a repeating timer once for each interval that has passed. */
  advanceTo(time: number): void {
    const { heap, fresh } = this;
    if (fresh.size > 0) {
      for (const timer of fresh) this.enqueue(timer, heap.length);
      fresh.clear();
    }
    while (heap.length > 0 && heap[0].at <= time + TIME_SLACK) {
      const timer = heap[0];
      if (timer.interval === null) timer.cancel();
      else this.enqueue(Object.assign(timer, { at: timer.at + timer.interval }), 0);
      runAs(timer.owner, timer.callback, this.fail);
    }
  }

  clear(): void {
    for (const timer of [...this.heap, ...this.fresh]) timer.cancel();
  }

  private enqueue(timer: Timer, place: number): void {
    timer.order = this.enqueued++;
    this.settle(timer, place);
  }

  private remove(timer: Timer): void {
    if (timer.place < 0) return void this.fresh.delete(timer);
    const last = this.heap.pop()!;
    if (last !== timer) this.settle(last, timer.place);
    timer.place = -1;
  }

  /** Puts a timer into the heap, as far up or down from `place` as it belongs. */
  private settle(timer: Timer, place: number): void {
    const { heap } = this;
    const swapWith = (other: number): void => {
      (heap[place] = heap[other]).place = place;
      place = other;
    };
    while (place > 0 && isBefore(timer, heap[(place - 1) >> 1])) swapWith((place - 1) >> 1);
    for (let child; (child = 2 * place + 1) < heap.length; swapWith(child)) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], timer)) break;
    }
    (heap[place] = timer).place = place;
  }
}
