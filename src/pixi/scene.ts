import type { Container as PixiContainer, Renderer } from 'pixi.js';
import { Dirty } from '../tree/dirty.js';
import type { HudNode } from '../tree/node.js';
import type { Painter, PaintStats } from '../tree/painter.js';
import { Atlas } from './atlas.js';
import { Batcher } from './batcher.js';
import { ElementContainer, HudContainer, mirrorOrder, mirrorTransform } from './containers.js';
import { Embeds } from './embeds.js';
import { ImageFile } from './image-files.js';
import { ElementPainter } from './paint-element.js';
import { ImagePainter } from './paint-image.js';
import { TextPainter } from './paint-text.js';
import { Pen } from './pen.js';
import { Pictures } from './pictures.js';
import { Rasters } from './rasters.js';
import { View, viewOf } from './view.js';
import { Zooms } from './zoom.js';

const { Paint, Transform, Shift, Show, Text, Order, Image, Name } = Dirty;
const REPAINT = Paint | Text | Image;

/** Keeps a Pixi container and the batcher's slots in step with each element of one tree. */
export class Scene implements Painter {
  private readonly batcher = new Batcher();
  readonly container = new HudContainer((renderer) => this.batcher.draw(renderer));
  readonly embeds: Embeds;
  private readonly pen = new Pen(this.batcher);
  private readonly pictures = new Pictures();
  private readonly rasters = new Rasters(() => this.repaint(this.root, (node) => node.type === 'image'));
  private readonly zooms = new Zooms();
  private readonly glyphs: Atlas;
  private readonly painter: ElementPainter;
  /** Views with work to do. For one that was unmounted, that is to give its slots back. */
  private readonly stale: (View | null)[] = [];
  /** How much of `stale` is in use. Emptying the list itself would make it grow again in every frame. */
  private staleCount = 0;
  /** What it draws has changed. A host that draws only then clears it. */
  hasChanged = true;

  constructor(
    private readonly root: HudNode,
    renderer: Renderer,
    atlasBudget: number,
  ) {
    const { pen, zooms } = this;
    this.markPaint((root.view = new View(root, this.container)));
    this.embeds = new Embeds(renderer);
    this.glyphs = new Atlas('hudframe glyphs', atlasBudget, () => this.repaint(root, (node) => node.holdsText));
    this.painter = new ElementPainter(
      pen,
      new TextPainter(pen, this.glyphs, zooms),
      new ImagePainter(pen, this.rasters, zooms),
    );
  }

  /** Counts a frame, for what waits until it has stopped changing. */
  beginFrame(): void {
    this.zooms.advance(this.markPaint);
  }

  /** `ratio` is device pixels per viewport pixel. */
  resize(width: number, height: number, ratio: number): void {
    this.container.boundsArea.set(0, 0, width, height);
    if (ratio === this.pen.ratio) return;
    this.pen.ratio = ratio;
    this.repaint(this.root, () => true);
  }

  attached(node: HudNode): void {
    if (node.isString || !node.parent!.view) return;
    const container = new ElementContainer();
    container.label = node.name || node.type;
    viewOf(node.frame!).container.addChild(container);
    this.mark((node.view = new View(node, container)), Paint | Transform);
    if (node.src || node.props.embedded) this.invalidate(node, Image);
    if (node.style.zIndex !== 0 || node.screenOrder !== null) this.childChanged(node.frame!);
  }

  detached(node: HudNode): void {
    if (!node.view) return;
    const view = viewOf(node);
    if (node.type === 'image') {
      this.pictures.clear(view);
      this.rasters.use(view, null);
      this.embeds.set(view, null);
    }
    view.container.destroy();
    this.mark(view, Paint);
    node.view = null;
  }

  invalidate(node: HudNode, dirty: number): void {
    if (!node.view) return;
    const view = viewOf(node);
    if (dirty & Show) {
      this.batcher.needsOrder = true;
      dirty |= view.owed;
      view.owed = 0;
    }
    // Most boxes only hold others.
    if (view.isRigid && view.quads.length === 0) dirty &= ~Shift;
    const work = dirty & (REPAINT | Shift | Transform);
    if (work !== 0) this.mark(view, work);
    if (dirty & Image) this.followSource(view);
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
    for (let i = 0; i < this.staleCount; i++) {
      const view = stale[i];
      // Done already, by a flush that threw further on.
      if (!view) continue;
      stale[i] = null;
      const { dirty, node } = view;
      view.dirty = 0;
      if (dirty & (REPAINT | Shift) && this.paint(view, dirty)) stats.repacks++;
      if (!node.view) continue;
      if (dirty & Order) mirrorOrder(view);
      if (dirty & Transform && node !== this.root) mirrorTransform(view);
    }
    this.staleCount = 0;
    const { needsOrder } = batcher;
    const bytes = batcher.upload(this.root, this.pen.ratio) + glyphs.upload() + this.rasters.upload();
    stats.uploadedBytes += bytes;
    if (needsOrder || bytes > 0) this.hasChanged = true;
    this.sweep(false);
    stats.drawCalls = batcher.drawCalls;
    stats.quads = batcher.quads;
    stats.atlasBytes = glyphs.bytes;
    stats.images = this.pictures.count;
  }

  destroy(): void {
    this.container.destroy();
    this.batcher.destroy();
    this.glyphs.texture.destroy();
    this.sweep(true);
  }

  private mark(view: View, dirty: number): void {
    if (view.dirty === 0) this.stale[this.staleCount++] = view;
    view.dirty |= dirty;
  }

  private readonly markPaint = (view: View): void => this.mark(view, Paint);

  private repaint(node: HudNode, wanted: (node: HudNode) => boolean): void {
    if (node.view && wanted(node)) this.markPaint(viewOf(node));
    for (const child of node.nodes) this.repaint(child, wanted);
  }

  private followSource(view: View): void {
    const { embedded } = view.node.props;
    if (embedded) this.embeds.set(view, embedded as PixiContainer);
    else this.pictures.follow(view);
  }

  /** Tells whether it packed any slot anew. */
  private paint(view: View, dirty: number): boolean {
    const { node } = view;
    // Here, because an image that is hidden or out of view never reaches its painter.
    if (view.ownTexture && view.ownTexture.image !== view.file?.image) this.rasters.use(view, null);
    if (!node.shown && node.view) {
      view.owed |= dirty & (REPAINT | Shift);
      return false;
    }
    if ((dirty & REPAINT) === 0 && this.pen.shift(view)) return false;
    if (view.texture && node.props.embedded) this.embeds.fit(view, this.pen);
    this.painter.paint(view);
    return view.quads.length > 0;
  }

  /** Destroys the textures that nothing shows any more. */
  private sweep(isLast: boolean): void {
    this.pictures.sweep();
    // A bag that is closed leaves no image on show, but its preloaded icons will be back, and keep their atlas.
    this.rasters.sweep(isLast || !ImageFile.isAnyHeld);
    this.embeds.sweep();
  }
}
