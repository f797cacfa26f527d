import type { Atom, Span } from './atoms.js';
import { inVisualOrder } from './bidi.js';
import type { LineBox, TextBlock } from './block.js';
import { heightAbove, type TextFrame } from './frame.js';
import { breakLines, endWithEllipsis, TOLERANCE, widthOf, type Line } from './lines.js';
import type { Paragraph } from './paragraph.js';

/** A paragraph that has been measured at one size. */
export interface MeasuredText {
  readonly paragraph: Paragraph;
  readonly atoms: readonly Atom[];
  /** The element's own font. Every line is at least as high as it needs. */
  readonly strut: Span;
}

/** How far above the baseline the middle of an inline element lies: halfway up the font. */
export function middleOf({ face }: Span): number {
  return (face.ascent - face.descent) / 2;
}

function reachOf({ atoms }: Line, strut: Span): { above: number; height: number } {
  let above = heightAbove(strut.face, strut.lineHeight);
  let below = strut.lineHeight - above;
  for (const { span } of atoms) {
    const own = span.box ? middleOf(span) + span.box.height / 2 : heightAbove(span.face, span.lineHeight);
    above = Math.max(above, own);
    below = Math.max(below, (span.box?.height ?? span.lineHeight) - own);
  }
  return { above, height: above + below };
}

function linesIn({ paragraph, atoms }: MeasuredText, frame: TextFrame): Line[] {
  return breakLines(paragraph, atoms, frame.wraps ? frame.width : Infinity);
}

/** Whether all of it fits in the frame with no word split. */
export function fits(text: MeasuredText, frame: TextFrame): boolean {
  let height = 0;
  for (const line of linesIn(text, frame)) {
    height += reachOf(line, text.strut).height;
    if (line.splitsWord || widthOf(line.atoms) > frame.width + TOLERANCE || height > frame.height + TOLERANCE)
      return false;
  }
  return true;
}

/** Drops the lines that do not fit, the first aside, and marks each cut with an ellipsis. Tells whether it cut. */
function truncate(lines: Line[], { paragraph, strut }: MeasuredText, frame: TextFrame): boolean {
  let height = 0;
  const firstHidden = lines.findIndex(
    (line, i) => (height += reachOf(line, strut).height) > frame.height + TOLERANCE && i > 0,
  );
  const hidesText = firstHidden > 0 && lines.splice(firstHidden).some(({ atoms }) => atoms.length > 0);
  const cut = lines.filter(
    (line) => widthOf(line.atoms) > frame.width + TOLERANCE || (hidesText && line === lines.at(-1)),
  );
  for (const line of cut) endWithEllipsis(line, frame.width, strut, paragraph.levels?.base[line.start] ?? 0);
  return cut.length > 0;
}

function placeLine(block: TextBlock, { atoms }: Line, left: number, baseline: number): void {
  let x = left;
  for (const atom of inVisualOrder(atoms)) {
    const kerning = atom === atoms[0] ? 0 : atom.kerning;
    const rightToLeft = atom.level % 2 === 1;
    if (!rightToLeft) x += kerning;
    const piece = block.add(atom.run, atom.start, atom);
    // A tabular digit is centred in its advance.
    piece.x = atom.kind === 'single' ? x + Math.max(0, atom.width - atom.span.letterSpacing - atom.run.width) / 2 : x;
    piece.y = baseline;
    x += atom.width + (rightToLeft ? kerning : 0);
  }
}

function sizeRangeOf({ atoms, strut }: MeasuredText): number {
  let smallest = strut.face.font.size;
  let largest = smallest;
  for (const { span } of atoms) {
    smallest = Math.min(smallest, span.face.font.size);
    largest = Math.max(largest, span.face.font.size);
  }
  return smallest + largest;
}

/** Breaks measured text into lines, and places them in a frame. */
export function typeset(block: TextBlock, text: MeasuredText, frame: TextFrame): void {
  const { paragraph, strut } = text;
  const lines = linesIn(text, frame);
  block.isTruncated = frame.ellipsis && truncate(lines, text, frame);
  const reaches = lines.map((line) => reachOf(line, strut));
  block.count = 0;
  block.graphemes = paragraph.graphemes;
  block.face = strut.face;
  block.lineHeight = strut.lineHeight;
  block.sizeRange = sizeRangeOf(text);
  block.height = reaches.reduce((sum, { height }) => sum + height, 0);
  let top = (block.top = frame.blockTop(block.height));
  const boxes = lines.map((line, i): LineBox => {
    const width = widthOf(line.atoms);
    const left = frame.lineLeft(width, paragraph.levels?.base[line.start] === 1);
    const box = { start: line.start, firstPiece: block.count, left, top, width, height: reaches[i].height };
    placeLine(block, line, left, top + reaches[i].above);
    top += box.height;
    return box;
  });
  block.lines = boxes;
  block.pieces.length = block.count;
  block.left = boxes.reduce((least, { left }) => Math.min(least, left), Infinity);
  block.width = boxes.reduce((most, { width }) => Math.max(most, width), 0);
}
