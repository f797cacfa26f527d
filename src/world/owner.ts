/** Holds what must end when a component is destroyed: its listeners and timers. */
export class Owner {
  isReleased = false;
  private endings: Set<() => void> | null = null;

  /** Returns the function that ends it early. */
  hold(end: () => void): () => void {
    const endEarly = (): void => {
      this.endings?.delete(endEarly);
      end();
    };
    if (this.isReleased) end();
    else (this.endings ??= new Set()).add(endEarly);
    return endEarly;
  }

  release(): void {
    this.isReleased = true;
    for (const end of this.endings ?? []) end();
  }
}

/** Where a component keeps its `Owner`. A symbol leaves every name free for the user's own fields. */
export const LIFE = Symbol('life');

/** The owner of the component whose code is running. */
export const running: { owner: Owner | null } = { owner: null };

/** Who owns a listener or a timer: its target, if that is a component, or with no target the component that is running. */
export function ownerFor(target: object | null | undefined): Owner | null {
  return target === undefined ? running.owner : ((target as { [LIFE]?: Owner } | null)?.[LIFE] ?? null);
}

/** Runs a user's callback on behalf of its owner, and hands what it throws, now or as a promise, to `fail`. */
export function runAs(owner: Owner | null, callback: () => unknown, fail: (thrown: unknown) => void): unknown {
  const outer = running.owner;
  running.owner = owner;
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(fail);
    return result;
  } catch (thrown) {
    fail(thrown);
  } finally {
    running.owner = outer;
  }
}
