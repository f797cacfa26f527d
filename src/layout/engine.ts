import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { DepthQueue } from './depth-queue.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';
import { updateTransform } from './transform.js';

const { Place, Size, Content, Text, Transform } = Dirty;
const LAYOUT = Place | Size | Content;

/** Keeps rectangles and transforms up to date, redoing only what a change reaches. */
export class LayoutEngine {
  /** How many times an element has been placed. */
  layouts = 0;
  private readonly stale = new DepthQueue();
  private readonly moved = new DepthQueue();

  /** `changed` hears of each element whose pixels may have moved. */
  constructor(private readonly changed: (node: HudNode) => void) {}

  invalidate(node: HudNode, dirty: number): void {
    if (dirty & LAYOUT && (node.dirty & LAYOUT) === 0) this.stale.add(node);
    if (dirty & Transform && (node.dirty & Transform) === 0) this.moved.add(node);
    node.dirty |= dirty & (LAYOUT | Transform | Text);
  }

  /** Brings rectangles up to date. */
  layOut(): void {
    if (!this.stale.isEmpty) this.stale.drain(this.layOutStale);
  }

  /** Brings rectangles and transforms up to date. */
  settle(): void {
    this.layOut();
    if (!this.moved.isEmpty) this.moved.drain(this.transformMoved);
  }

  private readonly layOutStale = (node: HudNode): void => {
    if (node.dirty & LAYOUT) this.place(node);
  };

  private readonly transformMoved = (node: HudNode): void => {
    if (node.dirty & Transform) updateTransform(node, this.changed);
  };

  private place(node: HudNode): void {
    const { parent } = node;
    const { position, size, anchor, minSize, maxSize } = node.style;
    const roomX = parent ? innerWidth(parent, parent.width) : 0;
    const roomY = parent ? innerHeight(parent, parent.height) : 0;
    const width = Math.max(0, minSize.x, Math.min(maxSize.x, size ? size.xScale * roomX + size.xOffset : roomX));
    const height = Math.max(0, minSize.y, Math.min(maxSize.y, size ? size.yScale * roomY + size.yOffset : roomY));
    const x = (parent ? paddingLeft(parent) : 0) + position.xScale * roomX + position.xOffset - anchor.x * width;
    const y = (parent ? paddingTop(parent) : 0) + position.yScale * roomY + position.yOffset - anchor.y * height;
    const rearrange = width !== node.width || height !== node.height || (node.dirty & Content) !== 0;
    if (rearrange || x !== node.x || y !== node.y) this.invalidate(node, rearrange ? Transform | Text : Transform);
    node.x = x;
    node.y = y;
    node.width = width;
    node.height = height;
    node.dirty &= ~LAYOUT;
    this.layouts++;
    if (rearrange) for (const child of node.nodes) this.place(child);
  }
}
