import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { callHandler } from '../tree/callback.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { ImageSource, Texture } from './library.js';
import type { View } from './view.js';

/** An image that we load from a URL, and so own. */
export interface Picture {
  readonly url: string;
  readonly users: Set<View>;
  texture: Texture | null;
}

async function decode(url: string): Promise<ImageBitmap> {
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  await image.decode();
  return createImageBitmap(image);
}

function reportFailure(node: HudNode, src: string, cause: unknown): void {
  const error = new HudError('image-failed', pathOf(node), `could not load ${quote(src)}`, { cause });
  if (node.props.onError) callHandler(node, 'onError', node.props.onError, { target: node, src, error });
  else node.host?.report(error);
}

/** Loads each URL once, and releases it with its last user. */
export class Pictures {
  private readonly byUrl = new Map<string, Picture>();
  private readonly unused = new Set<Picture>();

  get count(): number {
    return this.byUrl.size;
  }

  /** Points a view at a URL, or at none. Only the picture that it waits for can replace the one it shows. */
  show(view: View, url: string | null): void {
    const wanted = url === null ? null : (this.byUrl.get(url) ?? this.load(url));
    const { picture, pending } = view;
    wanted?.users.add(view);
    view.pending = wanted?.texture === null ? wanted : null;
    if (!view.pending) view.picture = wanted;
    this.leave(view, picture);
    this.leave(view, pending);
  }

  /** Destroys what nothing uses. The batcher must have let go of it by now. */
  sweep(): void {
    if (this.unused.size === 0) return;
    for (const picture of this.unused) {
      if (picture.users.size > 0) continue;
      if (this.byUrl.get(picture.url) === picture) this.byUrl.delete(picture.url);
      const bitmap: ImageBitmap | undefined = picture.texture?.source.resource;
      picture.texture?.destroy(true);
      bitmap?.close();
    }
    this.unused.clear();
  }

  private leave(view: View, picture: Picture | null): void {
    if (!picture || picture === view.picture || picture === view.pending) return;
    picture.users.delete(view);
    this.unused.add(picture);
  }

  private load(url: string): Picture {
    const picture: Picture = { url, users: new Set(), texture: null };
    this.byUrl.set(url, picture);
    decode(url).then(
      (resource) => {
        if (this.byUrl.get(url) !== picture) return resource.close();
        picture.texture = new Texture({ source: new ImageSource({ resource, label: url, autoGenerateMipmaps: true }) });
        for (const view of [...picture.users]) {
          this.show(view, url);
          view.node.invalidate(Dirty.Paint);
        }
      },
      (cause: unknown) => {
        for (const view of [...picture.users]) {
          if (view.pending !== picture) continue;
          this.show(view, null);
          view.node.invalidate(Dirty.Paint);
          reportFailure(view.node, url, cause);
        }
        // Forgotten at once, so that the next element to ask tries again.
        if (this.byUrl.get(url) === picture) this.byUrl.delete(url);
      },
    );
    return picture;
  }
}
