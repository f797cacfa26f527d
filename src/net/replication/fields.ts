import { HudError } from '../../core/errors.js';
import type { Component } from '../../world/component.js';
import type { GameObject } from '../../world/game-object.js';
import { REPORT } from '../../world/member-keys.js';
import { LIFE } from '../../world/owner.js';
import { propertiesOf } from '../../world/properties.js';
import { registeredNameOf } from '../../world/registry.js';

// An object is sent as flat fields: its own by name, `@key` for an attribute, `#7` for the class of the component with
// that id, and `#7.health` for a property of it.

export const ATTRIBUTE = '@';
export const COMPONENT = '#';

/** Transforms are most of what is sent, so they go as bare lists of numbers. */
export const isTransform = (key: string): boolean => key === 'position' || key === 'orientation' || key === 'scale';

export const idOf = (component: Component): number => component[LIFE].order;

interface Plan {
  readonly key: string;
  readonly type: string;
  readonly properties: readonly { readonly key: string; readonly name: string; readonly isPrivate: boolean }[];
}

/** Null for a component that stays on the server. */
const plans = new WeakMap<Component, Plan | null>();

function planOf(component: Component): Plan | null {
  const known = plans.get(component);
  if (known !== undefined) return known;
  const marked = propertiesOf(component).filter(({ replicated }) => replicated);
  const type = registeredNameOf(component.constructor);
  const key = `${COMPONENT}${idOf(component)}`;
  if (marked.length > 0 && type === undefined) {
    const problem = `${marked[0].name} is replicated, so its class needs a name from registerComponent`;
    component.world[REPORT](new HudError('bad-argument', component.path, problem));
  }
  const properties = [...marked, { name: 'enabled', replicated: true }].map(({ name, replicated }) => ({
    key: `${key}.${name}`,
    name,
    isPrivate: replicated === 'owner',
  }));
  const plan = marked.length > 0 && type !== undefined ? { key, type, properties } : null;
  plans.set(component, plan);
  return plan;
}

export const isReplicated = (component: Component): boolean => planOf(component) !== null;

export type Visit = (key: string, value: unknown, isPrivate: boolean) => void;

export function visitFields(object: GameObject, visit: Visit): void {
  if (object.parent) {
    visit('name', object.name, false);
    visit('parent', object.parent.id, false);
    visit('position', object.position, false);
    visit('orientation', object.orientation, false);
    visit('scale', object.scale, false);
  }
  visit('tags', object.tags, false);
  const { attributes } = object;
  for (const name in attributes) visit(ATTRIBUTE + name, attributes[name], false);
  for (const component of object.components) {
    const plan = planOf(component);
    if (!plan) continue;
    visit(plan.key, plan.type, false);
    for (const { key, name, isPrivate } of plan.properties) visit(key, Reflect.get(component, name), isPrivate);
  }
}
