import type { HudNode } from './node.js';

/** What drawing did in one update, and what it holds. */
export interface PaintStats {
  /** Elements whose slots in the batch were rewritten. */
  repacks: number;
  /** Bytes sent to the GPU. */
  uploadedBytes: number;
  /** Draw calls that the HUD takes. */
  drawCalls: number;
  /** Quads in the batch. */
  quads: number;
  /** The size of the glyph atlas in bytes. */
  atlasBytes: number;
  /** Image URLs that are loaded or loading. */
  images: number;
}

/** Whatever draws the tree. Tests in Node have none. */
export interface Painter {
  attached(node: HudNode): void;
  detached(node: HudNode): void;
  /** `dirty` is a set of `Dirty` bits. */
  invalidate(node: HudNode, dirty: number): void;
  childChanged(parent: HudNode): void;
  /** Redraws what is stale, and adds that work to `stats`. Layout is current. */
  flush(stats: PaintStats): void;
  destroy(): void;
}
