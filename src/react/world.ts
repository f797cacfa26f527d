import {
  createContext,
  createElement,
  useContext,
  useLayoutEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { HudError } from '../core/errors.js';
import { isRecord, parseArgument, reject } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import type { Component, ComponentClass } from '../world/component.js';
import type { GameObject } from '../world/game-object.js';
import type { Query } from '../world/query.js';
import type { World } from '../world/world.js';
import { useValue } from './signal-hooks.js';
import { useLatest } from './use-latest.js';

export const WorldContext = createContext<World | null>(null);

/** The props of `<WorldProvider>`. */
export interface WorldProviderProps {
  world: World;
  children?: ReactNode;
}

/** Gives a world to the hooks and billboards inside it. The game still steps it. */
export function WorldProvider({ world, children }: WorldProviderProps): ReactElement {
  parseArgument((raw) => (isRecord(raw) && 'spawn' in raw) || reject(raw, 'a World'), world, 'WorldProvider', 'world');
  return createElement(WorldContext, { value: world }, children);
}

function useWorldAs(caller: string): World {
  const world = useContext(WorldContext);
  if (!world) throw new HudError('no-provider', caller, 'must be used inside a <WorldProvider>');
  return world;
}

export function useWorld(): World {
  return useWorldAs('useWorld');
}

/** The object that a query finds. A string with `/` is a path. The component renders again when that is another object. */
export function useObject(query: Query): GameObject | null {
  const world = useWorldAs('useObject');
  return useValue(() =>
    typeof query === 'string' && query.includes('/') ? world.findByPath(query) : world.find(query),
  );
}

/** Returns the list that it was last given, for as long as the new one has the same objects. */
function createListKeeper(): (found: readonly GameObject[]) => readonly GameObject[] {
  let last: readonly GameObject[] = [];
  return (found) => (sameValue(found, last) ? last : (last = found));
}

/** The objects that a query finds. The component renders again only when one comes or goes. */
export function useObjects(query: Query): readonly GameObject[] {
  const world = useWorldAs('useObjects');
  const [keepingList] = useState(createListKeeper);
  return useValue(() => keepingList(world.findAll(query)));
}

/** The local player's character. The component renders again on each death and respawn. */
export function useCharacter(): GameObject | null {
  const world = useWorldAs('useCharacter');
  return useValue(() => world.localPlayer?.character ?? null);
}

/** An object's component of that class, while it has one. */
export function useComponent<Instance extends Component>(
  object: GameObject | null | undefined,
  type: ComponentClass<Instance> | string,
): Instance | null {
  return useValue(() => object?.getComponent(type) ?? null);
}

/** A world, an object or a component, by what `useEvent` needs of it. */
export interface Listenable<Events> {
  readonly '~events'?: Events;
  on(name: never, listener: never, target: null): () => void;
}

/** Listens to a world, an object or a component while this component is mounted. `handler` never goes stale. */
export function useEvent<Events, Name extends keyof Events>(
  source: Listenable<Events> | null | undefined,
  name: Name,
  handler: (...args: NoInfer<Events[Name]> & unknown[]) => void,
): void {
  const latest = useLatest(handler);
  useLayoutEffect(() => {
    const listener = (...args: Events[Name] & unknown[]): void => latest.current(...args);
    // With a null target, a component of the game that happens to flush React does not come to own it.
    return source?.on(name as never, listener as never, null);
  }, [source, name, latest]);
}
