/**
 * The layout of the records in the data texture, shared by the code that writes them and both shaders.
 * A record is 16 words of 32 bits: four texels.
 *
 * | Words | Box quad | Shadow quad | Sprite quad | Clip | Gradient stop |
 * |---|---|---|---|---|---|
 * | 0-3 | matrix a, b, c, d | same | same | bounds | offset, colour, next stop |
 * | 4-7 | x, y, width, height | same | same | inverse a, b, c, d | first stop only: origin, axis |
 * | 8, 9 | colour, info | same | same | inverse tx, ty | |
 * | 10, 11 | radii | radii | repeats | half width and height | |
 * | 12-15 | stroke colour and thickness, gradient | offset, sigma, spread | texels | shape, next clip, kind | |
 *
 * Colours are premultiplied. Radii are four 16-bit fractions of half the shorter side. Slot 0 stands for none.
 */
export const WORDS = 16;
export const TEXTURE_WIDTH = 2048;
export const SLOTS_PER_ROW = (TEXTURE_WIDTH * 4) / WORDS;

/** How many textures one draw call samples. With the data texture, it stays within the 16 that every device has. */
export const TEXTURE_UNITS = 12;

/** How many rectangles stand for a rounded box when it is blurred. */
export const SHADOW_ROWS = 6;

/** The index of the info word: flags in the low byte, then the texture unit, then the clip's slot. */
export const INFO = 9;
export const UNIT_SHIFT = 8;
export const UNIT_MASK = 15 << UNIT_SHIFT;
export const CLIP_SHIFT = 12;

/**
 * What a quad asks of the shader. The low byte goes in its info word; the shader finds the rest in the record.
 * A quad that is no `Glyph`, `Image` or `Shadow` is a box.
 */
export const Flag = {
  /** A sprite whose texels carry a transparent margin of their own, and are never shrunk far. */
  Glyph: 1,
  /** A sprite that may repeat, and must not sample beyond its frame. */
  Image: 2,
  Shadow: 4,
  /** Its edges are anti-aliased, and it is drawn a pixel larger to make room for that. */
  Smooth: 8,
  RadialGradient: 16,
  /** The fill shows through the stroke. */
  FillUnderStroke: 32,
  /** The image's frame lies on its side in the sheet. */
  Transposed: 64,
  /** The image's texture is not premultiplied. */
  StraightAlpha: 128,
  Stroke: 256,
  Gradient: 512,
  Clip: 1024,
  RoundedClip: 2048,
  SectorClip: 4096,
} as const;

/** The part of the shader that a HUD needs. The rest is left out, since even a branch not taken costs fill rate. */
export class Variant {
  constructor(
    readonly flags: number,
    readonly unitCount: number,
  ) {}

  get units(): number[] {
    return Array.from({ length: this.unitCount }, (_, unit) => unit);
  }

  /** Whether any quad needs one of `flags`, as a constant in shader code. */
  readonly uses = (flags: number): string => String((this.flags & flags) !== 0);

  /** Whether the quad whose word is in `info` has one of `flags`, as shader code. */
  readonly has = (flags: number): string => (this.flags & flags ? `((info & ${flags}u) != 0u)` : 'false');
}

/** The low byte of a clip's last word. The next byte says how many shapes of its chain to test. */
export const ClipKind = { Bounds: 0, Box: 1, Sector: 2 } as const;
