import { isRecord } from '../core/parser.js';
import { assignProps, construct, type Component, type ComponentClass } from './component.js';
import type { GameObject } from './game-object.js';
import { ATTACH, CLONED_FROM, SPAWN_QUIETLY } from './member-keys.js';
import { LIFE } from './owner.js';
import { propertiesOf } from './properties.js';
import { descendantsOf } from './query.js';

/** Copies lists, maps, sets and plain objects, and swaps what was cloned for its clone. Other instances are shared. */
function copyOf(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Map && value.constructor === Map) {
    const map = new Map();
    copies.set(value, map);
    for (const [key, item] of value) map.set(copyOf(key, copies), copyOf(item, copies));
    return map;
  }
  if (value instanceof Set && value.constructor === Set) {
    const set = new Set();
    copies.set(value, set);
    for (const item of value) set.add(copyOf(item, copies));
    return set;
  }
  if (!Array.isArray(value) && !(isRecord(value) && value.constructor === Object)) return value;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) {
    Object.defineProperty(copy, key, {
      value: copyOf(item, copies),
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return copy;
}

function stateOf(component: Component): object {
  const declared = propertiesOf(component).flatMap(({ name, readOnly }) => (readOnly ? [] : [name]));
  const names = [...Object.keys(component[LIFE].props ?? {}), ...declared, 'enabled', 'updates', 'weight'];
  return Object.fromEntries(names.map((name) => [name, Reflect.get(component, name)]));
}

/** The whole copy stands, with its props set, before its parent hears of it and the first `onLoad` runs. */
export function cloneTree(source: GameObject, parent: GameObject): GameObject {
  const copies = new Map<unknown, unknown>();
  const objects = [source, ...descendantsOf(source)];
  const twin = <T>(original: T): T => copies.get(original) as T;
  for (const object of objects) {
    const { name, position, orientation, scale, tags } = object;
    const options = { parent: object === source ? parent : twin(object.parent!), position, orientation, scale, tags };
    copies.set(object, source.world[SPAWN_QUIETLY](name, options));
  }
  const components = objects.flatMap((object) => object.components);
  for (const each of components) copies.set(each, construct(twin(each.object), each.constructor as ComponentClass));
  for (const object of objects) {
    for (const [name, value] of Object.entries(object.attributes))
      twin(object).setAttribute(name, copyOf(value, copies));
  }
  for (const each of components) {
    twin(each)[CLONED_FROM]?.(each, twin);
    assignProps(twin(each), copyOf(stateOf(each), copies));
    twin(each.object)[ATTACH](twin(each));
  }
  twin(source).parent?.emit('childAdded', twin(source));
  for (const each of components) twin(each)[LIFE].load();
  return twin(source);
}
