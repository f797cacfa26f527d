import { parseArgument, record, string } from '../core/parser.js';
import type { ComponentClass } from './component.js';
import type { GameObject } from './game-object.js';
import { CHILDREN, INDEX } from './member-keys.js';
import { classOf } from './registry.js';
import { WatchedSet } from './watched-set.js';

/** Picks objects: by a name, by a class of component, or by all that an object of conditions names. */
export type Query =
  | string
  | ComponentClass
  | { readonly name?: string; readonly tag?: string; readonly component?: ComponentClass | string };

interface Conditions {
  readonly name: string | null;
  readonly tag: string | null;
  readonly component: ComponentClass | null;
}

/** The objects of a world that have each tag and each class of component, so that a query need not walk the tree. */
export class ObjectIndex {
  private readonly sets = new Map<string | object, WatchedSet<GameObject>>();

  with(key: string | object): WatchedSet<GameObject> {
    let set = this.sets.get(key);
    if (!set) this.sets.set(key, (set = new WatchedSet()));
    return set;
  }

  /** An empty set is dropped, since a game may make up tags without end. Its readers ask again after the batch. */
  delete(key: string | object, object: GameObject): void {
    const set = this.sets.get(key);
    if (set?.delete(object) && set.isEmpty) this.sets.delete(key);
  }
}

const text = (raw: unknown): string => string(raw);
const conditions = record<Query, Conditions>({
  name: [text, null],
  tag: [text, null],
  component: [(raw) => classOf(raw as string, 'find'), null],
});

/** Nearest first. It copies no list, so finding a near one is quick, and the tree must not change meanwhile. */
export function* descendantsOf(object: GameObject): Generator<GameObject> {
  const parents = [object];
  for (const parent of parents) {
    for (const child of parent[CHILDREN]) {
      yield child;
      parents.push(child);
    }
  }
}

export function* matching(within: GameObject, query: Query): Generator<GameObject> {
  const raw = typeof query === 'string' ? { name: query } : typeof query === 'function' ? { component: query } : query;
  const { name, tag, component } = parseArgument(conditions, raw, 'find', 'the query');
  const { root, [INDEX]: index } = within.world;
  const key = within === root ? (tag ?? component) : null;
  for (const object of key === null ? descendantsOf(within) : index.with(key)) {
    const isMatch =
      (name === null || object.name === name) &&
      (tag === null || object.hasTag(tag)) &&
      (component === null || object.getComponent(component) !== null);
    if (isMatch && object !== within) yield object;
  }
}
