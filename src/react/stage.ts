import type { Fiber } from 'react-reconciler';
import { HudError, messageOf, type HudErrorCode } from '../core/errors.js';
import { boolean } from '../core/parser.js';
import type { Bindable } from '../core/signal.js';
import { sameValue } from '../core/same-value.js';
import type { Rect } from '../core/vec.js';
import type { InputHost } from '../input/dispatch.js';
import { RootInput } from '../input/root-input.js';
import { rectOf } from '../layout/coordinates.js';
import { LayoutEngine, type LayoutListener } from '../layout/engine.js';
import { reveal } from '../layout/reveal.js';
import { NO_INSETS, ViewportFit, type ViewportOptions } from '../layout/viewport.js';
import type { Clock } from '../motion/clock.js';
import { cancelTweensOf } from '../motion/owners.js';
import { RootClocks } from '../motion/root-clocks.js';
import { followOption } from '../tree/bindings.js';
import { Faces } from '../text/face.js';
import type { TextMeasurer } from '../text/measurer.js';
import { Dirty } from '../tree/dirty.js';
import type { Sides } from '../tree/box-values.js';
import type { RevealAlignment } from '../tree/element.js';
import { HudNode } from '../tree/node.js';
import type { Painter, PaintStats } from '../tree/painter.js';
import { LayoutEvents } from './layout-events.js';
import { continuously } from './priority.js';
import { isInRealTime } from './real-time.js';
import { reconciler } from './reconciler.js';
import { Warnings } from './warnings.js';

/** What a root holds, and the work it did between its last two updates. */
export interface Stats extends PaintStats {
  /** Elements that are mounted. */
  elements: number;
  /** Elements that were laid out. */
  layouts: number;
  /** Times that the content of an element was measured. */
  measures: number;
  /** Tweens, groups and springs that are running. */
  animations: number;
  /** Seconds of the main thread that the update took. Pixi's rendering comes after, and is not among them. */
  time: number;
}

/** A `useFrame` callback. */
export interface FrameListener {
  callback: (dt: number) => void;
  /** It has thrown, and that was reported. */
  failed: boolean;
}

/** Hears of the changes that assistive technology may need to. */
export interface MeaningListener {
  changed(node: HudNode, dirty: number): void;
  detached(node: HudNode): void;
  flush(): void;
}

/** Keeps billboards on their targets. */
export interface BillboardStep {
  /** Targets and cameras may have moved. */
  expire(): void;
  /** Places them in their parents, which must be laid out. Tells whether layout must run again. */
  step(): boolean;
}

/** Billboards inside billboards, and those that a billboard's signals mount, each take a round more. */
const MAX_BILLBOARD_ROUNDS = 16;

const MEANINGFUL = Dirty.Meaning | Dirty.Enabled | Dirty.Text | Dirty.Flow | Dirty.Name;

/** The options that every way of mounting takes. */
export interface RootOptions extends ViewportOptions {
  /** Makes motion that is not `essential` jump to its end. By default it follows the device's `prefers-reduced-motion`. */
  reducedMotion?: Bindable<boolean | undefined>;
  /**
   * Hears of errors that no error boundary caught, and of those that hudframe survives: a bad signal, a handler that
   * threw, a failed image. Default `console.error`.
   */
  onError?: (error: unknown) => void;
  /** Hears, in development, of what is probably a mistake, such as text that overflows. Default `console.warn`. */
  onWarning?: (warning: HudError) => void;
}

function emptyStats(): Stats {
  return {
    elements: 0,
    layouts: 0,
    measures: 0,
    animations: 0,
    time: 0,
    repacks: 0,
    uploadedBytes: 0,
    drawCalls: 0,
    quads: 0,
    atlasBytes: 0,
    images: 0,
  };
}

/** One HUD's element tree. It passes each change on to layout and drawing, and runs the steps of a frame. */
export class Stage implements InputHost, LayoutListener {
  readonly root = new HudNode('box');
  readonly screens = new Set<HudNode>();
  readonly faces: Faces;
  readonly fit: ViewportFit;
  readonly motion: RootClocks;
  readonly frameListeners = new Set<FrameListener>();
  /** Called after each update, when `stats` are that update's. */
  readonly statsListeners = new Set<() => void>();
  readonly stats = emptyStats();
  readonly counts = emptyStats();
  readonly input = new RootInput(this);
  /** The seconds that updates have passed. */
  time = 0;
  painter: Painter | null = null;
  meanings: MeaningListener | null = null;
  billboards: BillboardStep | null = null;
  private readonly wantingFocus: HudNode[] = [];
  private readonly layout = new LayoutEngine(this);
  private readonly events = new LayoutEvents(() => this.layout.layOut());
  private readonly warnings = new Warnings((warning) => {
    try {
      if (this.options.onWarning) this.options.onWarning(warning);
      else console.warn(String(warning));
    } catch (thrown) {
      this.report(thrown);
    }
  });

  /** `caller` is the public function to blame for a bad option. */
  constructor(
    measurer: TextMeasurer,
    private readonly options: RootOptions,
    caller: string,
  ) {
    this.faces = new Faces(measurer);
    this.fit = new ViewportFit(this.root, options, caller);
    const reducedMotion = followOption(this.root, 'reducedMotion', options.reducedMotion, boolean, caller);
    this.motion = new RootClocks((error) => this.report(error), reducedMotion);
    this.root.host = this;
    this.layout.invalidate(this.root, Dirty.Transform);
    for (const binding of this.root.bindings!) binding.start();
  }

  resize(width: number, height: number, safeArea: Sides<number> = NO_INSETS): void {
    const screen = { width, height, safeArea };
    if (!sameValue(screen, this.fit.screen.peek())) this.fit.screen.value = screen;
  }

  /** Lets go of all that it holds, once the tree is empty. */
  destroy(): void {
    for (const binding of this.root.bindings!) binding.stop();
    this.motion.stop();
    this.painter?.flush(this.counts);
    this.painter?.destroy();
    this.painter = null;
    this.endFrame();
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

  /** Passes time: input, then `useFrame`, then motion. */
  advance(dt: number): void {
    this.time += dt;
    this.input.update(dt);
    for (const listener of this.frameListeners) {
      try {
        listener.callback(dt);
      } catch (cause) {
        if (!listener.failed) this.reportFailure('useFrame', cause);
        listener.failed = true;
      }
    }
    // An effect of the game's, on a signal that a tween writes, throws from the end of the step.
    this.guard('tween', () => this.motion.advance(dt));
    this.billboards?.expire();
  }

  /** Runs a callback that the user gave to `caller`, and reports what it throws. */
  guard(caller: string, callback: () => void): void {
    try {
      callback();
    } catch (cause) {
      this.reportFailure(caller, cause);
    }
  }

  private reportFailure(caller: string, cause: unknown): void {
    this.report(new HudError('callback-failed', caller, `the callback threw: ${messageOf(cause)}`, { cause }));
  }

  withPriority<T>(priority: 'discrete' | 'continuous', run: () => T): T {
    return priority === 'discrete' ? reconciler().flushSyncFromReconciler(run) : continuously(run);
  }

  /** Brings layout up to date, with all that `onLayout` handlers change, and billboards with it. */
  layOut(): void {
    let round = 0;
    do {
      this.events.deliver();
      this.layout.settle();
    } while (round++ < MAX_BILLBOARD_ROUNDS && this.billboards?.step());
  }

  /** Brings layout and views up to date. */
  flush(): void {
    this.layOut();
    this.warnings.check();
    this.painter?.flush(this.counts);
  }

  /** Publishes the counts of the frame that has ended. */
  endFrame(): void {
    const { counts } = this;
    counts.animations = this.motion.size;
    Object.assign(this.stats, counts);
    counts.layouts = counts.measures = counts.repacks = counts.uploadedBytes = 0;
  }

  // From the tree

  attached(node: HudNode): void {
    if (!node.isString) this.counts.elements++;
    if (node.screenOrder !== null) this.screens.add(node);
    this.layout.attached(node);
    this.painter?.attached(node);
    if (node.isMeaningful) this.meanings?.changed(node, Dirty.Meaning);
    if (node.props.autoFocus) this.wantingFocus.push(node);
  }

  detached(node: HudNode): void {
    if (!node.isString) this.counts.elements--;
    this.screens.delete(node);
    if (node.isAnimated) cancelTweensOf(node);
    this.input.unmounting(node);
    if (node.isMeaningful) this.meanings?.detached(node);
    this.painter?.detached(node);
  }

  childChanged(parent: HudNode, child: HudNode): void {
    if (child.isSpan || child.isInline) this.invalidate(parent, Dirty.Text);
    else this.layout.childChanged(parent, child);
    this.painter?.childChanged(parent);
    this.meanings?.changed(child, Dirty.Flow);
    this.input.sceneChanged = true;
    parent.dropHitBoxes();
    if (this.screens.size === 0) return;
    // The child may be a screen or hold one, and those are sorted among the root's children.
    this.root.drawOrder = null;
    this.root.dropHitBoxes();
    this.painter?.childChanged(this.root);
  }

  invalidate(node: HudNode, dirty: number): void {
    if (dirty & MEANINGFUL) this.meanings?.changed(node, dirty);
    this.input.sceneChanged = true;
    if (node.parent?.holdsText) dirty = this.passToText(node, dirty);
    if (dirty & Dirty.Order && node.parent) {
      node.frame!.drawOrder = null;
      node.frame!.dropHitBoxes();
    }
    if (dirty & Dirty.Text) this.warnings.recheck(node);
    this.layout.invalidate(node, dirty);
    this.painter?.invalidate(node, dirty & Dirty.Content ? dirty | Dirty.Text : dirty);
  }

  /** Spans and inline elements are set, and spans drawn, by the text around them. Returns what is left for the node. */
  private passToText(node: HudNode, dirty: number): number {
    const { Paint, Transform, Text, Size, Place, Flow, Picture, Name, Order } = Dirty;
    const { isSpan, isInline } = node;
    if (dirty & (isSpan || isInline ? Text | Size | Flow | Picture : Flow)) this.invalidate(node.parent!, Text);
    else if (isSpan && dirty & (Paint | Transform)) this.invalidate(node.parent!, Paint);
    return isSpan ? dirty & (Transform | Name | Order) : isInline ? dirty & ~(Size | Place | Flow | Picture) : dirty;
  }

  committed(): void {
    // A handler that comes or goes changes what stops the pointer.
    this.input.sceneChanged = true;
    this.input.focus.committed(this.wantingFocus.splice(0));
    this.meanings?.flush();
  }

  get focused(): HudNode | null {
    return this.input.focus.focused;
  }

  focus(node: HudNode | null): void {
    this.input.focus.set(node);
  }

  clockOf(node: HudNode): Clock {
    return isInRealTime(node.fiber as Fiber | null) ? this.motion.real : this.motion.scaled;
  }

  settle(): void {
    this.layout.settle();
  }

  rectOf(node: HudNode): Rect {
    this.layout.layOut();
    return rectOf(node);
  }

  scrollTo(node: HudNode, x: number, y: number): void {
    this.layout.scrollTo(node, x, y);
  }

  reveal(node: HudNode, align: RevealAlignment): void {
    this.layout.layOut();
    reveal(node, align);
  }

  // From layout

  redraw(node: HudNode, dirty: number): void {
    this.warnings.recheck(node);
    this.input.sceneChanged = true;
    this.painter?.invalidate(node, dirty);
  }

  placed(node: HudNode): void {
    this.counts.layouts++;
    if (node.hasOnLayout) this.events.placed.add(node);
  }

  scrolled(node: HudNode): void {
    if (node.props.onScroll) this.events.scrolled.add(node);
  }

  warn(node: HudNode, code: HudErrorCode, problem: string): void {
    this.warnings.warn(node, code, problem);
  }

  report(error: unknown): void {
    try {
      (this.options.onError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }
}
