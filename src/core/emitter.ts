type Listener<Args extends unknown[]> = (...args: Args) => void;

/** Typed events. `Events` maps each name to the arguments that its listeners get. */
export class Emitter<Events extends Record<string, unknown[]>> {
  /** Each list is replaced, never changed, so that listeners can come and go during an `emit`. */
  private listeners: { [Name in keyof Events]?: { listener: Listener<Events[Name]>; once: boolean }[] } | null = null;

  /** Listens, and returns the function that stops that. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    return this.listen(name, listener, false);
  }

  /** Listens for the next one only. */
  once<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    return this.listen(name, listener, true);
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): void {
    if (this.listeners) this.listeners[name] = this.listeners[name]?.filter((entry) => entry.listener !== listener);
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    for (const entry of this.listeners?.[name] ?? []) {
      if (entry.once) {
        const current = this.listeners![name]!;
        // An earlier listener may have emitted again, and so spent this one.
        if (!current.includes(entry)) continue;
        this.listeners![name] = current.filter((other) => other !== entry);
      }
      try {
        entry.listener(...args);
      } catch (thrown) {
        this.listenerFailed(thrown);
      }
    }
  }

  /** A listener that throws does not keep the others from running. */
  protected listenerFailed(thrown: unknown): void {
    console.error(thrown);
  }

  private listen<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>, once: boolean): () => void {
    this.listeners ??= {};
    this.listeners[name] = [...(this.listeners[name] ?? []), { listener, once }];
    return () => this.off(name, listener);
  }
}
