import { HudError } from '../core/errors.js';
import { parseArgument, reject, string } from '../core/parser.js';
import { quote } from '../core/quote.js';

/** A decoded image. An SVG stays an element, so that it can be drawn at any size. */
export interface DecodedImage {
  readonly pixels: ImageBitmap | HTMLImageElement;
  readonly width: number;
  readonly height: number;
  readonly isVector: boolean;
}

const SVG_URL = /^data:image\/svg|^[^?#]*\.svg(?:$|[?#])/i;
/** What a browser gives an image that states no size. */
const DEFAULT_SIZE = 150;

async function isSvg(url: string): Promise<boolean> {
  if (!url.startsWith('blob:')) return SVG_URL.test(url);
  const response = await fetch(url).catch(() => null);
  return response?.headers.get('content-type')?.startsWith('image/svg') ?? false;
}

async function decode(url: string): Promise<DecodedImage> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  const decoded = image.decode().catch((error: unknown) => {
    // Chromium also refuses sound images, when too many pixels are being decoded at once.
    if (image.naturalWidth === 0) throw error;
  });
  const [isVector] = await Promise.all([isSvg(url), decoded]);
  const [width, height] = [image.naturalWidth || DEFAULT_SIZE, image.naturalHeight || DEFAULT_SIZE];
  // WebGL uploads a bitmap as it is, and whether that is premultiplied is otherwise up to the browser.
  const options = { resizeWidth: width, resizeHeight: height, premultiplyAlpha: 'premultiply' } as const;
  return { pixels: isVector ? image : await createImageBitmap(image, options), width, height, isVector };
}

const files = new Map<string, ImageFile>();

/** One URL, decoded once for all roots, and kept for as long as anything holds it. */
export class ImageFile {
  image: DecodedImage | null = null;
  readonly loaded: Promise<DecodedImage>;
  private holders = 0;

  private constructor(private readonly url: string) {
    this.loaded = decode(url);
    this.loaded.then(
      (image) => {
        this.image = image;
        if (this.holders === 0) this.close();
      },
      // Forgotten at once, so that the next to ask tries again.
      () => this.forget(),
    );
  }

  /** Whether any root shows one, or any was preloaded and not released. */
  static get isAnyHeld(): boolean {
    return files.size > 0;
  }

  static hold(url: string): ImageFile {
    const file = files.get(url) ?? new ImageFile(url);
    files.set(url, file);
    file.holders++;
    return file;
  }

  release(): void {
    if (--this.holders > 0) return;
    this.forget();
    this.close();
  }

  private forget(): void {
    if (files.get(this.url) === this) files.delete(this.url);
  }

  private close(): void {
    if (this.image?.pixels instanceof ImageBitmap) this.image.pixels.close();
  }
}

/**
 * Loads images ahead, so that they show in their first frame. It keeps them until you call the function that it
 * resolves to. If one fails, it rejects and keeps none. With no browser, as in a test, it loads nothing.
 */
export async function preloadImages(urls: readonly string[]): Promise<() => void> {
  const list = (raw: unknown): string[] =>
    Array.isArray(raw) ? raw.map((url) => string(url)) : reject(raw, 'a list of URLs');
  const checked = parseArgument(list, urls, 'preloadImages', 'urls');
  const held = typeof createImageBitmap === 'undefined' ? [] : checked.map(ImageFile.hold);
  const release = (): void => held.splice(0).forEach((file) => file.release());
  await Promise.all(
    held.map(({ loaded }, i) =>
      loaded.catch((cause: unknown) => {
        release();
        throw new HudError('image-failed', 'preloadImages', `could not load ${quote(checked[i])}`, { cause });
      }),
    ),
  );
  return release;
}
