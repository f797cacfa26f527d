import type { TextBlock } from './block.js';
import type { Face } from './face.js';

const SPACE = 32;

/** Digits stand alone, so that ten cached glyphs draw every number. */
function standsAlone(code: number): boolean {
  return code === SPACE || (code >= 48 && code <= 57);
}

/** Lays out one left-to-right line from the origin. */
export function layOutSimpleLine(block: TextBlock, text: string, face: Face, lineHeight: number): void {
  const baseline = (lineHeight + face.ascent - face.descent) / 2;
  let x = 0;
  block.count = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start);
    if (!standsAlone(code)) while (end < text.length && !standsAlone(text.charCodeAt(end))) end++;
    if (start > 0) x += face.kerning(text.charCodeAt(start - 1), code);
    const run = end === start + 1 ? face.character(code) : face.run(text.slice(start, end));
    if (code !== SPACE) {
      const piece = block.add(run);
      piece.x = x;
      piece.y = baseline;
    }
    x += run.width;
  }
  block.width = x;
  block.height = lineHeight;
}
