import { resolve } from '../core/lengths.js';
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
