import { DEVELOPMENT } from '../../core/development.js';
import { quote } from '../../core/quote.js';
import { sameValue } from '../../core/same-value.js';
import { construct, type Component } from '../../world/component.js';
import { FAIL } from '../../world/events.js';
import type { GameObject } from '../../world/game-object.js';
import { LIFE, runAs } from '../../world/owner.js';
import { propertiesOf } from '../../world/properties.js';
import { registeredClassOf } from '../../world/registry.js';
import { decode, type References } from '../codec.js';
import { ATTRIBUTE, COMPONENT } from './fields.js';
import type { Transform } from './glides.js';
import type { Pointer, Pointers } from './pointers.js';

const warnedOf = new Set<string>();

function warnOnce(what: string): void {
  if (!DEVELOPMENT || warnedOf.has(what)) return;
  warnedOf.add(what);
  console.warn(`hudframe: the server replicates ${what}, whose class this client has not imported and registered.`);
}

const isUndefined = (encoded: unknown): boolean => (encoded as { $?: unknown } | null)?.$ === 'undefined';

/** A client's copy of one object. */
export class Replica {
  /** By the server's id. */
  readonly components = new Map<number, Component>();
  /** The last that the server sent. The object may still be on its way there. */
  transform: Transform;
  private readonly pointing = new Map<string, Pointer>();
  /** What each property was before the server first set it. */
  private readonly defaults = new Map<string, unknown>();
  /** What the server last set it to. */
  private readonly heard = new Map<string, unknown>();

  constructor(
    readonly object: GameObject,
    private readonly references: References,
    private readonly pointers: Pointers,
  ) {
    const { position, orientation, scale } = object;
    this.transform = { position, orientation, scale };
  }

  /** Makes the components that the fields name. They have yet to be attached and loaded. */
  addComponents(fields: Readonly<Record<string, unknown>>, made: Component[]): void {
    for (const key in fields) {
      const id = key[0] === COMPONENT ? Number(key.slice(1)) : NaN;
      if (key.includes('.') || Number.isNaN(id) || this.components.has(id)) continue;
      const name = fields[key] as string;
      const type = registeredClassOf(name);
      try {
        if (type) made.push(this.components.set(id, construct(this.object, type)).get(id)!);
      } catch (thrown) {
        this.object[FAIL](`the constructor of ${name}`, thrown);
      }
      if (!type) warnOnce(quote(name));
    }
  }

  /** Undoes all that the server has set and that is not among these fields. */
  keepOnly(fields: Readonly<Record<string, unknown>>, notices: (() => void)[]): void {
    for (const [id, component] of this.components) {
      if (`${COMPONENT}${id}` in fields) continue;
      this.components.delete(id);
      component.destroy();
    }
    for (const [key, initial] of this.defaults) {
      if (key in fields) continue;
      this.set(key, initial, notices);
      this.pointers.delete(this.pointing.get(key));
      for (const map of [this.defaults, this.heard, this.pointing]) map.delete(key);
    }
  }

  /** Sets an attribute or a property. `notices` gets the call of `onReplicated`, which waits for the whole batch. */
  write(key: string, encoded: unknown, notices: (() => void)[]): void {
    if (key[0] !== ATTRIBUTE && !key.includes('.')) return;
    const targets: number[] = [];
    const find: References['find'] = (address) => {
      const found = this.references.find(address);
      targets.push(address[0]);
      return found?.isDestroyed ? null : found;
    };
    this.set(key, isUndefined(encoded) ? undefined : decode(encoded, { ...this.references, find }), notices);
    this.pointers.delete(this.pointing.get(key));
    if (targets.length === 0) return void this.pointing.delete(key);
    this.pointing.set(key, { targets, refresh: (later) => this.write(key, encoded, later) });
    this.pointers.add(this.pointing.get(key)!);
  }

  destroy(): void {
    for (const pointer of this.pointing.values()) this.pointers.delete(pointer);
    this.object.destroy();
  }

  private set(key: string, value: unknown, notices: (() => void)[]): void {
    if (key[0] === ATTRIBUTE) {
      this.defaults.set(key, undefined);
      if (!sameValue(value, this.object.getAttribute(key.slice(1)))) this.object.setAttribute(key.slice(1), value);
      return;
    }
    const dot = key.indexOf('.');
    const [component, name] = [this.components.get(Number(key.slice(1, dot))), key.slice(dot + 1)];
    if (!component || component.isDestroyed) return;
    const info = propertiesOf(component).find((each) => each.name === name);
    if (!info?.replicated && name !== 'enabled') return warnOnce(`${quote(name)} of a ${component.constructor.name}`);
    const run = (what: string, call: () => unknown): unknown =>
      runAs(component[LIFE], call, (thrown) => component[FAIL](what, thrown));
    run(`setting the replicated ${name}`, () => {
      const current: unknown = Reflect.get(component, name);
      if (!this.defaults.has(key)) this.defaults.set(key, current);
      // One property may have set another already, as health does the state, and that is still news.
      const old = this.heard.has(key) ? this.heard.get(key) : current;
      this.heard.set(key, value);
      if (!sameValue(value, old)) {
        notices.push(
          () => component.isDestroyed || run('onReplicated', () => component.onReplicated?.(name, value, old)),
        );
      }
      if (sameValue(value, current)) return;
      if (info?.mirror) info.mirror(component, value as never);
      else Object.assign(component, { [name]: value });
    });
  }
}
