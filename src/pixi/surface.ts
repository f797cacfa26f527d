import type { Texture, TextureSource } from 'pixi.js';
import { Flag } from './records.js';

/** Where a picture's pixels are on the GPU. */
export interface Surface {
  readonly source: TextureSource;
  /** The texels at the picture's top left and bottom right corners. */
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly flags: number;
  /** The part of the picture that those cover. A sprite sheet leaves out transparent margins. */
  readonly trim: { readonly x: number; readonly y: number; readonly width: number; readonly height: number } | null;
}

export function surfaceOfTexture({ source, uvs, trim }: Texture): Surface {
  const { pixelWidth, pixelHeight, alphaMode } = source;
  const transposed = uvs.x0 === uvs.x1 ? Flag.Transposed : 0;
  return {
    source,
    u0: uvs.x0 * pixelWidth,
    v0: uvs.y0 * pixelHeight,
    u1: uvs.x2 * pixelWidth,
    v1: uvs.y2 * pixelHeight,
    flags: Flag.Image | transposed | (alphaMode === 'no-premultiply-alpha' ? Flag.StraightAlpha : 0),
    trim: trim ?? null,
  };
}

export function surfaceOfRegion(source: TextureSource, x: number, y: number, width: number, height: number): Surface {
  return { source, u0: x, v0: y, u1: x + width, v1: y + height, flags: Flag.Image, trim: null };
}
