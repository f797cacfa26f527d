import { Dirty } from '../../tree/dirty.js';
import type { Follower } from './follower.js';

/** Gives a sign, since a fraction would be boxed for each comparison. */
const farToNear = (a: Follower, b: Follower): number => (b.depth < a.depth ? -1 : b.depth > a.depth ? 1 : 0);

/** Those that are hidden may be anywhere. */
function isInOrder(siblings: readonly Follower[]): boolean {
  let depth = Infinity;
  for (let i = 0; i < siblings.length; i++) {
    const follower = siblings[i];
    if (follower.rank === 0) return false;
    if (!follower.isShown) continue;
    if (follower.depth > depth) return false;
    depth = follower.depth;
  }
  return true;
}

/** Draws the nearer of sibling billboards over the farther, and all of them just under their `zIndex`. */
export function orderByDepth(siblings: Follower[]): void {
  if (!isInOrder(siblings)) {
    siblings.sort(farToNear);
    for (let i = 0; i < siblings.length; i++) siblings[i].rank = -1 / (i + 2);
  }
  let hasChanged = false;
  for (let i = 0; i < siblings.length; i++) {
    const { pin, box, rank } = siblings[i];
    const style: { zIndex: number } = pin.style;
    const zIndex = box.style.zIndex + rank;
    if (style.zIndex === zIndex) continue;
    style.zIndex = zIndex;
    hasChanged = true;
  }
  // The order is their parent's, so one of them speaks for all.
  if (hasChanged) siblings[0].pin.invalidate(Dirty.Order);
}
