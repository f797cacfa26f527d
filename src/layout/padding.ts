import { resolve, type Length } from '../core/lengths.js';
import type { HudNode } from '../tree/node.js';

export function paddingLeft(node: HudNode): number {
  const { padding } = node.style;
  return padding ? resolve(padding.left, node.width) : 0;
}

export function paddingTop(node: HudNode): number {
  const { padding } = node.style;
  return padding ? resolve(padding.top, node.height) : 0;
}

/** The width of the padded box, were the element `width` wide. */
export function innerWidth(node: HudNode, width: number): number {
  const { padding } = node.style;
  return padding ? Math.max(0, width - resolve(padding.left, width) - resolve(padding.right, width)) : width;
}

/** The height of the padded box, were the element `height` high. */
export function innerHeight(node: HudNode, height: number): number {
  const { padding } = node.style;
  return padding ? Math.max(0, height - resolve(padding.top, height) - resolve(padding.bottom, height)) : height;
}

/** Solves for the length whose padded part is `inner`, since percent padding is a share of that very length. */
function outerLength(inner: number, start: Length, end: Length): number {
  const share = 1 - start.scale - end.scale;
  return (inner + start.offset + end.offset) / (share > 0 ? share : 1);
}

export function outerWidth({ style: { padding } }: HudNode, inner: number): number {
  return padding ? outerLength(inner, padding.left, padding.right) : inner;
}

export function outerHeight({ style: { padding } }: HudNode, inner: number): number {
  return padding ? outerLength(inner, padding.top, padding.bottom) : inner;
}
