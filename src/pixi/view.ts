import type { Container, Texture } from 'pixi.js';
import type { HudNode } from '../tree/node.js';
import type { ImageFile } from './image-files.js';
import type { OwnTexture } from './rasters.js';

/** All that drawing keeps for one element. */
export class View {
  /** The slots of its quads, back to front. */
  readonly quads: number[] = [];
  /** The slots of the other records that its quads refer to. */
  records: number[] | null = null;
  /** How many of its last quads draw over its children. */
  overlays = 0;
  /** The slot of the record that clips its descendants, or 0. */
  clipSlot = 0;
  /** The `Dirty` bits that drawing has yet to act on. */
  dirty = 0;
  /** Those that wait until it is shown. A hidden view keeps its slots, and only leaves the draw order. */
  owed = 0;
  /** Its quads are whole and lie on device pixels that go with its corner, so moving it only has to shift them. */
  isRigid = false;
  /** The device pixel that its corner was on when they were last written. */
  cornerX = 0;
  cornerY = 0;

  /** The picture that it shows: a file that we loaded, or a texture. */
  file: ImageFile | null = null;
  texture: Texture | null = null;
  unwatchTexture: (() => void) | null = null;
  /** The file that it waits for. */
  pending: ImageFile | null = null;
  /** Where its file's pixels are, unless that is in the atlas. */
  ownTexture: OwnTexture | null = null;

  /** The size of its text or SVG in device pixels, when that last changed, and how many times in quick succession. */
  zoom = 0;
  zoomFrame = -1;
  zoomStreak = 0;

  constructor(
    readonly node: HudNode,
    readonly container: Container,
  ) {}
}

export function viewOf(node: HudNode): View {
  return node.view as View;
}
