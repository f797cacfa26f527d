import { DEVELOPMENT } from '../../core/development.js';
import { quote } from '../../core/quote.js';
import { construct, type Component } from '../../world/component.js';
import { FAIL } from '../../world/events.js';
import type { GameObject } from '../../world/game-object.js';
import { propertiesOf } from '../../world/properties.js';
import { registeredClassOf } from '../../world/registry.js';
import { decode, type References } from '../codec.js';
import { ATTRIBUTE, COMPONENT } from './fields.js';
import type { Transform } from './glides.js';
import type { Pointers } from './pointers.js';
import { AttributeSlot, PropertySlot, type Slot } from './slots.js';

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
  private readonly slots = new Map<string, Slot>();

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
      if (key[0] !== COMPONENT || key.includes('.')) continue;
      const id = Number(key.slice(1));
      if (this.components.has(id)) continue;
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
    for (const [key, slot] of this.slots) {
      if (key in fields) continue;
      this.slots.delete(key);
      this.pointers.delete(slot.pointer);
      slot.set(slot.initial, notices);
    }
  }

  /** Sets an attribute or a property. `notices` gets the call of `onReplicated`, which waits for the whole batch. */
  write(key: string, encoded: unknown, notices: (() => void)[]): void {
    if (key[0] !== ATTRIBUTE && key[0] !== COMPONENT) return;
    const slot = this.slots.get(key) ?? this.slotFor(key);
    if (!slot) return;
    this.slots.set(key, slot);
    this.pointers.delete(slot.pointer);
    const targets: number[] = [];
    const find: References['find'] = (address) => {
      const found = this.references.find(address);
      targets.push(address[0]);
      return found?.isDestroyed ? null : found;
    };
    slot.set(isUndefined(encoded) ? undefined : decode(encoded, { find }), notices);
    slot.pointer = targets.length > 0 ? { targets, refresh: (later) => this.write(key, encoded, later) } : undefined;
    if (slot.pointer) this.pointers.add(slot.pointer);
  }

  destroy(): void {
    for (const { pointer } of this.slots.values()) this.pointers.delete(pointer);
    this.object.destroy();
  }

  /** Null for a field that is no attribute, and no property that this client knows. */
  private slotFor(key: string): Slot | null {
    if (key[0] === ATTRIBUTE) return new AttributeSlot(this.object, key.slice(1));
    const dot = key.indexOf('.');
    const [component, name] = [this.components.get(Number(key.slice(1, dot))), key.slice(dot + 1)];
    if (dot < 0 || !component) return null;
    const info = propertiesOf(component).find((each) => each.name === name);
    if (info?.replicated || name === 'enabled') return new PropertySlot(component, name, info?.mirror);
    warnOnce(`${quote(name)} of a ${component.constructor.name}`);
    return null;
  }
}
