import { TextBlock } from '../text/block.js';
import type { Faces } from '../text/face.js';
import { layOutSimpleLine } from '../text/simple-line.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';

const SHARE_BEFORE = { left: 0, top: 0, center: 0.5, right: 1, bottom: 1 };

/** An element's text, placed in its box. It is laid out when first asked for, so unseen text costs nothing. */
export function textBlockOf(node: HudNode, faces: Faces): TextBlock {
  if (node.block && (node.dirty & Dirty.Text) === 0) return node.block;
  node.dirty &= ~Dirty.Text;
  const block = (node.block ??= new TextBlock());
  const { style } = node;
  const face = faces.get(style.fontFamily, style.fontSize, style.fontWeight, style.fontStyle);
  layOutSimpleLine(block, node.textContent, face, style.fontSize * style.lineHeight);
  block.translate(
    paddingLeft(node) + (innerWidth(node, node.width) - block.width) * SHARE_BEFORE[style.textAlign],
    paddingTop(node) + (innerHeight(node, node.height) - block.height) * SHARE_BEFORE[style.textAlignY],
  );
  return block;
}
