import type { Fiber } from 'react-reconciler';
import { HudNode } from '../tree/node.js';
import { PORTAL } from './fiber-tags.js';

/** Not those of a portal, which are somewhere else. */
function elementsUnder(fiber: Fiber): HudNode[] {
  const found: HudNode[] = [];
  for (let child = fiber.child; child; child = child.sibling) {
    if (child.stateNode instanceof HudNode) found.push(child.stateNode);
    else if (child.tag !== PORTAL) found.push(...elementsUnder(child));
  }
  return found;
}

/** What a ref on a Fragment holds. It has none of the DOM's methods: it is how `<Presence>` finds what a component rendered. */
export class FragmentInstance {
  constructor(public fiber: Fiber) {}

  /** The outermost elements in it. */
  get elements(): HudNode[] {
    return elementsUnder(this.fiber);
  }
}
