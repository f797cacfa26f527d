import type { HudNode } from './node.js';

/** Gives a sign, since a fraction would be boxed for each comparison. */
function backToFront(a: HudNode, b: HudNode): number {
  const difference = (a.screenOrder ?? 0) - (b.screenOrder ?? 0) || a.style.zIndex - b.style.zIndex;
  return difference < 0 ? -1 : difference > 0 ? 1 : 0;
}

/** The root's children and every screen, however deep, in JSX order. */
function layersOf(root: HudNode, screens: ReadonlySet<HudNode>): HudNode[] {
  const holders = new Set<HudNode>();
  for (const screen of screens) for (let node = screen.parent; node; node = node.parent) holders.add(node);
  const layers: HudNode[] = [];
  const visit = (node: HudNode): void => {
    if (node.parent === root || screens.has(node)) layers.push(node);
    if (holders.has(node)) node.nodes.forEach(visit);
  };
  root.nodes.forEach(visit);
  return layers;
}

function sorted(node: HudNode): readonly HudNode[] {
  const { screens, root } = node.host!;
  let { nodes } = node;
  if (screens.size > 0) nodes = node === root ? layersOf(root, screens) : nodes.filter((child) => !screens.has(child));
  return nodes.some((child) => child.style.zIndex !== 0 || child.screenOrder) ? nodes.toSorted(backToFront) : nodes;
}

/** What draws over an element, from back to front: by screen order, then `zIndex`, then JSX order. */
export function drawOrderOf(node: HudNode): readonly HudNode[] {
  return (node.drawOrder ??= sorted(node));
}
