/** Hands on results in the order they were begun, though a schema may take its time over one. */
export class Inbox {
  /** How many are waiting. */
  size = 0;
  private last: Promise<void> = Promise.resolve();

  /** Neither function may throw or reject. `produce` waits its turn too, since it reads what the earlier ones change. */
  add<T>(produce: () => T | Promise<T>, take: (result: T) => void): void {
    if (this.size > 0) return this.wait(this.last.then(produce), take);
    const result = produce();
    if (result instanceof Promise) this.wait(result, take);
    else take(result);
  }

  private wait<T>(result: Promise<T>, take: (result: T) => void): void {
    this.size++;
    this.last = result.then((settled) => {
      take(settled);
      this.size--;
    });
  }
}
