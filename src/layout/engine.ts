import { X } from '../core/axis.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import { arrangementOf } from './content.js';
import { DepthQueue } from './depth-queue.js';
import { arrangesChildren, extentOf, isTableRow, itemsOf, takesRoom } from './flow.js';
import { placeFreely } from './free.js';
import { glide } from './glide.js';
import { innerHeight, innerWidth, paddingLeft, paddingTop } from './padding.js';
import { moveScroller, updateScroller } from './scroll.js';
import { placeInlineElements } from './text.js';
import { updateTransform } from './transform.js';

const { Place, Size, Flow, Content, Text, Transform, Scroll, Paint, Reflow, Reveal, Picture } = Dirty;

/** Who hears of what layout did. */
export interface LayoutListener {
  /** `dirty` says what is stale of its pixels, and has `Transform` if it has moved in its frame. */
  redraw(node: HudNode, dirty: number): void;
  /** It was given a rectangle, which may be the one it had. */
  placed(node: HudNode): void;
  scrolled(node: HudNode): void;
}

/** Keeps rectangles and transforms up to date, redoing only what a change reaches. */
export class LayoutEngine {
  /** Elements that must be placed (`Place`), or must place their children (`Content`). */
  private readonly stale = new DepthQueue();
  private readonly moved = new DepthQueue();
  private readonly staleScrollers = new Set<HudNode>();

  constructor(private readonly listener: LayoutListener) {}

  invalidate(node: HudNode, dirty: number): void {
    node.dirty |= dirty & (Text | Reflow);
    if (dirty & Transform) this.markMoved(node);
    if (dirty & Scroll) this.followScrollStyle(node);
    // It may have become a table's row, or stopped being one.
    if (dirty & Content || (dirty & Flow && node.parent!.style.layout)) this.markContent(node);
    // Inline elements move with the text around them.
    if (dirty & (Text | Reveal) && node.holdsText && node.nodes.length > 0) this.mark(node, Content);
    if (dirty & (Content | Text | Picture)) this.remeasure(node);
    if (dirty & (Place | Size | Flow)) this.boxChanged(node, dirty);
  }

  /** An element has joined the tree. Its parent, if that is new too, places it. */
  attached(node: HudNode): void {
    node.dirty |= Content;
    this.markMoved(node);
  }

  /** A child was added, moved or removed. */
  childChanged(parent: HudNode, child: HudNode): void {
    // A child that places itself, and has been placed, stays where it is whatever its turn among its siblings.
    if (arrangesChildren(parent) || child.dirty & Content) this.boxChanged(child, Flow);
    else this.remeasure(parent);
    if (parent.scroller) this.staleScrollers.add(parent);
  }

  scrollTo(node: HudNode, x: number, y: number): void {
    this.layOut();
    if (!node.scroller) return;
    node.scroller.followsStyle = false;
    if (moveScroller(node.scroller, x, y)) this.scrolled(node);
  }

  /** Brings rectangles up to date. */
  layOut(): void {
    if (!this.stale.isEmpty) this.stale.drain(this.layOutStale);
    if (this.staleScrollers.size === 0) return;
    for (const node of this.staleScrollers) {
      if (!node.host) continue;
      if (updateScroller(node)) this.scrolled(node);
      this.listener.redraw(node, Paint);
    }
    this.staleScrollers.clear();
  }

  /** Brings rectangles and transforms up to date. */
  settle(): void {
    this.layOut();
    if (!this.moved.isEmpty) this.moved.drain(this.transformMoved);
  }

  // Working out what is stale

  private markMoved(node: HudNode): void {
    if ((node.dirty & Transform) === 0) this.moved.add(node);
    node.dirty |= Transform;
  }

  private mark(node: HudNode, dirty: number): void {
    if ((node.dirty & dirty) === 0) this.stale.add(node);
    node.dirty |= dirty;
  }

  private markContent(node: HudNode): void {
    this.mark(node, Content);
    if (!isTableRow(node)) return;
    // Its cells are arranged, and measured, by the table.
    this.mark(node.parent!, Content);
    this.remeasure(node.parent!);
  }

  /** If anything has asked how large its content is, its own size is stale. */
  private remeasure(node: HudNode): void {
    if (!node.measured?.length) return;
    node.measured.length = 0;
    this.boxChanged(node, Size);
  }

  private boxChanged(node: HudNode, dirty: number): void {
    const { parent } = node;
    if (node.isInline) return;
    if (!parent || node.screenOrder !== null) return this.mark(node, Place);
    const matters = (dirty & Flow) !== 0 || takesRoom(node);
    if (!matters || !arrangesChildren(parent)) this.mark(node, Place);
    else if (dirty & (Size | Flow)) this.markContent(parent);
    else return;
    if (matters) this.remeasure(parent);
  }

  private followScrollStyle(node: HudNode): void {
    if (node.scroller) node.scroller.followsStyle = true;
    if (node.style.scroll) this.staleScrollers.add(node);
  }

  private scrolled(node: HudNode): void {
    for (const child of node.nodes) this.markMoved(child);
    this.listener.redraw(node, Paint);
    this.listener.scrolled(node);
  }

  // Bringing it up to date

  private readonly layOutStale = (node: HudNode): void => {
    if (node.dirty & Place) this.place(node);
    else if (node.dirty & Content) this.arrange(node);
  };

  private readonly transformMoved = (node: HudNode): void => {
    if (node.dirty & Transform) updateTransform(node, false, this.listener);
  };

  /** Places an element that places itself. */
  private place(node: HudNode): void {
    const { frame } = node;
    if (!frame) {
      placeFreely(node, 0, 0);
      return this.commit(node, 0, 0);
    }
    placeFreely(node, innerWidth(frame, frame.width), innerHeight(frame, frame.height));
    this.commit(node, paddingLeft(frame) + node.slotX, paddingTop(frame) + node.slotY);
    if (frame.scroller) this.staleScrollers.add(frame);
  }

  private arrange(node: HudNode): void {
    const { layout, scroll } = node.style;
    node.dirty = (node.dirty & ~Content) | Reflow;
    if (scroll || node.scroller) this.staleScrollers.add(node);
    if (node.nodes.length === 0) return;
    if (node.holdsText) placeInlineElements(node, this.commitInline);
    const isRow = isTableRow(node);
    const items = isRow || layout ? itemsOf(node) : null;
    if (isRow) this.commitItems(node, items!, 0, 0, node.width);
    else if (items?.length) {
      const roomX = innerWidth(node, node.width);
      arrangementOf(node).arrange(items, layout, roomX, innerHeight(node, node.height), node);
      this.commitItems(node, items, paddingLeft(node), paddingTop(node), roomX);
    }
    if (items?.length === node.nodes.length) return;
    for (const child of node.nodes)
      if (!child.isSpan && !child.isInline && !(items && takesRoom(child))) this.place(child);
  }

  private readonly commitInline = (node: HudNode, shown: boolean): void => {
    if (node.concealed === shown) this.markMoved(node);
    node.concealed = !shown;
    this.commit(node, node.slotX, node.slotY);
  };

  private commitItems(parent: HudNode, items: readonly HudNode[], left: number, top: number, roomX: number): void {
    const mirrored = parent.style.dir === 'rtl';
    for (const item of items) {
      const x = left + (mirrored ? roomX - item.slotX - extentOf(item, X) : item.slotX);
      const y = top + item.slotY;
      const info = parent.style.glide;
      if (info && item.shown && (x !== item.x || y !== item.y)) glide(item, x - item.x, y - item.y, info);
      this.commit(item, x, y);
    }
  }

  /** Gives an element the size of its slot, and goes on inside it only if that is new. */
  private commit(node: HudNode, x: number, y: number): void {
    const resized = node.slotWidth !== node.width || node.slotHeight !== node.height;
    if (resized || x !== node.x || y !== node.y) this.markMoved(node);
    if (resized) this.listener.redraw(node, Paint);
    node.x = x;
    node.y = y;
    node.width = node.slotWidth;
    node.height = node.slotHeight;
    node.dirty &= ~Place;
    this.listener.placed(node);
    // A row's cells move with the table's columns, even when the row keeps its size.
    const wasRow = node.isRow;
    node.isRow = isTableRow(node);
    if (resized || wasRow || node.isRow || node.dirty & Content) this.arrange(node);
  }
}
