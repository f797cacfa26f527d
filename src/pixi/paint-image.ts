import type { HudNode } from '../tree/node.js';
import { maskCorners } from './masks.js';
import { scaleOf, stripsOf, type Strip } from './patches.js';
import type { Pen } from './pen.js';
import type { Rasters } from './rasters.js';
import { Flag } from './records.js';
import { surfaceOfTexture, type Surface } from './surface.js';
import type { View } from './view.js';
import { coarse, type Zooms } from './zoom.js';

/** The part of a strip that has pixels, with `from` and `to` as fractions of those. Null if it has none. */
function withinPixels(strip: Strip, first: number, extent: number): Strip | null {
  const from = Math.max(strip.from, first);
  const to = Math.min(strip.to, first + extent);
  if (to < from || (to === from && strip.to > strip.from)) return null;
  const perPixel = strip.repeats === 1 && to > from ? (strip.end - strip.start) / (strip.to - strip.from) : 0;
  return {
    from: (from - first) / extent,
    to: (to - first) / extent,
    start: strip.start + (from - strip.from) * perPixel,
    end: strip.end - (strip.to - to) * perPixel,
    repeats: strip.repeats,
  };
}

function paintPatch(
  pen: Pen,
  { source, u0, v0, u1, v1, flags }: Surface,
  column: Strip,
  row: Strip,
  ink: number,
  smooth: boolean,
): void {
  pen.aim(column.start, row.start, column.end - column.start, row.end - row.start);
  const at = pen.quad(ink, smooth ? flags | Flag.Smooth : flags, source);
  const [u, v] = flags & Flag.Transposed ? [row, column] : [column, row];
  const { floats } = pen.slots;
  floats[at + 10] = u.repeats;
  floats[at + 11] = v.repeats;
  floats[at + 12] = u0 + (u1 - u0) * u.from;
  floats[at + 13] = v0 + (v1 - v0) * v.from;
  floats[at + 14] = u0 + (u1 - u0) * u.to;
  floats[at + 15] = v0 + (v1 - v0) * v.to;
}

/** Draws images as one quad, or nine for a sliced one. */
export class ImagePainter {
  constructor(
    private readonly pen: Pen,
    private readonly rasters: Rasters,
    private readonly zooms: Zooms,
  ) {}

  paint(view: View): void {
    const { pen } = this;
    const { node, texture, file } = view;
    const { style, width, height } = node;
    const whole = texture ? (texture.destroyed || texture.source.destroyed ? null : texture) : file?.image;
    if (!file) this.rasters.use(view, null);
    if (!whole || width === 0 || height === 0 || pen.world.scale === 0) return;
    const part = style.imageRect ?? { x: 0, y: 0, width: whole.width, height: whole.height };
    pen.aim(0, 0, width, height);
    if (part.width === 0 || part.height === 0 || !pen.isInView(0)) return;

    const [columns, rows] = stripsOf(style, part, width, height);
    if (columns.length === 0 || rows.length === 0) return;
    const surface = texture
      ? surfaceOfTexture(texture)
      : this.surfaceOfFile(view, node, scaleOf(columns), scaleOf(rows));
    const pixels = surface.trim ?? { x: 0, y: 0, width: whole.width, height: whole.height };
    const isTurned = !pen.world.isUpright;
    // Patches cannot smooth their own edges, which would show as seams between them.
    const isMasked = style.cornerRadius !== null || (isTurned && columns.length * rows.length > 1);
    if (isMasked) maskCorners(pen, node);
    const ink = pen.ink(style.imageColor, style.imageOpacity);
    for (const row of rows.map((strip) => withinPixels(strip, pixels.y, pixels.height))) {
      for (const column of columns.map((strip) => withinPixels(strip, pixels.x, pixels.width))) {
        if (row && column) paintPatch(pen, surface, column, row, ink, isTurned && columns.length * rows.length === 1);
      }
    }
  }

  private surfaceOfFile(view: View, { style }: HudNode, unitsX: number, unitsY: number): Surface {
    const { world, ratio } = this.pen;
    const image = view.file!.image!;
    let scaleX = unitsX * Math.hypot(world.a, world.b) * ratio;
    let scaleY = unitsY * Math.hypot(world.c, world.d) * ratio;
    if (
      image.isVector &&
      this.zooms.isMoving(view, Math.round(scaleX * image.width) + Math.round(scaleY * image.height) / 1e4)
    ) {
      [scaleX, scaleY] = [coarse(scaleX), coarse(scaleY)];
    }
    const isSheet = style.imageRect !== null || style.slice !== null;
    return this.rasters.surfaceFor(view, image, {
      scaleX,
      scaleY,
      isSheet,
      pixelated: style.imageRendering === 'pixelated',
    });
  }
}
