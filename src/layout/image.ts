import type { HudNode } from '../tree/node.js';
import { innerHeight, innerWidth, outerHeight, outerWidth } from './padding.js';

/** The width of the part of its picture that an image shows, in the picture's pixels. It is 0 until that has loaded. */
export function sourceWidth(node: HudNode): number {
  return node.style.imageRect?.width ?? node.naturalWidth;
}

export function sourceHeight(node: HudNode): number {
  return node.style.imageRect?.height ?? node.naturalHeight;
}

/** Whether the picture is scaled as a whole, so that one side of the element calls for a length of the other. */
function keepsRatio(node: HudNode): boolean {
  const { slice, imageFit } = node.style;
  return !slice && imageFit !== 'tile' && imageFit !== 'none' && sourceWidth(node) > 0 && sourceHeight(node) > 0;
}

// A picture covers the padding too, so that comes off the room it asks for.

export function imageWidth(node: HudNode, roomY: number): number {
  const follows = keepsRatio(node) && !Number.isNaN(roomY);
  return innerWidth(
    node,
    sourceWidth(node) * (follows ? outerHeight(node, roomY) / sourceHeight(node) : node.style.imageScale),
  );
}

export function imageHeight(node: HudNode, roomX: number): number {
  return innerHeight(
    node,
    sourceHeight(node) * (keepsRatio(node) ? outerWidth(node, roomX) / sourceWidth(node) : node.style.imageScale),
  );
}
