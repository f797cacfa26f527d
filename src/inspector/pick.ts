import { alphaOf } from '../core/color.js';
import type { Point } from '../core/vec.js';
import { drawOrderOf } from '../tree/draw-order.js';
import type { HudNode } from '../tree/node.js';

function covers({ world, width, height }: HudNode, point: Point): boolean {
  const x = world.inverseX(point.x, point.y);
  const y = world.inverseY(point.x, point.y);
  return x >= 0 && x < width && y >= 0 && y < height;
}

/** Every element that shows at a point of the viewport, from front to back, whether or not it stops the pointer. */
export function elementsAt(root: HudNode, point: Point): HudNode[] {
  const found: HudNode[] = [];
  const visit = (node: HudNode): void => {
    if (!node.shown || node.isString) return;
    const isInside = !node.isSpan && covers(node, point);
    if (isInside && node !== root) found.push(node);
    if (node.nodes.length > 0 && (isInside || !node.ownClip)) drawOrderOf(node).forEach(visit);
  };
  visit(root);
  return found.reverse();
}

function hasSurface({ style, src, props, worldOpacity }: HudNode): boolean {
  const isFilled = (alphaOf(style.backgroundColor) > 0 || style.gradient !== null) && style.backgroundOpacity > 0;
  return worldOpacity > 0 && (isFilled || src !== null || props.embedded !== undefined);
}

function hasMarks(node: HudNode): boolean {
  return node.worldOpacity > 0 && (node.holdsText || node.style.stroke !== null);
}

function areaOf({ world: { a, b, c, d }, width, height }: HudNode): number {
  return Math.abs(a * d - b * c) * width * height;
}

/**
 * Of the elements at a point, the one that was most likely meant: the smallest that can be seen. The foremost would
 * not do, since that is often an empty layer, or a text with no size, that covers the screen.
 */
export function likeliestOf(stack: readonly HudNode[]): HudNode | null {
  const surface = stack.findIndex(hasSurface);
  const seen = stack.filter((node, i) => i === surface || ((surface < 0 || i < surface) && hasMarks(node)));
  return (seen.length > 0 ? seen : stack).toSorted((a, b) => areaOf(a) - areaOf(b))[0] ?? null;
}
