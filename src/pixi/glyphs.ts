import { premultiply } from '../core/color.js';
import type { Run } from '../text/face.js';
import { ATLAS_WIDTH, Region, type Atlas } from './atlas.js';
import { rasterize, withFont } from './canvas.js';

/** Text is drawn at this many offsets within a pixel, so that its spacing is even. */
export const PHASES = 4;
/** Transparent pixels around the ink, which filtering may read. */
const MARGIN = 2;
/** Larger text is drawn this high and magnified. */
const MAX_HEIGHT = 512;
const MAX_VERSIONS = 64;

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
    readonly dark: boolean,
  ) {
    super();
  }
}

/** Turns what the canvas drew in `ink` into a white mask, unless it has other colours. Tells whether it has. */
function toTexels(pixels: Uint32Array, ink: number): boolean {
  const colored = pixels.some((pixel) => pixel >>> 24 > 64 && (pixel & 0xffffff) !== ink);
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = colored ? premultiply(pixels[i], 1) : (pixels[i] >>> 24) * 0x01010101;
  }
  return colored;
}

function draw(atlas: Atlas, { text, face }: Run, glyph: Glyph): boolean {
  const ink = withFont(face.font).measureText(text);
  const inkWidth = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
  const inkHeight = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
  const density = Math.min(glyph.scale, (ATLAS_WIDTH - 16) / Math.abs(inkWidth), MAX_HEIGHT / Math.abs(inkHeight));
  // The bounds come from the hinted glyphs at their own size, so they may be off by a pixel of that size.
  const margin = MARGIN + Math.min(4, Math.floor(density));
  glyph.density = density;
  glyph.left = Math.floor(-ink.actualBoundingBoxLeft * density) - margin;
  glyph.top = Math.floor(-ink.actualBoundingBoxAscent * density) - margin;
  glyph.width = Math.max(1, Math.ceil(ink.actualBoundingBoxRight * density) + margin - glyph.left);
  glyph.height = Math.max(1, Math.ceil(ink.actualBoundingBoxDescent * density) + margin - glyph.top);
  const pixels = rasterize(glyph.width, glyph.height, (canvas) => {
    withFont(face.font);
    canvas.setTransform(density, 0, 0, density, glyph.phase / PHASES - glyph.left, -glyph.top);
    // Browsers weight the edges of dark and of light text differently.
    canvas.fillStyle = glyph.dark ? '#000' : '#fff';
    canvas.fillText(text, 0, 0);
  });
  glyph.colored = toTexels(pixels, glyph.dark ? 0 : 0xffffff);
  return atlas.add(glyph, pixels);
}

/** Finds a run in the atlas, or draws it there. Null if even a collected atlas has no room. */
export function glyphFor(atlas: Atlas, run: Run, scale: number, phase: number, dark: boolean): Glyph | null {
  const versions = (run.versions ??= []) as Glyph[];
  for (let i = 0; i < versions.length; i++) {
    const glyph = versions[i];
    if (glyph.phase === phase && glyph.scale === scale && glyph.dark === dark) {
      return atlas.keep(glyph) || draw(atlas, run, glyph) ? glyph : null;
    }
  }
  const glyph = new Glyph(scale, phase, dark);
  if (versions.push(glyph) > MAX_VERSIONS) versions.shift();
  return draw(atlas, run, glyph) ? glyph : null;
}
