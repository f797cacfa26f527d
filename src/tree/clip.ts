import type { HudNode } from './node.js';

/** What an element that clips lets through of its descendants. */
export class Clip {
  /** In viewport pixels: the upright box around it, cut by those of the clips above it. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** It is rounded or turned, so the bounds alone do not describe it. */
  shaped = false;
  /** The nearest shaped clip above it. */
  outerShape: Clip | null = null;

  constructor(readonly node: HudNode) {}
}
