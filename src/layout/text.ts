import { TextBlock } from '../text/block.js';
import { TextFrame } from '../text/frame.js';
import { isSimpleLine, setSimpleLine } from '../text/simple-line.js';
import { fits, middleOf, typeset, type MeasuredText } from '../text/typeset.js';
import { Dirty } from '../tree/dirty.js';
import type { Fragment } from '../tree/fragments.js';
import { fontFamilyOf, shownText } from '../tree/language.js';
import type { HudNode } from '../tree/node.js';
import { scrollToCaret } from './field.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';
import { StyledText } from './spans.js';

const frame = new TextFrame();
const passingBlock = new TextBlock();

function isSimple(node: HudNode): boolean {
  const { letterSpacing, tabularDigits, textFit, textDecoration, textDirection, dir } = node.style;
  const isPlainStyle = letterSpacing === 0 && !tabularDigits && !textFit && textDecoration === 'none';
  return isPlainStyle && (textDirection ?? dir) !== 'rtl' && node.type === 'text' && node.isPlainText;
}

/** At the largest size that fits: the maximum, a whole number of pixels, or else the minimum. */
function fitted(text: StyledText, fontSize: number, { min, max }: { min: number; max: number }): MeasuredText {
  const at = (size: number): MeasuredText => text.measure(size / (fontSize || 1));
  if (fits(at(max), frame)) return at(max);
  let [low, high] = [Math.floor(min), Math.ceil(max) - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(at(middle), frame)) low = middle;
    else high = middle - 1;
  }
  return at(Math.max(low, min));
}

/** Aims `frame` at an element's padded box, of this size. */
function frameText(node: HudNode, width: number, height: number, shiftX = 0, shiftY = 0): void {
  const { style } = node;
  if (node.dirty & Dirty.Text) node.styledText = null;
  node.dirty = (node.dirty & ~Dirty.Text) | Dirty.Reflow;
  frame.left = paddingLeft(node) + shiftX;
  frame.top = paddingTop(node) + shiftY;
  frame.width = width;
  frame.height = height;
  frame.align = style.textAlign;
  frame.alignY = style.textAlignY;
  frame.wraps = node.wrapsText;
  frame.ellipsis = style.textOverflow === 'ellipsis' && !node.field?.active;
}

/** Tells whether the text was simple enough to be set that way in `frame`. */
function setSimply(node: HudNode, block: TextBlock): boolean {
  if (!isSimple(node)) return false;
  const text = shownText(node, node.text);
  if (!isSimpleLine(text)) return false;
  const { style } = node;
  const face = node.host!.faces.get(fontFamilyOf(node), style.fontSize, style.fontWeight, style.fontStyle);
  frame.lineHeight = style.fontSize * style.lineHeight;
  setSimpleLine(block, text, face, frame);
  return block.width <= frame.width || !(frame.wraps || frame.ellipsis);
}

/** Sets an element's text in a padded box of this size. */
function set(node: HudNode, width: number, height: number, shiftX = 0, shiftY = 0): TextBlock {
  const { style } = node;
  const block = (node.block ??= new TextBlock());
  frameText(node, width, height, shiftX, shiftY);
  if (setSimply(node, block)) return block;
  const text = (node.styledText ??= new StyledText(node)) as StyledText;
  typeset(block, style.textFit ? fitted(text, style.fontSize, style.textFit) : text.measure(1), frame);
  return block;
}

/** With `tight`, text that can wrap, shrink or be cut asks for no width at all. */
export function textWidth(node: HudNode, tight: boolean): number {
  const { textWrap, textFit, textOverflow } = node.style;
  return tight && (node.field || textWrap || textFit || textOverflow !== 'visible')
    ? 0
    : set(node, Infinity, Infinity).width;
}

export function textHeight(node: HudNode, width: number): number {
  return set(node, width, Infinity).height;
}

/** An element's text, placed in its box. It is set when first asked for, so hidden text costs nothing. */
export function textBlockOf(node: HudNode): TextBlock {
  if (node.block && (node.dirty & (Dirty.Text | Dirty.Reflow)) === 0) return node.block;
  const width = innerWidth(node, node.width);
  const height = innerHeight(node, node.height);
  const block = set(node, width, height);
  if (node.field && scrollToCaret(node, block)) set(node, width, height, node.field.shiftX, node.field.shiftY);
  node.dirty &= ~Dirty.Reflow;
  return block;
}

/**
 * The same, but good only until the next call. A short line that has just changed will probably change again, and
 * setting it in one shared block is quicker than fetching its own from memory.
 */
export function textBlockToDraw(node: HudNode): TextBlock {
  if ((node.dirty & Dirty.Text) === 0) return textBlockOf(node);
  frameText(node, innerWidth(node, node.width), innerHeight(node, node.height));
  return setSimply(node, passingBlock) ? passingBlock : textBlockOf(node);
}

/** Whether text reaches out of the element by more than its leading and a rounding error. */
export function overflowsBox(node: HudNode): boolean {
  const { left, top, width, height, face, lineHeight } = textBlockOf(node);
  const slack = 0.5 + Math.max(0, (lineHeight - face.font.size) / 2);
  const across = left < -0.5 || left + width > node.width + 0.5;
  return width > 0 && (across || top < -slack || top + height > node.height + slack);
}

function inlineElementsOf(node: HudNode): HudNode[] {
  return node.nodes.flatMap((child) => (child.isSpan ? inlineElementsOf(child) : child.isInline ? [child] : []));
}

/** Gives each inline element its slot, and tells `place` whether it is shown: an ellipsis or a reveal may hide it. */
export function placeInlineElements(node: HudNode, place: (element: HudNode, shown: boolean) => void): void {
  const unplaced = new Set(inlineElementsOf(node));
  if (unplaced.size === 0) return;
  const block = textBlockOf(node);
  const reach = block.reachOf(node.style.maxVisibleGraphemes);
  for (const { atom, x, y, start } of block.pieces.slice(0, block.count)) {
    if (!atom?.span.box) continue;
    const { width, height } = atom.span.box;
    const element = (atom.span.source as Fragment).node;
    const scale = element.style.uiScale || 1;
    Object.assign(element, {
      slotX: x,
      slotY: y - middleOf(atom.span) - height / 2,
      slotWidth: width / scale,
      slotHeight: height / scale,
    });
    unplaced.delete(element);
    place(element, start < reach);
  }
  for (const element of unplaced)
    place(Object.assign(element, { slotX: 0, slotY: 0, slotWidth: 0, slotHeight: 0 }), false);
}
