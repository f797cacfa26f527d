import { signal } from '@preact/signals-core';

/** A set whose readers follow it as they would a signal. Adding and deleting take constant time. */
export class WatchedSet<T> {
  private readonly items = new Set<T>();
  private readonly version = signal(0);
  private list: readonly T[] | null = null;

  /** A frozen list, which is the same one until the set changes. */
  get values(): readonly T[] {
    void this.version.value;
    return (this.list ??= Object.freeze([...this.items]));
  }

  /** Copies nothing, so the set must not change meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    void this.version.value;
    return this.items.values();
  }

  /** Reading it follows nothing. */
  get isEmpty(): boolean {
    return this.items.size === 0;
  }

  has(item: T): boolean {
    void this.version.value;
    return this.items.has(item);
  }

  /** Tells whether it was new. */
  add(item: T): boolean {
    if (this.items.has(item)) return false;
    this.items.add(item);
    return this.changed();
  }

  /** Tells whether it was there. */
  delete(item: T): boolean {
    return this.items.delete(item) && this.changed();
  }

  private changed(): true {
    this.list = null;
    this.version.value = this.version.peek() + 1;
    return true;
  }
}
