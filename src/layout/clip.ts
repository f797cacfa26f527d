import { Clip } from '../tree/clip.js';
import type { HudNode } from '../tree/node.js';

/** Brings an element's own clip up to date, and tells whether it changed. The root's clip is the viewport. */
export function updateClip(node: HudNode): boolean {
  const { style, world, width, height, clip: outer, ownClip: previous } = node;
  if (outer && (node.isSpan || !(style.clip || style.scroll || style.textOverflow === 'clip'))) {
    node.ownClip = null;
    return previous !== null;
  }
  const clip = (node.ownClip ??= new Clip(node));
  const [centerX, centerY] = [world.x(width / 2, height / 2), world.y(width / 2, height / 2)];
  const reachX = (Math.abs(world.a) * width + Math.abs(world.c) * height) / 2;
  const reachY = (Math.abs(world.b) * width + Math.abs(world.d) * height) / 2;
  const left = Math.max(centerX - reachX, outer?.left ?? -Infinity);
  const top = Math.max(centerY - reachY, outer?.top ?? -Infinity);
  const right = Math.min(centerX + reachX, outer?.right ?? Infinity);
  const bottom = Math.min(centerY + reachY, outer?.bottom ?? Infinity);
  const shaped = style.cornerRadius !== null || world.b !== 0 || world.c !== 0;
  const same =
    left === clip.left && top === clip.top && right === clip.right && bottom === clip.bottom && shaped === clip.shaped;
  clip.left = left;
  clip.top = top;
  clip.right = right;
  clip.bottom = bottom;
  clip.shaped = shaped;
  clip.outerShape = outer && (outer.shaped ? outer : outer.outerShape);
  return !same || !previous;
}
