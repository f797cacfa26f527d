import { effect, signal, type Signal } from '@preact/signals-core';
import { HudError } from '../core/errors.js';
import { reject, string } from '../core/parser.js';
import { seconds } from '../motion/info.js';
import { cancelTweensOf } from '../motion/owners.js';
import { change } from './change.js';
import { cloneTree } from './clone.js';
import { assignProps, Component, construct, type ComponentClass, type ComponentProps } from './component.js';
import { FAIL } from './events.js';
import { ATTACH, CHECK_PARENT, CHILDREN, DETACH, FRAME, INDEX, MOVED, OBSTACLES, PLACE_IN } from './member-keys.js';
import { LIFE } from './owner.js';
import { parseProperty } from './properties.js';
import { matching, type Query } from './query.js';
import { classOf } from './registry.js';
import { Spatial } from './spatial.js';
import { WatchedSet } from './watched-set.js';
import type { World } from './world.js';

/** The events of every object. Add your own with `declare module 'hudframe/world' { interface ObjectEvents {…} }`. */
export interface ObjectEvents {
  childAdded: [child: GameObject];
  childRemoved: [child: GameObject];
  parentChanged: [parent: GameObject | null, previous: GameObject | null];
  attributeChanged: [name: string, value: unknown, previous: unknown];
  /** It is about to be destroyed, and is still whole. */
  destroying: [];
}

const NONE: readonly never[] = Object.freeze([]);
const NO_ATTRIBUTES: Readonly<Record<string, unknown>> = Object.freeze({});

/** A thing in a world. All that can be read from it is reactive. */
export class GameObject extends Spatial<ObjectEvents> {
  readonly #name: Signal<string>;
  readonly #parent = signal<GameObject | null>(null);
  /** @internal */
  readonly [CHILDREN] = new WatchedSet<GameObject>();
  readonly #tags = signal<readonly string[]>(NONE);
  readonly #attributes = signal(NO_ATTRIBUTES);
  readonly #components = signal<readonly Component[]>(NONE);
  readonly #destroyed = signal(false);
  #isDestroying = false;

  /** @internal */
  constructor(world: World, id: number, name: string) {
    super();
    // The published types cannot forbid `new`: with a private constructor, schemas would not take the class.
    if (id === undefined) throw new HudError('bad-argument', 'new GameObject', 'objects are made by world.spawn(name)');
    this.world = world;
    this.id = id;
    this.#name = signal(name);
  }

  readonly world: World;
  /** No other object of its world has had it. It makes a good React `key`. */
  readonly id: number;
  /** It is a client's copy of an object on the server, which alone decides what becomes of it. */
  readonly isReplica: boolean = false;

  get name(): string {
    return this.#name.value;
  }

  set name(name: string) {
    this.#name.value = parseProperty(this, 'name', string, name);
  }

  /** The names from the top of the world down to it, such as `Arena/Turret`. */
  get path(): string {
    let path = this.name;
    for (let frame = this[FRAME]; frame; frame = frame[FRAME]) path = `${frame.name}/${path}`;
    return path;
  }

  /** `world.root` at the top, and null once it is destroyed. Setting it keeps `position`, and so may move it. */
  get parent(): GameObject | null {
    return this.#parent.value;
  }

  set parent(parent: GameObject | null) {
    change(() => this.#moveTo(this[CHECK_PARENT](parent ?? this.world.root)));
  }

  /** @internal */
  get [FRAME](): GameObject | null {
    const { parent } = this;
    return parent === this.world.root ? null : parent;
  }

  /** In the order they came. The list is frozen, so it is safe to destroy them while you loop over it. */
  get children(): readonly GameObject[] {
    return this[CHILDREN].values;
  }

  get isDestroyed(): boolean {
    return this.#destroyed.value;
  }

  isDescendantOf(ancestor: GameObject): boolean {
    for (let { parent } = this; parent; parent = parent.parent) if (parent === ancestor) return true;
    return false;
  }

  get tags(): readonly string[] {
    return this.#tags.value;
  }

  hasTag(tag: string): boolean {
    return this.tags.includes(tag);
  }

  addTag(tag: string): void {
    change(() => {
      if (this.hasTag(parseProperty(this, 'the tag', string, tag)) || this.#isDestroying) return;
      this.#tags.value = Object.freeze([...this.tags, tag]);
      this.world[INDEX].with(tag).add(this);
    });
  }

  removeTag(tag: string): void {
    change(() => {
      if (!this.hasTag(tag)) return;
      this.#tags.value = Object.freeze(this.tags.filter((other) => other !== tag));
      this.world[INDEX].delete(tag, this);
    });
  }

  get attributes(): Readonly<Record<string, unknown>> {
    return this.#attributes.value;
  }

  getAttribute<T = unknown>(name: string): T | undefined {
    return Object.hasOwn(this.attributes, name) ? (this.attributes[name] as T) : undefined;
  }

  /** `undefined` removes it. */
  setAttribute(name: string, value: unknown): void {
    change(() => {
      const previous = this.getAttribute(parseProperty(this, "the attribute's name", string, name));
      if (Object.is(previous, value)) return;
      const attributes = { ...this.attributes, [name]: value };
      if (value === undefined) delete attributes[name];
      this.#attributes.value = Object.freeze(attributes);
      this.emit('attributeChanged', name, value, previous);
    });
  }

  /** The nearest descendant that matches. */
  find(query: Query): GameObject | null {
    return matching(this, query).next().value ?? null;
  }

  /** Every descendant that matches, or with no query every one. */
  findAll(query: Query = {}): GameObject[] {
    return [...matching(this, query)];
  }

  /** Follows names from child to child, as in `Arm/Hand`. `..` is the parent. */
  findByPath(path: string): GameObject | null {
    const step = (from: GameObject | null, name: string): GameObject | null =>
      (name === '..' ? from?.parent : from && from.#childNamed(name)) ?? null;
    return parseProperty(this, 'the path', string, path).split('/').filter(Boolean).reduce(step, this);
  }

  /** Its child of that name, as soon as it has one. Null if it is destroyed first, or `timeout` seconds pass. */
  waitForChild(name: string, timeout?: number): Promise<GameObject | null> {
    parseProperty(this, 'the name', string, name);
    const isLate = signal(false);
    const cancel =
      timeout === undefined
        ? null
        : this.world.after(parseProperty(this, 'timeout', seconds, timeout), () => (isLate.value = true), null);
    const outcome = (): GameObject | null | undefined =>
      this.#childNamed(name) ?? (isLate.value || this.isDestroyed ? null : undefined);
    return new Promise((resolve) => {
      effect(function () {
        const child = outcome();
        if (child === undefined) return;
        this.dispose();
        cancel?.();
        resolve(child);
      });
    });
  }

  get components(): readonly Component[] {
    return this.#components.value;
  }

  /** Makes a component, sets `props` on it, and calls its `onLoad` and `onEnable`. It starts in the next step. */
  addComponent<Instance extends Component>(type: new () => Instance, props?: ComponentProps<Instance>): Instance;
  addComponent(name: string, props?: Readonly<Record<string, unknown>>): Component;
  addComponent(type: ComponentClass | string, props?: object): Component {
    return change(() => {
      this.#checkAlive('addComponent');
      const component = construct(this, classOf(type, 'addComponent'));
      assignProps(component, props);
      this[ATTACH](component);
      component[LIFE].load();
      return component;
    });
  }

  /** Its first component of that class, or of a subclass. */
  getComponent<Instance extends Component>(type: ComponentClass<Instance> | string): Instance | null {
    const found = classOf(type, 'getComponent');
    return (this.components.find((component) => component instanceof found) as Instance | undefined) ?? null;
  }

  getComponents<Instance extends Component>(type: ComponentClass<Instance> | string): Instance[] {
    const found = classOf(type, 'getComponents');
    return this.components.filter((component) => component instanceof found) as Instance[];
  }

  /**
   * Copies it with its descendants, beside itself or into `parent`. Of a component it copies the declared properties
   * and the fields that `addComponent` set. Where those point into the original, they point into the copy.
   */
  clone(parent?: GameObject): GameObject {
    return change(() => {
      this.#checkAlive('clone');
      if (this === this.world.root) throw new HudError('bad-argument', 'world.root', 'the root cannot be cloned');
      return cloneTree(this, parent ?? this.parent!);
    });
  }

  /** Ends it, its components and its descendants at once, parents first. What was read from them can still be read. */
  destroy(): void {
    if (this.#isDestroying) return;
    change(() => {
      const waiting: GameObject[] = [this];
      const doomed: GameObject[] = [];
      for (const object of waiting) {
        // A listener may still carry a child to safety, or put another where the end has yet to come.
        const isDoomed = object === this || (object.parent !== null && object.parent.#isDestroying);
        if (!isDoomed || !object.#end()) continue;
        doomed.push(object);
        for (const child of object[CHILDREN]) waiting.push(child);
      }
      for (const object of doomed.reverse()) object.#leave();
    });
  }

  /** @internal */
  [ATTACH](component: Component): void {
    this.#components.value = Object.freeze([...this.components, component]);
    for (const type of classesOf(component)) this.world[INDEX].with(type).add(this);
  }

  /** @internal */
  [DETACH](component: Component): void {
    cancelTweensOf(component);
    const left = Object.freeze(this.#components.peek().filter((other) => other !== component));
    this.#components.value = left;
    for (const type of classesOf(component)) {
      if (!left.some((other) => other instanceof type)) this.world[INDEX].delete(type, this);
    }
  }

  /** @internal Tells nobody. */
  [PLACE_IN](parent: GameObject | null): void {
    const previous = this.#parent.peek();
    if (previous) previous[CHILDREN].delete(this);
    if (parent) parent[CHILDREN].add(this);
    this[MOVED]();
    this.#parent.value = parent;
  }

  /** @internal */
  [MOVED](): void {
    this.world[OBSTACLES]?.moved.add(this);
  }

  /** @internal */
  [CHECK_PARENT](parent: unknown): GameObject {
    return parseProperty(
      this,
      'parent',
      (raw) => {
        if (!(raw instanceof GameObject) || raw.world !== this.world) return reject(raw, 'an object of the same world');
        if (raw.#isDestroying)
          throw new HudError('destroyed', this.path, `its parent cannot be ${raw.path}, which was destroyed`);
        if (raw !== this && !raw.isDescendantOf(this)) return raw;
        throw new HudError('bad-argument', this.path, `its parent cannot be ${raw.path}, which is inside it`);
      },
      parent,
    );
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.world[FAIL](what, thrown, this.path);
  }

  #childNamed(name: string): GameObject | null {
    for (const child of this[CHILDREN]) if (child.name === name) return child;
    return null;
  }

  #checkAlive(method: string): void {
    if (this.#isDestroying) throw new HudError('destroyed', this.path, `${method} was called after destroy`);
  }

  #moveTo(parent: GameObject): void {
    this.#checkAlive('the setter of parent');
    if (parent !== this.parent) this.#link(parent);
  }

  #link(parent: GameObject | null): void {
    const previous = this.parent;
    this[PLACE_IN](parent);
    previous?.emit('childRemoved', this);
    parent?.emit('childAdded', this);
    this.emit('parentChanged', parent, previous);
  }

  /** Tells whether it was this call that began its end. */
  #end(): boolean {
    if (this.#isDestroying) return false;
    this.#isDestroying = true;
    this.emit('destroying');
    this.#destroyed.value = true;
    for (const component of this.components) component.destroy();
    return true;
  }

  /** It stays where it was in the world, for whatever still points at it. */
  #leave(): void {
    const { worldPosition, worldOrientation } = this;
    cancelTweensOf(this);
    for (const tag of this.tags) this.world[INDEX].delete(tag, this);
    Object.assign(this, { position: worldPosition, orientation: worldOrientation });
    this.#link(null);
    this.off();
  }
}

/** Its class and those that it extends, up to `Component`. */
function classesOf(component: Component): ComponentClass[] {
  const classes: ComponentClass[] = [];
  for (
    let type = component.constructor;
    type !== Object.getPrototypeOf(Component);
    type = Object.getPrototypeOf(type)
  ) {
    classes.push(type as ComponentClass);
  }
  return classes;
}
