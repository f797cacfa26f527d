import type { HudNode } from './node.js';

/** An element's children from back to front: by `zIndex`, then in JSX order. */
export function drawOrderOf(node: HudNode): readonly HudNode[] {
  return (node.drawOrder ??= node.nodes.some((child) => child.style.zIndex !== 0)
    ? node.nodes.toSorted((a, b) => a.style.zIndex - b.style.zIndex)
    : node.nodes);
}
