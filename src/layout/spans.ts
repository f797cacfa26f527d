import { resolveOn, X, Y } from '../core/axis.js';
import { measureAtoms, type Span } from '../text/atoms.js';
import { Paragraph } from '../text/paragraph.js';
import type { MeasuredText } from '../text/typeset.js';
import { fragmentsOf, NO_MARKS, type Fragment } from '../tree/fragments.js';
import { fontFamilyOf } from '../tree/language.js';
import type { HudNode } from '../tree/node.js';
import { sourceHeight, sourceWidth } from './image.js';

/** Longer text is cut, since nobody can read it in a HUD and a player may have pasted it. */
const MAX_TEXT_LENGTH = 100_000;
const INLINE_ELEMENT = '\ufffc';
const SMALL_CAPS_SIZE = 0.7;
const BY_CASE = /(\p{Ll}[\p{Ll}\p{M}]*)|\P{Ll}+/gu;

/** Text as it is shown, in one font. */
interface Stretch {
  readonly text: string;
  readonly fragment: Fragment;
  readonly sizeFactor: number;
}

function stretchesOf(fragment: Fragment, room: number): Stretch[] {
  const { caps } = fragment.marks;
  if (fragment.node.isInline) return [{ text: INLINE_ELEMENT, fragment, sizeFactor: 1 }];
  // One more than there is room for, so that the cut is noticed.
  const text = fragment.text.slice(0, room + 1);
  if (caps !== 'small') return [{ text: caps ? text.toUpperCase() : text, fragment, sizeFactor: 1 }];
  return [...text.matchAll(BY_CASE)].map(([whole, lower]) => ({
    text: whole.toUpperCase(),
    fragment,
    sizeFactor: lower ? SMALL_CAPS_SIZE : 1,
  }));
}

/** An inline element's scale is of the font size. With no `size` it is that high, and as wide as its picture needs. */
function boxOf(node: HudNode, em: number, zoom: number): Span['box'] {
  const { size, uiScale } = node.style;
  if (!size)
    return { width: em * zoom * uiScale * (sourceWidth(node) / sourceHeight(node) || 1), height: em * zoom * uiScale };
  return {
    width: Math.max(0, resolveOn(X, size, em) * zoom * uiScale),
    height: Math.max(0, resolveOn(Y, size, em) * zoom * uiScale),
  };
}

function spanOf({ fragment, sizeFactor }: Stretch, end: number, zoom: number): Span {
  const { node, marks } = fragment;
  const { style } = node;
  const size = marks.size ?? style.fontSize;
  const family = marks.family ? `${marks.family}, ${fontFamilyOf(node)}` : fontFamilyOf(node);
  // Rounded, so that a fitted size is the whole number that was chosen.
  const shownSize = Math.round(size * sizeFactor * zoom * 1e4) / 1e4;
  return {
    end,
    face: node.host!.faces.get(
      family,
      shownSize,
      marks.weight ?? style.fontWeight,
      marks.italic ? 'italic' : style.fontStyle,
    ),
    lineHeight: shownSize * style.lineHeight,
    letterSpacing: style.letterSpacing * zoom,
    tabular: style.tabularDigits,
    box: node.isInline ? boxOf(node, size, zoom) : null,
    source: fragment,
  };
}

/** An element's text, read once and then measured at whatever size is asked for. */
export class StyledText {
  private readonly stretches: Stretch[] = [];
  private readonly paragraph: Paragraph;
  private last: { zoom: number; text: MeasuredText } | null = null;

  constructor(private readonly node: HudNode) {
    let text = '';
    for (const fragment of fragmentsOf(node)) {
      if (text.length > MAX_TEXT_LENGTH) break;
      for (const stretch of stretchesOf(fragment, MAX_TEXT_LENGTH - text.length)) {
        this.stretches.push(stretch);
        text += stretch.text;
      }
    }
    if (text.length > MAX_TEXT_LENGTH) {
      node.host!.warn(node, 'text-too-long', `only the first ${MAX_TEXT_LENGTH} characters of its text are shown`);
    }
    this.paragraph = new Paragraph(text.slice(0, MAX_TEXT_LENGTH), node.style.textDirection ?? node.style.dir);
  }

  /** `zoom` multiplies every font size in it. */
  measure(zoom: number): MeasuredText {
    if (this.last?.zoom === zoom) return this.last.text;
    const { node, paragraph } = this;
    let end = 0;
    const spans = this.stretches.map((stretch) => spanOf(stretch, (end += stretch.text.length), zoom));
    const strut = spanOf({ text: '', fragment: { node, marks: NO_MARKS, text: '' }, sizeFactor: 1 }, end, zoom);
    const text = { paragraph, strut, atoms: measureAtoms(paragraph, spans, node.wrapsText) };
    this.last = { zoom, text };
    return text;
  }
}
