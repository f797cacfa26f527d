import { HudError, messageOf } from '../core/errors.js';
import type { Rect } from '../core/vec.js';
import { rectOf } from '../layout/coordinates.js';
import { LayoutEngine } from '../layout/engine.js';
import { Faces } from '../text/face.js';
import type { TextMeasurer } from '../text/measurer.js';
import { Dirty } from '../tree/dirty.js';
import type { TreeHost } from '../tree/host.js';
import { HudNode } from '../tree/node.js';
import type { Painter, PaintStats } from '../tree/painter.js';
import { writeStyle } from '../tree/style.js';

/** What a root holds, and the work it did between its last two updates. */
export interface Stats extends PaintStats {
  /** Elements that are mounted. */
  elements: number;
  /** Elements that were laid out. */
  layouts: number;
}

/** A `useFrame` callback. */
export interface FrameListener {
  callback: (dt: number) => void;
  /** It has thrown, and that was reported. */
  failed: boolean;
}

function emptyStats(): Stats {
  return { elements: 0, layouts: 0, repacks: 0, uploadedBytes: 0, drawCalls: 0, quads: 0, atlasBytes: 0, images: 0 };
}

/** One HUD's element tree. It passes each change on to layout and drawing, and runs the steps of a frame. */
export class Stage implements TreeHost {
  readonly root = new HudNode('box');
  readonly faces: Faces;
  readonly frameListeners = new Set<FrameListener>();
  readonly stats = emptyStats();
  painter: Painter | null = null;
  private readonly counting = emptyStats();
  private readonly layout = new LayoutEngine((node) => this.painter?.invalidate(node, Dirty.Transform));

  constructor(
    measurer: TextMeasurer,
    private readonly onError: (error: unknown) => void,
  ) {
    this.faces = new Faces(measurer);
    this.root.host = this;
    this.layout.invalidate(this.root, Dirty.Transform);
  }

  resize(width: number, height: number): void {
    writeStyle(this.root, [width, height], 'size');
  }

  /** Measures and draws all text again, for when a font has loaded. */
  remeasureText(): void {
    this.faces.clear();
    const visit = (node: HudNode): void => {
      if (node.holdsText) this.invalidate(node, Dirty.Text);
      node.nodes.forEach(visit);
    };
    visit(this.root);
  }

  runFrameListeners(dt: number): void {
    for (const listener of this.frameListeners) {
      try {
        listener.callback(dt);
      } catch (cause) {
        if (listener.failed) continue;
        listener.failed = true;
        this.report(new HudError('callback-failed', 'useFrame', `the callback threw: ${messageOf(cause)}`, { cause }));
      }
    }
  }

  /** Brings layout and views up to date. */
  flush(): void {
    this.layout.settle();
    this.painter?.flush(this.counting);
  }

  /** Publishes the counts of the frame that has ended. */
  endFrame(): void {
    const { counting, layout } = this;
    counting.layouts = layout.layouts;
    Object.assign(this.stats, counting);
    layout.layouts = counting.repacks = counting.uploadedBytes = 0;
  }

  attached(node: HudNode): void {
    if (!node.isString) this.counting.elements++;
    this.layout.invalidate(node, Dirty.Size | Dirty.Content | Dirty.Transform);
    this.painter?.attached(node);
  }

  detached(node: HudNode): void {
    if (!node.isString) this.counting.elements--;
    this.painter?.detached(node);
  }

  childChanged(parent: HudNode, child: HudNode): void {
    if (child.isSpan) this.invalidate(parent, Dirty.Text);
    this.painter?.childChanged(parent);
  }

  invalidate(node: HudNode, dirty: number): void {
    if (node.isSpan) return this.invalidate(node.parent!, Dirty.Text);
    if (dirty & Dirty.Order) node.parent!.drawOrder = null;
    this.layout.invalidate(node, dirty);
    this.painter?.invalidate(node, dirty & Dirty.Content ? dirty | Dirty.Text : dirty);
  }

  rectOf(node: HudNode): Rect {
    this.layout.layOut();
    return rectOf(node);
  }

  report(error: unknown): void {
    try {
      this.onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }
}
