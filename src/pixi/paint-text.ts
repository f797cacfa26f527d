import { alphaOf, WHITE, type Rgba } from '../core/color.js';
import type { TextBlock } from '../text/block.js';
import type { Atlas } from './atlas.js';
import { glyphFor, PHASES } from './glyphs.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';

function isDark(color: Rgba): boolean {
  return (color & 255) * 2 + ((color >> 8) & 255) * 5 + ((color >> 16) & 255) < 128 * 8;
}

/** Draws text as one quad for each piece, texel for pixel wherever the transform allows. */
export function paintText(pen: Pen, atlas: Atlas, block: TextBlock, color: Rgba): void {
  const { world, ratio, slots } = pen;
  const scale = Math.fround(world.scale * ratio);
  const snaps = world.isUpright && world.a === world.d;
  // The element's corner goes to a whole pixel first, so that moving text does not shimmer.
  const shiftX = snaps ? Math.round(world.tx * ratio) - world.tx * ratio : 0;
  const shiftY = snaps ? Math.round(world.ty * ratio) - world.ty * ratio : 0;
  const ink = pen.ink(color, 1);
  const dark = isDark(color);
  for (let i = 0; i < block.count; i++) {
    const piece = block.pieces[i];
    const { width, face } = piece.run;
    pen.x = piece.x;
    pen.y = piece.y - face.ascent;
    pen.width = width;
    pen.height = face.ascent + face.descent;
    if (!pen.isInView(face.font.size / 2)) continue;
    const steps = Math.round(piece.x * scale * PHASES);
    const phase = snaps ? steps & (PHASES - 1) : 0;
    const glyph = glyphFor(atlas, piece.run, scale, phase, dark);
    if (!glyph) continue;
    const x = snaps ? ((steps - phase) / PHASES + shiftX) / scale : piece.x;
    const y = snaps ? (Math.round(piece.y * scale) + shiftY) / scale : piece.y;
    pen.x = x + glyph.left / glyph.density;
    pen.y = y + glyph.top / glyph.density;
    pen.width = glyph.width / glyph.density;
    pen.height = glyph.height / glyph.density;
    const at = pen.quad(glyph.colored ? pen.ink(WHITE, alphaOf(color)) : ink, Flag.Glyph, atlas.texture);
    const { floats } = slots;
    floats[at + 12] = glyph.x;
    floats[at + 13] = glyph.y;
    floats[at + 14] = glyph.x + glyph.width;
    floats[at + 15] = glyph.y + glyph.height;
  }
}
