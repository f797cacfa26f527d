import type { Texture } from 'pixi.js';
import { textBlockOf } from '../layout/text.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import type { Painter, PaintStats } from '../tree/painter.js';
import { Atlas } from './atlas.js';
import { Batcher } from './batcher.js';
import { writeClip } from './clip-records.js';
import { HudContainer, mirrorOrder, mirrorTransform } from './containers.js';
import { Container } from './library.js';
import { paintBox } from './paint-box.js';
import { paintImage } from './paint-image.js';
import { paintScrollBars } from './paint-scroll-bars.js';
import { paintText } from './paint-text.js';
import { Pen } from './pen.js';
import { Pictures } from './pictures.js';
import { View, viewOf } from './view.js';

const { Paint, Transform, Text, Order, Image, Name } = Dirty;
const REPAINT = Paint | Transform | Text | Image;
const ATLAS_BUDGET = 16 * 1024 * 1024;

/** Keeps a Pixi container and the batcher's slots in step with each element of one tree. */
export class Scene implements Painter {
  private readonly batcher = new Batcher();
  readonly container = new HudContainer((renderer) => this.batcher.draw(renderer));
  private readonly pen = new Pen(this.batcher);
  private readonly pictures = new Pictures();
  private readonly glyphs = new Atlas('hudframe glyphs', ATLAS_BUDGET, () => this.repaint(this.root, true));
  /** Views with work to do. For one that was unmounted, that is to give its slots back. */
  private readonly stale: View[] = [];

  constructor(private readonly root: HudNode) {
    root.view = new View(root, this.container);
  }

  /** `ratio` is device pixels per viewport pixel. */
  resize(width: number, height: number, ratio: number): void {
    this.container.boundsArea.set(0, 0, width, height);
    if (ratio === this.pen.ratio) return;
    this.pen.ratio = ratio;
    this.repaint(this.root, false);
  }

  attached(node: HudNode): void {
    if (node.isString || !node.parent!.view) return;
    const container = new Container();
    container.label = node.name || node.type;
    viewOf(node.frame!).container.addChild(container);
    node.view = new View(node, container);
    if (node.src) this.invalidate(node, Image);
    if (node.style.zIndex !== 0 || node.screenOrder !== null) this.childChanged(node.frame!);
  }

  detached(node: HudNode): void {
    if (!node.view) return;
    const view = viewOf(node);
    if (node.type === 'image') this.pictures.show(view, null);
    view.container.destroy();
    this.mark(view, Paint);
    node.view = null;
  }

  invalidate(node: HudNode, dirty: number): void {
    if (!node.view) return;
    const view = viewOf(node);
    if (dirty & REPAINT) this.mark(view, dirty & REPAINT);
    if (dirty & Image) this.pictures.show(view, typeof node.src === 'string' ? node.src : null);
    if (dirty & Order) this.childChanged(node.frame!);
    if (dirty & Name) view.container.label = node.name || node.type;
  }

  childChanged(parent: HudNode): void {
    if (parent.view) this.mark(viewOf(parent), Order);
    this.batcher.needsOrder = true;
  }

  flush(stats: PaintStats): void {
    const { stale, batcher, glyphs } = this;
    // The list grows as it is read when the atlas fills up.
    for (let i = 0; i < stale.length; i++) {
      const view = stale[i];
      const { dirty, node } = view;
      view.dirty = 0;
      if (dirty & REPAINT && this.paint(view)) stats.repacks++;
      if (!node.view) continue;
      if (dirty & Order) mirrorOrder(view);
      if (dirty & Transform && node !== this.root) mirrorTransform(view);
    }
    stale.length = 0;
    stats.uploadedBytes += batcher.upload(this.root) + glyphs.upload();
    this.pictures.sweep();
    stats.drawCalls = batcher.drawCalls;
    stats.quads = batcher.quads;
    stats.atlasBytes = glyphs.bytes;
    stats.images = this.pictures.count;
  }

  destroy(): void {
    this.container.destroy();
    this.batcher.destroy();
    this.glyphs.texture.destroy();
    this.pictures.sweep();
  }

  private mark(view: View, dirty: number): void {
    if (view.dirty === 0) this.stale.push(view);
    view.dirty |= dirty;
  }

  private repaint(node: HudNode, textOnly: boolean): void {
    if (node.view && (node.holdsText || !textOnly)) this.mark(viewOf(node), Paint);
    for (const child of node.nodes) this.repaint(child, textOnly);
  }

  /** Tells whether it wrote any slot. */
  private paint(view: View): boolean {
    const { pen } = this;
    const { node } = view;
    const isDrawn = node.view !== null && node.shown && node.worldOpacity > 0 && !node.isSpan && node !== this.root;
    let overlays = 0;
    pen.begin(view);
    if (isDrawn) {
      pen.resetClip();
      paintBox(pen, node, true, node.style.stroke);
      const texture = typeof node.src === 'string' ? view.picture?.texture : (node.src as Texture | null);
      if (texture) paintImage(pen, node, texture);
      if (node.holdsText) paintText(pen, this.glyphs, textBlockOf(node), node.style.textColor);
      if (node.scroller) overlays = paintScrollBars(pen, node);
    }
    if (isDrawn && node.ownClip) writeClip(pen, node.ownClip);
    else if (view.clipSlot !== 0) {
      pen.slots.release(view.clipSlot);
      view.clipSlot = 0;
    }
    pen.end(overlays);
    return view.quads.length > 0;
  }
}
