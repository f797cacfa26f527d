import { untracked } from '@preact/signals-core';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { ownerFor, runAs, type Owner } from './owner.js';

/** Maps each event's name to the arguments that its listeners get. */
export type EventMap<Events> = { [Name in keyof Events]: unknown[] };

interface Listening {
  readonly listener: (...args: never) => unknown;
  readonly target: object | null | undefined;
  readonly owner: Owner | null;
  readonly once: boolean;
  stop(): void;
}

/** The method by which an emitter reports what a callback threw. */
export const FAIL = Symbol('fail');
// As symbols, these leave every name free for a component's own members.
export const EMIT_AND_WAIT = Symbol('emit and wait');
export const IS_HEARD = Symbol('is heard');
export const LISTENED = Symbol('listened');

/** The events of a world, an object or a component. */
export abstract class EventSource<Events extends EventMap<Events>> {
  /** Never set: it lets `useEvent` infer the events. */
  declare readonly '~events'?: Events;
  #listeners: Map<PropertyKey, Set<Listening>> | null = null;

  /**
   * Listens, and returns the function that stops that. `target` is the listener's `this`. A listener ends with its
   * target, if that is a component, or with no target with the component that added it. `null` makes it nobody's.
   */
  on<Name extends keyof Events>(
    name: Name,
    listener: (...args: Events[Name]) => unknown,
    target?: object | null,
  ): () => void {
    return this.#listen(name, listener, target, false);
  }

  /** Listens for the next one only. */
  once<Name extends keyof Events>(
    name: Name,
    listener: (...args: Events[Name]) => unknown,
    target?: object | null,
  ): () => void {
    return this.#listen(name, listener, target, true);
  }

  /** Stops an event's listeners: all of them, or those with this function, or with this target. */
  off<Name extends keyof Events>(
    name: Name,
    listener?: ((...args: Events[Name]) => unknown) | null,
    target?: object,
  ): void;
  /** Stops every listener that has this target, or with none every listener. */
  off(target?: object): void;
  off(name?: PropertyKey | object, listener?: Listening['listener'] | null, target?: object): void {
    const isNamed = name !== undefined && typeof name !== 'object';
    const whose = isNamed ? target : name;
    const owner = whose && ownerFor(whose);
    for (const listenings of isNamed ? [this.#listeners?.get(name)] : (this.#listeners?.values() ?? [])) {
      for (const each of listenings ?? []) {
        const isWhose = !whose || each.target === whose || (owner !== null && each.owner === owner);
        if (isWhose && (!listener || each.listener === listener)) each.stop();
      }
    }
  }

  /** Calls the listeners in the order they came. One that throws is reported, and the rest still run. */
  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    this.#call(name, args, null);
  }

  /** @internal The same, and resolves when every promise that a listener returned has settled. */
  [EMIT_AND_WAIT]<Name extends keyof Events>(name: Name, ...args: Events[Name]): Promise<unknown> {
    const results: unknown[] = [];
    this.#call(name, args, results);
    return Promise.allSettled(results);
  }

  /** @internal */
  [IS_HEARD](name: PropertyKey): boolean {
    return this.#listeners?.has(name) === true;
  }

  /** @internal Called when a listener has been added. */
  [LISTENED]?(name: PropertyKey): void;

  #call(name: PropertyKey, args: unknown[], results: unknown[] | null): void {
    const listenings = this.#listeners?.get(name);
    if (!listenings?.size) return;
    const fail = (thrown: unknown): void => this[FAIL](`a listener for ${quote(name)}`, thrown);
    untracked(() => {
      for (const each of [...listenings]) {
        if (!listenings.has(each)) continue;
        if (each.once) each.stop();
        const result = runAs(each.owner, () => each.listener.apply(each.target, args as never), fail);
        results?.push(result);
      }
    });
  }

  /** @internal */
  [FAIL](_what: string, thrown: unknown): void {
    console.error(thrown);
  }

  #listen(name: PropertyKey, listener: Listening['listener'], target: Listening['target'], once: boolean): () => void {
    if (typeof listener !== 'function') {
      throw new HudError(
        'bad-argument',
        once ? 'once' : 'on',
        `the listener for ${quote(name)} must be a function; got ${quote(listener)}`,
      );
    }
    const listeners = (this.#listeners ??= new Map());
    const listenings = listeners.get(name) ?? new Set<Listening>();
    listeners.set(name, listenings);
    const stop = (): void => {
      // A game may make up names without end, such as one for each reply.
      if (listenings.delete(listening) && listenings.size === 0) listeners.delete(name);
    };
    const owner = ownerFor(target);
    const listening: Listening = { listener, target, owner, once, stop };
    listenings.add(listening);
    if (owner) listening.stop = owner.hold(listening.stop);
    this[LISTENED]?.(name);
    return listening.stop;
  }
}
