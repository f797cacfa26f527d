import type { TextureSource } from 'pixi.js';
import { premultiply } from '../core/color.js';
import { Atlas, Region } from './atlas.js';
import { rasterize } from './canvas.js';
import type { DecodedImage } from './image-files.js';
import { ImageSource } from './library.js';
import { surfaceOfRegion, type Surface } from './surface.js';
import type { View } from './view.js';

/** What is drawn no larger than this shares the atlas. */
export const MAX_SHARED = 256;
const MAX_TEXTURE = 4096;
const ATLAS_BUDGET = 16 * 1024 * 1024;
const MAX_REGIONS = 16;

/** An image on a texture of its own. */
export interface OwnTexture {
  readonly source: TextureSource;
  readonly image: DecodedImage;
  readonly key: string;
  users: number;
}

/** How an image is needed. */
export interface RasterRequest {
  /** Device pixels for each pixel of the image. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** Parts of it are cut out, so a smaller copy would blur their neighbours into them. */
  readonly isSheet: boolean;
  readonly pixelated: boolean;
}

/** An SVG is drawn at the size it shows. A bitmap is halved for as long as that is no less, as mipmaps would be. */
function sizeFor(
  { width, height, isVector }: DecodedImage,
  { scaleX, scaleY, isSheet, pixelated }: RasterRequest,
): number[] {
  const fit = (length: number): number => Math.max(1, Math.min(MAX_TEXTURE, Math.round(length)));
  if (isVector) return [fit(width * scaleX), fit(height * scaleY)];
  const halvings = isSheet || pixelated ? 0 : Math.max(0, Math.floor(-Math.log2(Math.max(scaleX, scaleY, 1e-4))));
  const halved = [fit(width / 2 ** halvings), fit(height / 2 ** halvings)];
  return Math.max(...halved) <= MAX_SHARED ? halved : [fit(width), fit(height)];
}

function drawScaled(canvas: CanvasRenderingContext2D, image: DecodedImage, width: number, height: number): void {
  canvas.imageSmoothingQuality = 'high';
  // Scaled by the transform, since an SVG keeps its proportions in a destination rectangle.
  canvas.setTransform(width / image.width, 0, 0, height / image.height, 0, 0);
  canvas.drawImage(image.pixels, 0, 0, image.width, image.height);
}

function createSource(image: DecodedImage, width: number, height: number, pixelated: boolean): TextureSource {
  let resource: DecodedImage['pixels'] | HTMLCanvasElement = image.pixels;
  if (image.isVector || width !== image.width || height !== image.height) {
    resource = Object.assign(document.createElement('canvas'), { width, height });
    drawScaled(resource.getContext('2d', { willReadFrequently: true })!, image, width, height);
  }
  const autoGenerateMipmaps = !image.isVector && !pixelated;
  return new ImageSource({
    label: 'hudframe image',
    resource,
    autoGenerateMipmaps,
    scaleMode: pixelated ? 'nearest' : 'linear',
  });
}

/** Puts decoded images on the GPU at the sizes they are drawn: small ones in a shared atlas, others on their own. */
export class Rasters {
  private atlas: Atlas | null = null;
  private regions = new WeakMap<DecodedImage, Map<string, Region>>();
  private readonly own = new WeakMap<DecodedImage, Map<string, OwnTexture>>();
  private readonly unused = new Set<OwnTexture>();

  /** `redraw` must have every image drawn again. */
  constructor(private readonly redraw: () => void) {}

  surfaceFor(view: View, image: DecodedImage, request: RasterRequest): Surface {
    const [width, height] = sizeFor(image, request);
    const region =
      width <= MAX_SHARED && height <= MAX_SHARED && !request.pixelated ? this.share(image, width, height) : null;
    if (region) {
      this.use(view, null);
      return surfaceOfRegion(this.atlas!.texture, region.x, region.y, width, height);
    }
    const textures = this.own.get(image) ?? new Map<string, OwnTexture>();
    const key = `${width} ${height} ${request.pixelated}`;
    const texture = textures.get(key) ?? {
      source: createSource(image, width, height, request.pixelated),
      image,
      key,
      users: 0,
    };
    this.own.set(image, textures.set(key, texture));
    this.use(view, texture);
    return surfaceOfRegion(texture.source, 0, 0, width, height);
  }

  /** Notes which texture of ours a view draws from, if any. */
  use(view: View, texture: OwnTexture | null): void {
    if (texture) texture.users++;
    if (view.ownTexture && --view.ownTexture.users === 0) this.unused.add(view.ownTexture);
    view.ownTexture = texture;
  }

  upload(): number {
    return this.atlas?.upload() ?? 0;
  }

  /** Destroys what nothing draws from, the atlas too if `isEmpty`. The batcher must have let go of it by now. */
  sweep(isEmpty: boolean): void {
    for (const { users, image, key, source } of this.unused) {
      if (users > 0) continue;
      this.own.get(image)!.delete(key);
      source.destroy();
    }
    this.unused.clear();
    if (!isEmpty || !this.atlas) return;
    this.atlas.texture.destroy();
    this.atlas = null;
    this.regions = new WeakMap();
  }

  private share(image: DecodedImage, width: number, height: number): Region | null {
    const atlas = (this.atlas ??= new Atlas('hudframe images', ATLAS_BUDGET, this.redraw));
    const regions = this.regions.get(image) ?? new Map<string, Region>();
    const key = `${width} ${height}`;
    const known = regions.get(key);
    if (known && atlas.keep(known)) return known;
    const region = Object.assign(new Region(), { width, height });
    const pixels = rasterize(width, height, (canvas) => drawScaled(canvas, image, width, height));
    for (let i = 0; i < pixels.length; i++) pixels[i] = premultiply(pixels[i] | 0, 1);
    if (!atlas.add(region, pixels)) return null;
    if (regions.size >= MAX_REGIONS) regions.clear();
    this.regions.set(image, regions.set(key, region));
    return region;
  }
}
