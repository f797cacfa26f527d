import type { Texture, TextureSource } from 'pixi.js';
import { HudError } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { callHandler } from '../tree/callback.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { pathOf } from '../tree/path.js';
import { announceLoad, setNaturalSize } from '../tree/picture.js';
import { ImageFile } from './image-files.js';
import type { View } from './view.js';

function reportFailure(node: HudNode, src: string, cause: unknown): void {
  const error = new HudError('image-failed', pathOf(node), `could not load ${quote(src)}`, { cause });
  if (node.props.onError) callHandler(node, 'onError', node.props.onError, { target: node, src, error });
  else node.host?.report(error);
}

/** Gives each image the picture that its `src` asks for, and releases a loaded one with its last user. */
export class Pictures {
  /** How many views hold each file. */
  private readonly held = new Map<ImageFile, number>();
  /** Kept until the frame is drawn, so that an image which is mounted again meanwhile need not load again. */
  private readonly leaving: ImageFile[] = [];

  get count(): number {
    return this.held.size;
  }

  /** Follows a change of `src`. The view keeps its picture until the new one has loaded or failed. */
  follow(view: View): void {
    const { node } = view;
    const { src } = node;
    this.setPending(view, typeof src === 'string' ? this.hold(src) : null);
    if (typeof src !== 'string') return this.showTexture(view, src as Texture | null);
    const file = view.pending!;
    if (file.image) return this.showPending(view);
    // A load that a newer `src` has overtaken is no longer pending, and is ignored.
    file.loaded.then(
      () => view.pending === file && this.showPending(view),
      (cause: unknown) => {
        if (view.pending !== file) return;
        this.setPending(view, null);
        this.showTexture(view, null);
        reportFailure(node, src, cause);
      },
    );
  }

  /** Lets go of all that a view holds. */
  clear(view: View): void {
    this.setPending(view, null);
    this.replace(view, null);
  }

  sweep(): void {
    while (this.leaving.length > 0) {
      const file = this.leaving.pop()!;
      const users = this.held.get(file)! - 1;
      if (users > 0) this.held.set(file, users);
      else this.held.delete(file);
      file.release();
    }
  }

  private hold(url: string): ImageFile {
    const file = ImageFile.hold(url);
    this.held.set(file, (this.held.get(file) ?? 0) + 1);
    return file;
  }

  private setPending(view: View, file: ImageFile | null): void {
    if (view.pending) this.leaving.push(view.pending);
    view.pending = file;
  }

  private replace(view: View, file: ImageFile | null): void {
    if (view.file) this.leaving.push(view.file);
    view.file = file;
    view.unwatchTexture?.();
    view.texture = view.unwatchTexture = null;
  }

  private showPending(view: View): void {
    const { width, height } = view.pending!.image!;
    this.replace(view, view.pending);
    view.pending = null;
    setNaturalSize(view.node, width, height);
    view.node.invalidate(Dirty.Paint);
    announceLoad(view.node);
  }

  private showTexture(view: View, texture: Texture | null): void {
    const refresh = (): void => {
      setNaturalSize(view.node, texture?.width ?? 0, texture?.height ?? 0);
      view.node.invalidate(Dirty.Paint);
    };
    this.replace(view, null);
    refresh();
    if (!texture) return;
    view.texture = texture.on('update', refresh).on('destroy', refresh);
    // New pixels, as a video has, must reach a host that draws only after a change.
    const source = (texture.source as TextureSource | null)?.on('update', refresh);
    view.unwatchTexture = () => {
      texture.off('update', refresh).off('destroy', refresh);
      source?.off('update', refresh);
    };
    announceLoad(view.node);
  }
}
