import { handlerFailure } from '../tree/callback.js';
import type { HudEvent, Modifiers } from '../tree/events.js';
import type { TreeHost } from '../tree/host.js';
import { isDisabled } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';

/** What a root gives its input. */
export interface InputHost extends TreeHost {
  /** Runs handlers at one of React's event priorities. What a discrete event sets is committed when it returns. */
  withPriority<T>(priority: 'discrete' | 'continuous', run: () => T): T;
}

/** What all raw input may carry. */
export interface RawInput extends Partial<Modifiers> {
  readonly nativeEvent?: Event | null;
}

/** An event on its way. `fields` are those of its kind, which handlers find beside the common ones. */
export class Dispatch implements HudEvent {
  currentTarget: HudNode;
  nativeEvent: Event | null = null;
  x = NaN;
  y = NaN;
  shiftKey = false;
  ctrlKey = false;
  altKey = false;
  metaKey = false;
  defaultPrevented = false;
  stopped = false;
  /** A handler heard it. */
  heard = false;
  /** A handler threw. */
  failed = false;

  constructor(
    readonly target: HudNode,
    fields: object = {},
  ) {
    this.currentTarget = target;
    Object.assign(this, 'x' in fields ? null : target.toScreen(target.width / 2, target.height / 2), fields);
  }

  // Arrows, so that they survive being taken off the event.
  readonly stopPropagation = (): void => void (this.stopped = true);
  readonly preventDefault = (): void => void (this.defaultPrevented = true);

  /** Calls one element's handler, if it has that and is still mounted. What that throws is reported. */
  call(node: HudNode, name: string): unknown {
    const { host } = node;
    const handler = (node.props as Record<string, unknown>)[name];
    if (!host || typeof handler !== 'function') return undefined;
    this.currentTarget = node;
    this.heard = true;
    try {
      return handler(this);
    } catch (cause) {
      this.failed = true;
      host.report(handlerFailure(node, name, cause));
      return undefined;
    }
  }

  /** Sends it down to its target and back up, unless that is disabled. */
  send(name: string): this {
    return isDisabled(this.target) ? this : this.force(name);
  }

  /** The same, disabled or not: what was told of a start must hear of the end. */
  force(name: string, path: readonly HudNode[] = pathTo(this.target)): this {
    for (let i = path.length - 1; i >= 0 && !this.stopped; i--) this.call(path[i], `${name}Capture`);
    for (let i = 0; i < path.length && !this.stopped; i++) this.call(path[i], name);
    return this;
  }
}

/** An element and then its ancestors. */
export function pathTo(node: HudNode | null): HudNode[] {
  const path: HudNode[] = [];
  for (let step = node; step; step = step.parent) path.push(step);
  return path;
}
