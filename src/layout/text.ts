import { TextBlock } from '../text/block.js';
import { layOutSimpleLine } from '../text/simple-line.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';

const SHARE_BEFORE = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

function layOut(node: HudNode): TextBlock {
  const { style } = node;
  const block = (node.block ??= new TextBlock());
  const face = node.host!.faces.get(style.fontFamily, style.fontSize, style.fontWeight, style.fontStyle);
  layOutSimpleLine(block, node.textContent, face, style.fontSize * style.lineHeight);
  node.dirty |= Dirty.Text;
  return block;
}

export function textWidth(node: HudNode, _tight: boolean): number {
  return layOut(node).width;
}

export function textHeight(node: HudNode, _width: number): number {
  return layOut(node).height;
}

/** An element's text, placed in its box. It is laid out when first asked for, so unseen text costs nothing. */
export function textBlockOf(node: HudNode): TextBlock {
  if (node.block && (node.dirty & Dirty.Text) === 0) return node.block;
  const block = layOut(node);
  node.dirty &= ~Dirty.Text;
  block.translate(
    paddingLeft(node) + (innerWidth(node, node.width) - block.width) * SHARE_BEFORE[node.style.textAlign],
    paddingTop(node) + (innerHeight(node, node.height) - block.height) * SHARE_BEFORE[node.style.textAlignY],
  );
  return block;
}
