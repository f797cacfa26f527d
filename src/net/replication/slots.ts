import { sameValue } from '../../core/same-value.js';
import type { Component } from '../../world/component.js';
import { FAIL } from '../../world/events.js';
import type { GameObject } from '../../world/game-object.js';
import { LIFE, runAs } from '../../world/owner.js';
import type { PropertyOptions } from '../../world/properties.js';
import type { Pointer } from './pointers.js';

/** Where one of the server's values goes on a replica. */
export interface Slot {
  /** What was there before the server first set it. */
  readonly initial: unknown;
  pointer?: Pointer;
  set(value: unknown, notices: (() => void)[]): void;
}

export class AttributeSlot implements Slot {
  readonly initial = undefined;

  constructor(
    private readonly object: GameObject,
    private readonly name: string,
  ) {}

  set(value: unknown): void {
    if (!sameValue(value, this.object.getAttribute(this.name))) this.object.setAttribute(this.name, value);
  }
}

export class PropertySlot implements Slot {
  readonly initial: unknown;
  /** What the server last set. One property may set another, as health does the state, and that is still news. */
  private heard: unknown;

  constructor(
    private readonly component: Component,
    private readonly name: string,
    private readonly mirror: PropertyOptions['mirror'],
  ) {
    this.initial = this.heard = this.run('reading', () => Reflect.get(component, name));
  }

  set(value: unknown, notices: (() => void)[]): void {
    const { component, name, heard: old, mirror } = this;
    this.heard = value;
    if (component.onReplicated && !sameValue(value, old)) {
      notices.push(() => this.run('onReplicated for', () => component.onReplicated!(name, value, old)));
    }
    this.run('replicating', () => {
      if (sameValue(value, Reflect.get(component, name))) return;
      if (mirror) mirror(component, value as never);
      else (component as unknown as Record<string, unknown>)[name] = value;
    });
  }

  private run(doing: string, call: () => unknown): unknown {
    const { component, name } = this;
    if (!component.isDestroyed)
      return runAs(component[LIFE], call, (thrown) => component[FAIL](`${doing} ${name}`, thrown));
  }
}
