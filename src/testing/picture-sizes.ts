import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import type { Painter } from '../tree/painter.js';
import { announceLoad, setNaturalSize } from '../tree/picture.js';

/** The size of the image at a URL, or nothing for one that never loads. */
export type ImageSizes = (url: string) => { width: number; height: number } | undefined;

/** A painter that draws nothing, and only gives images their sizes. */
export function pictureSizer(sizeOf: ImageSizes | undefined): Painter {
  function follow(node: HudNode): void {
    const size = typeof node.src === 'string' ? sizeOf?.(node.src) : node.src;
    setNaturalSize(node, size?.width ?? 0, size?.height ?? 0);
    if (size) announceLoad(node);
  }
  const nothing = (): void => {};
  return {
    attached: (node) => void (node.src && follow(node)),
    invalidate: (node, dirty) => void (dirty & Dirty.Image && follow(node)),
    detached: nothing,
    childChanged: nothing,
    flush: nothing,
    destroy: nothing,
  };
}
