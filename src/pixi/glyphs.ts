import { premultiply } from '../core/color.js';
import type { Run } from '../text/face.js';
import { ATLAS_WIDTH, Region, type Atlas } from './atlas.js';
import { rasterize, withFont } from './canvas.js';

/** Text is drawn at this many offsets within a pixel, so that its spacing is even. */
export const PHASES = 4;
/** Larger text is drawn this high and magnified. */
const MAX_HEIGHT = 512;
/** In texels. It bounds the room that one glyph can take. */
const MAX_EFFECT = 96;
const MAX_VERSIONS = 64;
/** The bits of a colour that can be trusted. Firefox reads a half clear white back as 254, and may add noise. */
const HIGH_BITS = 0xf8f8f8;

/** How a run is drawn. */
export class Brush {
  /** Texels per unit of the run. */
  scale = 1;
  phase = 0;
  /** All else that tells two versions apart, in one number. */
  key = 0;
  dark = false;
  /** In texels, like `blur`. */
  outline = 0;
  blur = 0;
  hollow = false;
  /** It draws the shape alone, even of an emoji. */
  silhouette = false;

  /** For the text itself. Browsers weight the edges of dark and of light text differently. */
  fill(dark: boolean): void {
    this.dark = dark;
    this.outline = this.blur = 0;
    this.hollow = this.silhouette = false;
    this.key = dark ? 1 : 0;
  }

  /** For a stroke or a shadow. A `hollow` one leaves out the letters, so as not to show through them. */
  effect(outline: number, blur: number, hollow: boolean): void {
    const quarters = (texels: number): number => Math.round(Math.min(texels, MAX_EFFECT) * 4);
    this.dark = false;
    this.outline = quarters(outline) / 4;
    this.blur = quarters(blur) / 4;
    this.hollow = hollow;
    this.silhouette = true;
    this.key = 2 | (hollow ? 4 : 0) | (quarters(outline) << 3) | (quarters(blur) << 12);
  }
}

/** One run, drawn one way in the atlas. */
export class Glyph extends Region {
  /** From the run's origin to the region's top left corner, in texels. */
  left = 0;
  top = 0;
  /** Texels per unit of the run. It is below `scale` for text too large for the atlas. */
  density = 1;
  /** It has colours of its own, as an emoji has. Otherwise it is white, to be tinted. */
  colored = false;

  constructor(
    readonly scale: number,
    readonly phase: number,
    readonly key: number,
  ) {
    super();
  }
}

/** Turns what the canvas drew into a white mask, unless it has colours of its own. Tells whether it has. */
function toTexels(pixels: Uint32Array, { dark, silhouette }: Brush): boolean {
  const ink = dark ? 0 : HIGH_BITS;
  const colored = !silhouette && pixels.some((pixel) => pixel >>> 24 > 64 && (pixel & HIGH_BITS) !== ink);
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = colored ? premultiply(pixels[i], 1) : (pixels[i] >>> 24) * 0x01010101;
  }
  return colored;
}

function paint(canvas: CanvasRenderingContext2D, { text }: Run, glyph: Glyph, brush: Brush): void {
  const shrink = glyph.density / glyph.scale;
  // Only a shadow can be blurred in every browser, so the text is drawn out of sight and casts one back.
  const away = brush.blur > 0 ? 2 * ATLAS_WIDTH : 0;
  canvas.setTransform(glyph.density, 0, 0, glyph.density, glyph.phase / PHASES - glyph.left - away, -glyph.top);
  canvas.fillStyle = canvas.strokeStyle = brush.dark ? '#000' : '#fff';
  if (away) Object.assign(canvas, { shadowColor: '#fff', shadowBlur: brush.blur * shrink, shadowOffsetX: away });
  if (brush.outline > 0) {
    Object.assign(canvas, { lineWidth: (2 * brush.outline) / glyph.scale, lineJoin: 'round' }).strokeText(text, 0, 0);
  }
  if (brush.hollow) canvas.globalCompositeOperation = 'destination-out';
  canvas.fillText(text, 0, 0);
}

function draw(atlas: Atlas, run: Run, glyph: Glyph, brush: Brush): boolean {
  const ink = withFont(run.face.font, run.rightToLeft).measureText(run.text);
  const inkWidth = Math.abs(ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight);
  const inkHeight = Math.abs(ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent);
  const effect = Math.ceil(brush.outline + 1.5 * brush.blur);
  const density = Math.min(glyph.scale, (ATLAS_WIDTH - 2 * effect - 16) / inkWidth, MAX_HEIGHT / inkHeight);
  // Filtering needs a clear border, and the bounds are those of hinted glyphs, which may be off by a pixel of theirs.
  const margin = effect + 1 + Math.min(5, Math.ceil(density));
  glyph.density = density;
  glyph.left = Math.floor(-ink.actualBoundingBoxLeft * density) - margin;
  glyph.top = Math.floor(-ink.actualBoundingBoxAscent * density) - margin;
  glyph.width = Math.max(1, Math.ceil(ink.actualBoundingBoxRight * density) + margin - glyph.left);
  glyph.height = Math.max(1, Math.ceil(ink.actualBoundingBoxDescent * density) + margin - glyph.top);
  const pixels = rasterize(glyph.width, glyph.height, () =>
    paint(withFont(run.face.font, run.rightToLeft), run, glyph, brush),
  );
  glyph.colored = toTexels(pixels, brush);
  return atlas.add(glyph, pixels);
}

/** Finds a run in the atlas, or draws it there. Null if even a collected atlas has no room. */
export function glyphFor(atlas: Atlas, run: Run, brush: Brush): Glyph | null {
  const versions = (run.versions ??= []) as Glyph[];
  const { phase, key, scale } = brush;
  for (let i = 0; i < versions.length; i++) {
    const glyph = versions[i];
    if (glyph.phase === phase && glyph.key === key && glyph.scale === scale) {
      return atlas.keep(glyph) || draw(atlas, run, glyph, brush) ? glyph : null;
    }
  }
  const glyph = new Glyph(scale, phase, key);
  if (versions.push(glyph) > MAX_VERSIONS) versions.shift();
  return draw(atlas, run, glyph, brush) ? glyph : null;
}
