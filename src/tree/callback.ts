import { HudError, messageOf } from '../core/errors.js';
import type { HudNode } from './node.js';
import { pathOf } from './path.js';

/** Calls one of the user's handlers. What it throws is reported, so that it never reaches the game's loop. */
export function callHandler<Event, Result>(
  node: HudNode,
  name: string,
  handler: (event: Event) => Result,
  event: Event,
): Result | undefined {
  // The handler may unmount its own element before it throws.
  const { host } = node;
  try {
    return handler(event);
  } catch (cause) {
    host?.report(handlerFailure(node, name, cause));
    return undefined;
  }
}

export function handlerFailure(node: HudNode, name: string, cause: unknown): HudError {
  return new HudError('callback-failed', pathOf(node), `${name} threw: ${messageOf(cause)}`, { cause });
}
