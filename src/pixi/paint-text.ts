import { alphaOf, WHITE, type Rgba } from '../core/color.js';
import type { Piece, TextBlock } from '../text/block.js';
import type { Atlas } from './atlas.js';
import { glyphFor, PHASES } from './glyphs.js';
import type { Pen } from './pen.js';
import { Flag } from './records.js';

function isDark(color: Rgba): boolean {
  return (color & 255) * 2 + ((color >> 8) & 255) * 5 + ((color >> 16) & 255) < 128 * 8;
}

/** Longer text is culled piece by piece. */
const FEW_PIECES = 8;

function isInView(pen: Pen, first: Piece, last: Piece): boolean {
  const { face } = first.run;
  pen.x = first.x;
  pen.y = first.y - face.ascent;
  pen.width = last.x + last.run.width - first.x;
  pen.height = face.ascent + face.descent;
  return pen.isInView(face.font.size / 2);
}

/** Draws text as one quad for each piece, texel for pixel wherever the transform allows. */
export function paintText(pen: Pen, atlas: Atlas, { pieces, count }: TextBlock, color: Rgba): void {
  if (count === 0 || (count <= FEW_PIECES && !isInView(pen, pieces[0], pieces[count - 1]))) return;
  const { world, ratio, slots } = pen;
  const snaps = world.isUpright && world.a === world.d;
  const scale = (snaps ? world.a : Math.fround(world.scale)) * ratio;
  // The element's corner goes to a whole pixel first, so that moving text does not shimmer.
  const originX = Math.round(world.tx * ratio);
  const originY = Math.round(world.ty * ratio);
  const pixel = 1 / ratio;
  const ink = pen.ink(color, 1);
  const dark = isDark(color);
  for (let i = 0; i < count; i++) {
    const piece = pieces[i];
    if (count > FEW_PIECES && !isInView(pen, piece, piece)) continue;
    const steps = Math.floor(piece.x * scale * PHASES + 0.5);
    const glyph = glyphFor(atlas, piece.run, scale, snaps ? steps & (PHASES - 1) : 0, dark);
    if (!glyph) continue;
    const tint = glyph.colored ? pen.ink(WHITE, alphaOf(color)) : ink;
    let at: number;
    if (snaps && glyph.density === scale) {
      at = pen.next(tint, Flag.Glyph, atlas.texture);
      const { floats } = slots;
      floats[at] = floats[at + 3] = pixel;
      floats[at + 1] = floats[at + 2] = 0;
      floats[at + 4] = (originX + (steps >> 2) + glyph.left) * pixel;
      floats[at + 5] = (originY + Math.floor(piece.y * scale + 0.5) + glyph.top) * pixel;
      floats[at + 6] = glyph.width;
      floats[at + 7] = glyph.height;
    } else {
      pen.x = piece.x + glyph.left / glyph.density;
      pen.y = piece.y + glyph.top / glyph.density;
      pen.width = glyph.width / glyph.density;
      pen.height = glyph.height / glyph.density;
      at = pen.quad(tint, Flag.Glyph, atlas.texture);
    }
    const { floats } = slots;
    floats[at + 12] = glyph.x;
    floats[at + 13] = glyph.y;
    floats[at + 14] = glyph.x + glyph.width;
    floats[at + 15] = glyph.y + glyph.height;
  }
}
