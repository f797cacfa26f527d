import { ownerFor, runAs, type Owner } from './owner.js';

interface Timer {
  at: number;
  readonly interval: number | null;
  readonly owner: Owner | null;
  /** Null once it has been cancelled. */
  callback: (() => unknown) | null;
  cancel(): void;
}

/** Sixty steps of 1/60 add up to a hair less than a second. */
export const TIME_SLACK = 1e-9;

/** Callbacks that wait for a world's time. */
export class Timers {
  /** The next one is last. */
  private readonly queue: Timer[] = [];
  /** Those that were set since the last advance. They never fire in it, so that `after(0)` cannot loop. */
  private fresh: Timer[] = [];

  constructor(private readonly fail: (thrown: unknown) => void) {}

  add(at: number, interval: number | null, callback: () => unknown, target: object | null | undefined): () => void {
    const owner = ownerFor(target);
    const timer: Timer = {
      at,
      interval,
      owner,
      callback: callback.bind(target),
      cancel: () => void (timer.callback = null),
    };
    if (owner) timer.cancel = owner.hold(timer.cancel);
    this.fresh.push(timer);
    return timer.cancel;
  }

  /** Fires what is due, earliest first, and a repeating timer once for each interval that has passed. */
  advanceTo(time: number): void {
    const { queue, fresh } = this;
    if (fresh.length > 0) this.fresh = [];
    for (const timer of fresh) if (timer.callback) this.enqueue(timer);
    while (queue.length > 0 && queue.at(-1)!.at <= time + TIME_SLACK) {
      const timer = queue.pop()!;
      const { callback, interval } = timer;
      if (!callback) continue;
      if (interval === null) timer.cancel();
      else this.enqueue(Object.assign(timer, { at: timer.at + interval }));
      runAs(timer.owner, callback, this.fail);
    }
  }

  clear(): void {
    for (const timer of [...this.queue.splice(0), ...this.fresh.splice(0)]) timer.cancel();
  }

  private enqueue(timer: Timer): void {
    const { queue } = this;
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (queue[middle].at > timer.at) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, timer);
  }
}
