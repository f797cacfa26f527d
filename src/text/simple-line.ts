import { isDigit, MAX_ATOM_LENGTH, startsDigitPair } from './atoms.js';
import type { TextBlock } from './block.js';
import type { Face } from './face.js';
import { heightAbove, type TextFrame } from './frame.js';

const SPACE = 32;

/** Digits stand alone, so that ten cached glyphs draw every number. */
function standsAlone(code: number): boolean {
  return code === SPACE || isDigit(code);
}

/** Printable ASCII, too short to hold a word that the general path would cut in two. */
export function isSimpleLine(text: string): boolean {
  if (text.length > MAX_ATOM_LENGTH) return false;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) < SPACE || text.charCodeAt(i) > 126) return false;
  return true;
}

/** The fast path of `typeset`, with the same result, for what most of a HUD is: a short line of ASCII in one style. */
export function setSimpleLine(block: TextBlock, text: string, face: Face, frame: TextFrame): void {
  const { lineHeight } = frame;
  block.count = 0;
  block.lines = block.graphemes = null;
  block.isTruncated = false;
  block.face = face;
  block.sizeRange = 2 * face.font.size;
  block.height = block.lineHeight = lineHeight;
  block.top = frame.blockTop(lineHeight);
  let x = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start);
    if (startsDigitPair(text, start)) end += 2;
    else if (!standsAlone(code)) while (end < text.length && !standsAlone(text.charCodeAt(end))) end++;
    if (start > 0) x += face.kerning(text.charCodeAt(start - 1), code);
    const run = end === start + 1 ? face.character(code) : face.run(text.slice(start, end));
    if (code !== SPACE) block.add(run, start, null).x = x;
    x += run.width;
  }
  block.width = x;
  block.left = frame.lineLeft(x, false);
  const baseline = block.top + heightAbove(face, lineHeight);
  for (let i = 0; i < block.count; i++) {
    block.pieces[i].x += block.left;
    block.pieces[i].y = baseline;
  }
}
