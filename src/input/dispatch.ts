import { HudError, messageOf } from '../core/errors.js';
import type { HudEvent, Modifiers } from '../tree/events.js';
import type { TreeHost } from '../tree/host.js';
import { isDisabled } from '../tree/input-props.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';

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
      host.report(new HudError('callback-failed', pathOf(node), `${name} threw: ${messageOf(cause)}`, { cause }));
      return undefined;
    }
  }

  /** Sends it down to its target and back up, unless that is disabled. */
  send(name: string): this {
    return isDisabled(this.target) ? this : this.force(name);
  }

  /** The same, disabled or not: what was told of a start must hear of the end. */
  force(name: string): this {
    const path = pathTo(this.target);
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

/** Tells elements when something comes onto them or a descendant, and when it leaves. */
export class Presence {
  private entered: HudNode[] = [];

  constructor(
    private readonly enter: string,
    private readonly leave: string,
  ) {}

  /** Moves it onto an element, or off them all. `except` is not told that it left. */
  moveTo(target: HudNode | null, fields: object, except?: HudNode | null): void {
    const before = this.entered;
    const path = pathTo(target);
    const after = (this.entered = path.slice(path.findLastIndex((node) => node.disabled) + 1));
    for (const node of before) if (node !== except && !after.includes(node)) this.tell(node, this.leave, fields);
    for (const node of after.toReversed()) {
      // A handler may have moved it on already.
      if (this.entered === after && !before.includes(node)) this.tell(node, this.enter, fields);
    }
  }

  private tell(node: HudNode, name: string, fields: object): void {
    if (name in node.props && node.host) new Dispatch(node, fields).call(node, name);
  }
}
