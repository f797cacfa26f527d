import type { Rect } from '../core/vec.js';
import type { HudNode } from './node.js';

/** What a root gives its elements: their only way to reach layout and drawing. */
export interface TreeHost {
  /** Called for each element that joins the tree, parents first. */
  attached(node: HudNode): void;
  /** Called for each element that leaves the tree, children first. */
  detached(node: HudNode): void;
  /** A child was added to `parent`, moved within it or removed from it. */
  childChanged(parent: HudNode, child: HudNode): void;
  /** `dirty` is a set of `Dirty` bits. */
  invalidate(node: HudNode, dirty: number): void;
  rectOf(node: HudNode): Rect;
  report(error: unknown): void;
}
