import { batch } from '@preact/signals-core';
import { HudError } from '../core/errors.js';
import { boolean, isRecord, number, parseArgument, reject } from '../core/parser.js';
import { EventSource, FAIL, type EventMap } from './events.js';
import type { GameObject } from './game-object.js';
import { Life } from './life.js';
import { CLONED_FROM, SCHEDULE } from './member-keys.js';
import { LIFE, running } from './owner.js';
import { makeReactive, parseProperty, propertiesOf, type Properties } from './properties.js';
import { nameOfClass } from './registry.js';
import type { World } from './world.js';

/** A class of component. An abstract one serves to find components, but not to add one. */
export type ComponentClass<Instance extends Component = Component> = abstract new () => Instance;

/** A mapped type sees only a getter's type, so a class whose setter takes more lists that under `'~props'`. */
type WiderProp<Instance, Key> = '~props' extends keyof Instance
  ? NonNullable<Instance['~props']>[Key & keyof NonNullable<Instance['~props']>]
  : never;

/** The fields that `addComponent` may set. */
export type ComponentProps<Instance> = {
  [
    Key in keyof Instance as Key extends 'object' | 'world' | 'path' | 'isDestroyed' | `~${string}` | keyof Component
      ? Key extends 'enabled' | 'weight' | 'updates'
        ? Key
        : never
      : Key
  ]?: Instance[Key] | WiderProp<Instance, Key>;
};

/** The object that the component under construction is for, so that its field initialisers can use it. */
let adopting: GameObject | null = null;

/** A behaviour of an object. Extend it, write the methods that you need, and add it with `object.addComponent`. */
export abstract class Component<Events extends EventMap<Events> = object> extends EventSource<Events> {
  /** The fields that are reactive and inspectable, by name. A subclass adds to its parent's. */
  static properties: Properties = {};

  readonly object: GameObject;
  readonly world: World;
  /** @internal */
  readonly [LIFE]: Life = new Life(this);

  constructor() {
    super();
    if (!adopting)
      throw new HudError('bad-argument', new.target.name, 'a component is made by object.addComponent, not by new');
    this.object = adopting;
    this.world = adopting.world;
    adopting = null;
    running.owner = this[LIFE];
  }

  /** Called once, by `addComponent`, when its props are set. */
  onLoad?(): void;
  /** Called after `onLoad`, and each time that it is enabled again. */
  onEnable?(): void;
  /** Called once in the next step, after every `onLoad` so far. Updates do not wait for a promise that it returns. */
  start?(): void | Promise<void>;
  /** Called once for each `world.fixedStep` of time that has passed, before `update`. */
  physicsUpdate?(dt: number): void;
  /** Called once in each step. */
  update?(dt: number): void;
  /** Called once in each step, after every `update`. */
  lateUpdate?(dt: number): void;
  /** Called on a client for each replicated property that the server has changed, once its whole batch is in. */
  onReplicated?(path: string, value: unknown, old: unknown): void;
  /** Called when it is disabled, and before `onDestroy` if it was enabled. */
  onDisable?(): void;
  /** Called once, while it is still on its object. */
  onDestroy?(): void;
  /** @internal Called on a clone, before its props are set. `twin` gives the copy of an object that was cloned too. */
  [CLONED_FROM]?(original: this, twin: (object: GameObject) => GameObject): void;

  /** Names it in error messages, as in `Arena/Turret:Aim`. */
  get path(): string {
    return `${this.object.path}:${nameOfClass(this.constructor)}`;
  }

  /** A disabled component does not start or update. Its listeners and timers go on. Default `true`. */
  get enabled(): boolean {
    return this[LIFE].enabled.value;
  }

  set enabled(enabled: boolean) {
    this[LIFE].enabled.value = parseProperty(this, 'enabled', boolean, enabled);
    this[LIFE].sync();
  }

  /** `false` stops the three updates, with no `onDisable`. Default `true`. */
  get updates(): boolean {
    return this[LIFE].updates;
  }

  set updates(updates: boolean) {
    this[LIFE].updates = parseProperty(this, 'updates', boolean, updates);
  }

  /** Lower weights start and update first, and equal ones in the order they were added. Default 0. */
  get weight(): number {
    return this[LIFE].weight;
  }

  set weight(weight: number) {
    if (weight === this[LIFE].weight) return;
    this[LIFE].weight = parseProperty(this, 'weight', number, weight);
    this.world[SCHEDULE].changed(this);
  }

  get isDestroyed(): boolean {
    return this[LIFE].destroyed.value;
  }

  /** Takes it off its object for good, with its listeners and timers. Its properties can still be read. */
  destroy(): void {
    batch(() => this[LIFE].destroy());
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.world[FAIL](what, thrown, this.path);
  }
}

/** Makes a component for an object, which has yet to list it and load it. */
export function construct(object: GameObject, type: ComponentClass): Component {
  if (!(type.prototype instanceof Component)) {
    throw new HudError(
      'bad-argument',
      `${object.path}.addComponent`,
      `${type.name || 'the class'} must extend Component`,
    );
  }
  adopting = object;
  try {
    return settingUp(null, () => {
      const component = new (type as new () => Component)();
      makeReactive(component);
      return component;
    });
  } finally {
    adopting = null;
  }
}

/**
 * What a constructor or a prop's setter listens to belongs to the new component, and ends at once if either throws.
 * With no `life` yet, the constructor names it.
 */
function settingUp<T>(life: Life | null, run: () => T): T {
  const outer = running.owner;
  running.owner = life;
  try {
    return run();
  } catch (thrown) {
    running.owner?.release();
    throw thrown;
  } finally {
    running.owner = outer;
  }
}

export function assignProps(component: Component, raw: unknown): void {
  if (raw !== undefined) settingUp(component[LIFE], () => setProps(component, raw));
}

/** Declared properties go first and in their own order, so that a limit is set before what it limits. */
function setProps(component: Component, raw: unknown): void {
  const props = parseArgument(
    (given) => (isRecord(given) ? given : reject(given, 'an object')),
    raw,
    component.path,
    'props',
  );
  component[LIFE].props = { ...props };
  for (const name of new Set([...propertiesOf(component).map(({ name }) => name), ...Object.keys(props)])) {
    if (!Object.hasOwn(props, name) || props[name] === undefined || name === '__proto__') continue;
    if (!Reflect.set(component, name, props[name]))
      throw new HudError('bad-argument', component.path, `${name} cannot be set`);
  }
}
