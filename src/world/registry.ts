import { HudError } from '../core/errors.js';
import { parseArgument, string } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { suggest } from '../core/suggest.js';
import type { ComponentClass } from './component.js';

const classes = new Map<string, ComponentClass>();
const names = new WeakMap<object, string>();

/** Gives a class a name that `addComponent`, `getComponent` and queries take, and that a minifier leaves alone. */
export function registerComponent(name: string, type: ComponentClass): void;
/** The same, as a decorator. */
export function registerComponent(name: string): (type: ComponentClass) => void;
export function registerComponent(name: string, type?: ComponentClass): ((type: ComponentClass) => void) | void {
  parseArgument(string, name, 'registerComponent', 'the name');
  if (!type) return (decorated) => registerComponent(name, decorated);
  const earlier = classes.get(name);
  // Hot reloading registers a new class of the same name.
  if (earlier && earlier.name !== type.name) {
    throw new HudError('bad-argument', 'registerComponent', `${quote(name)} is already the name of ${earlier.name}`);
  }
  classes.set(name, type);
  names.set(type, name);
}

/** `caller` is the place to blame for a name that no class has. */
export function classOf(type: ComponentClass | string, caller: string): ComponentClass {
  const found = typeof type === 'string' ? classes.get(type) : type;
  if (typeof found === 'function') return found;
  const problem =
    typeof type === 'string'
      ? `no component is registered as ${quote(type)}; ${classes.size > 0 ? suggest(type, [...classes.keys()]) : 'call registerComponent first'}`
      : `the component must be a class or a registered name; got ${quote(type)}`;
  throw new HudError('bad-argument', caller, problem);
}

export const registeredClassOf = (name: string): ComponentClass | undefined => classes.get(name);

/** Its own name or else that of the nearest class which it extends, as which a client then knows it. */
export function registeredNameOf(type: object | null): string | undefined {
  return type ? (names.get(type) ?? registeredNameOf(Object.getPrototypeOf(type))) : undefined;
}

export function nameOfClass(type: { name: string }): string {
  return names.get(type) ?? type.name;
}
