import { callHandler } from './callback.js';
import { Dirty } from './dirty.js';
import type { HudNode } from './node.js';

/** Tells layout the size of the picture that an image now shows. */
export function setNaturalSize(node: HudNode, width: number, height: number): void {
  if (width === node.naturalWidth && height === node.naturalHeight) return;
  node.naturalWidth = width;
  node.naturalHeight = height;
  node.invalidate(Dirty.Picture);
}

/** Calls `onLoad`, but never inside a commit or a signal write, and not if `src` has moved on by then. */
export function announceLoad(node: HudNode): void {
  const { src, naturalWidth: width, naturalHeight: height } = node;
  if (!node.props.onLoad) return;
  queueMicrotask(() => {
    const { onLoad } = node.props;
    if (onLoad && node.host && node.src === src)
      callHandler(node, 'onLoad', onLoad, { target: node, src: src!, width, height });
  });
}
