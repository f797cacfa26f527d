import { resolve, type Length } from '../core/lengths.js';
import type { HudNode } from '../tree/node.js';

function encode(length: Length, shorterSide: number, outset: number, half: number): number {
  const radius = Math.min(resolve(length, shorterSide), shorterSide / 2);
  if (radius <= 0) return 0;
  // A pill must stay one, however its edges were snapped.
  return radius === shorterSide / 2 ? 0xffff : Math.round(Math.min(1, (radius + outset) / half) * 0xffff);
}

/** Writes the two words of an element's corner radii, for a shape `outset` larger whose shorter side is `side`. */
export function writeRadii(words: Uint32Array, at: number, node: HudNode, outset: number, side: number): void {
  const radii = node.style.cornerRadius;
  if (!radii) {
    words[at] = words[at + 1] = 0;
    return;
  }
  const shorter = Math.min(node.width, node.height);
  const half = side / 2;
  if (radii.topLeft === radii.bottomRight && radii.topRight === radii.bottomLeft && radii.topLeft === radii.topRight) {
    words[at] = words[at + 1] = encode(radii.topLeft, shorter, outset, half) * 0x10001;
    return;
  }
  words[at] = encode(radii.topLeft, shorter, outset, half) | (encode(radii.topRight, shorter, outset, half) << 16);
  words[at + 1] =
    encode(radii.bottomRight, shorter, outset, half) | (encode(radii.bottomLeft, shorter, outset, half) << 16);
}
