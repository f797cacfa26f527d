import { settingsOf, SLOW_SETTERS, type Setting, type Values } from './gl-settings.js';

interface Entry {
  readonly setting: Setting;
  /** What Pixi believes that the context has. */
  ours: Values;
  /** What the game set, or null until it is read. */
  theirs: Values | null;
  /** What the context has, while it is borrowed. */
  actual: Values | null;
  /** Whether `theirs` is kept up to date between borrowings. */
  readonly isWatched: boolean;
}

const same = (a: Values, b: Values): boolean => a.every((value, i) => value === b[i]);

/** Keeps two states for one context: the game's, which is in force, and Pixi's, which is only while Pixi works. */
export class GlGuard {
  /** The texture unit that Pixi believes to be active. */
  unit = 0;
  private readonly entries = new Map<string, Entry>();
  /** While the context is borrowed: those that Pixi has set since `apply`. */
  private readonly changed: Entry[] = [];
  private depth = 0;
  private isBorrowed = false;
  private theirUnit = 0;
  private actualUnit = 0;
  private readonly unwatchers: (() => void)[] = [];

  /** With `watch`, it notes the game's calls to the slow setters, so that it reads each of those settings only once. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly watch: boolean,
  ) {
    this.reset();
    if (watch) for (const name of Object.keys(SLOW_SETTERS)) this.watchCalls(name);
  }

  /** Forgets both states, as a restored context has. */
  reset(): void {
    this.unit = 0;
    this.entries.clear();
    for (const [key, setting] of settingsOf(this.gl)) this.add(key, setting);
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  add(key: string, setting: Setting): void {
    const isWatched = this.watch && key.split(' ')[0] in SLOW_SETTERS;
    const entry = { setting, ours: setting.initial, theirs: null, actual: null, isWatched };
    this.entries.set(key, entry);
    if (this.isBorrowed) this.changed.push(entry);
  }

  /** Changes Pixi's state. The context hears of it in `apply`. */
  readonly set = (key: string, values: Values): void => {
    const entry = this.entries.get(key);
    if (!entry) return;
    entry.ours = values;
    if (this.isBorrowed) this.changed.push(entry);
  };

  /** Unbinds an object that Pixi deletes. */
  forget(object: unknown): void {
    for (const [key, { ours, setting }] of this.entries) if (ours[0] === object) this.set(key, setting.initial);
  }

  /** Runs `work`, and then puts the game's state back, if anything in it called `apply`. */
  run<T>(work: () => T): T {
    this.depth++;
    try {
      return work();
    } finally {
      if (--this.depth === 0 && this.isBorrowed) this.giveBack();
    }
  }

  /** Puts Pixi's state in force, until the outermost `run` ends. */
  apply(): void {
    const { gl, changed } = this;
    if (!this.isBorrowed) {
      if (gl.isContextLost()) return;
      this.isBorrowed = true;
      this.actualUnit = this.theirUnit = (gl.getParameter(gl.ACTIVE_TEXTURE) as number) - gl.TEXTURE0;
      changed.push(...this.entries.values());
    }
    for (const entry of changed) {
      if (!entry.theirs) {
        this.activate(entry.setting.unit);
        entry.theirs = entry.setting.read();
      }
      entry.actual ??= entry.theirs;
      this.write(entry, entry.ours);
    }
    changed.length = 0;
    this.activate(this.unit);
  }

  destroy(): void {
    for (const unwatch of this.unwatchers) unwatch();
  }

  private giveBack(): void {
    for (const entry of this.entries.values()) {
      if (entry.actual) this.write(entry, entry.theirs!);
      entry.actual = null;
      if (!entry.isWatched) entry.theirs = null;
    }
    this.activate(this.theirUnit);
    this.changed.length = 0;
    this.isBorrowed = false;
  }

  private write(entry: Entry, values: Values): void {
    if (same(values, entry.actual!)) return;
    this.activate(entry.setting.unit);
    entry.setting.write((entry.actual = values));
  }

  private activate(unit: number | undefined): void {
    if (unit !== undefined && unit !== this.actualUnit)
      this.gl.activeTexture(this.gl.TEXTURE0 + (this.actualUnit = unit));
  }

  private readonly note = (key: string, values: Values): void => {
    const entry = this.entries.get(key);
    if (entry) entry.theirs = values;
  };

  private watchCalls(name: string): void {
    const methods = this.gl as unknown as Record<string, (...args: unknown[]) => void>;
    const [original, wasOwn, setter] = [methods[name], Object.hasOwn(methods, name), SLOW_SETTERS[name]];
    const watcher = (methods[name] = (...args): void => {
      original.apply(methods, args);
      if (!this.isBorrowed) setter(this.note, args);
    });
    this.unwatchers.push(() => {
      // A debugger that has wrapped it since goes on calling it, which does no harm.
      if (methods[name] !== watcher) return;
      if (wasOwn) methods[name] = original;
      else Reflect.deleteProperty(methods, name);
    });
  }
}
