import { maskCorners } from './masks.js';
import { pixelsIn, sharpestOf, stripsOf, type Strip } from './patches.js';
import type { Pen } from './pen.js';
import { MAX_SHARED, type Rasters } from './rasters.js';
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
    isBorder: strip.isBorder,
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
    if (!whole || width === 0 || height === 0 || pen.world.scale === 0) return;
    const part = style.imageRect ?? { x: 0, y: 0, width: whole.width, height: whole.height };
    pen.aim(0, 0, width, height);
    if (part.width === 0 || part.height === 0 || !pen.isInView(0)) return;

    const [columns, rows] = stripsOf(style, part, width, height);
    if (columns.length === 0 || rows.length === 0) return;
    const surface = texture
      ? surfaceOfTexture(texture)
      : this.surfaceOfFile(view, sharpestOf(columns), sharpestOf(rows));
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

  private surfaceOfFile(view: View, column: Strip, row: Strip): Surface {
    const { pen } = this;
    const { world, ratio } = pen;
    const { style } = view.node;
    const image = view.file!.image!;
    const perUnitX = (Math.hypot(world.a, world.b) * ratio) / pixelsIn(column);
    const perUnitY = (Math.hypot(world.c, world.d) * ratio) / pixelsIn(row);
    const [width, height] = [column.end - column.start, row.end - row.start];
    // Measured once snapped, so that an SVG has exactly one texel for each pixel.
    pen.aim(column.start, row.start, width, height);
    let [scaleX, scaleY] = [pen.width * perUnitX, pen.height * perUnitY];
    if (image.isVector) {
      // Snapping makes a moving image a pixel larger and smaller by turns. The atlas keeps both; a texture cannot.
      const isShared = Math.max(scaleX * image.width, scaleY * image.height) <= MAX_SHARED;
      const [zoomX, zoomY] = isShared ? [width * perUnitX, height * perUnitY] : [scaleX, scaleY];
      const zoom = Math.round(zoomX * image.width) + Math.round(zoomY * image.height) / 1e4;
      if (this.zooms.isMoving(view, zoom)) [scaleX, scaleY] = [coarse(width * perUnitX), coarse(height * perUnitY)];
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
