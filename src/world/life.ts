import { signal, untracked } from '@preact/signals-core';
import type { Component } from './component.js';
import { FAIL } from './events.js';
import { DETACH, SCHEDULE } from './member-keys.js';
import { Owner, runAs } from './owner.js';

type Moment = 'onLoad' | 'onEnable' | 'start' | 'onDisable' | 'onDestroy';

let made = 0;

/** Where a component is in its life cycle. Steps read the plain fields, and users the signals. */
export class Life extends Owner {
  /** Breaks ties of weight. */
  readonly order = made++;
  weight = 0;
  readonly enabled = signal(true);
  readonly destroyed = signal(false);
  /** The props that it was added with. */
  props: object | undefined;
  /** Each step calls it. */
  runs = false;
  /** The per-step methods that have thrown, and been reported. */
  failed: string[] | null = null;
  private wantsUpdates = true;
  private isLoaded = false;
  /** `onEnable` was called last, and not `onDisable`. */
  private isOn = false;
  private hasStarted = false;

  constructor(readonly component: Component) {
    super();
  }

  get updates(): boolean {
    return this.wantsUpdates;
  }

  set updates(updates: boolean) {
    this.wantsUpdates = updates;
    this.sync();
  }

  load(): void {
    if (this.destroyed.peek()) return;
    this.call('onLoad');
    this.isLoaded = true;
    this.sync();
  }

  /** Tells whether it has started now. One that is disabled waits until it is enabled again. */
  start(): boolean {
    if (this.hasStarted || !this.isOn) return false;
    this.hasStarted = true;
    this.call('start');
    this.sync();
    return true;
  }

  /** Calls `onEnable` or `onDisable` if either is due, so that the two always alternate. */
  sync(): void {
    const isWanted = this.isLoaded && this.enabled.peek() && !this.destroyed.peek();
    this.runs = isWanted && this.hasStarted && this.wantsUpdates;
    if (isWanted === this.isOn) return;
    this.isOn = isWanted;
    if (isWanted && !this.hasStarted) this.component.world[SCHEDULE].add(this);
    this.call(isWanted ? 'onEnable' : 'onDisable');
  }

  destroy(): void {
    if (this.destroyed.peek()) return;
    this.destroyed.value = true;
    this.sync();
    this.call('onDestroy');
    this.release();
    const { component } = this;
    component.off();
    component.object[DETACH](component);
    component.world[SCHEDULE].changed(component);
  }

  private call(moment: Moment): void {
    const { component } = this;
    if (!component[moment]) return;
    untracked(() =>
      runAs(
        this,
        () => component[moment]!(),
        (thrown) => component[FAIL](moment, thrown),
      ),
    );
  }
}
