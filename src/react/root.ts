import { createElement, type ReactNode } from 'react';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { HudError } from '../core/errors.js';
import { boolean, isFiniteNumber, parseArgument } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { hitAt } from '../input/hit-test.js';
import { clocks } from '../motion/clock.js';
import { timeScale } from '../motion/info.js';
import type { HudElement } from '../tree/element.js';
import { DragLayer } from './drag-layer.js';
import { urgently } from './priority.js';
import { reconciler } from './reconciler.js';
import { StageContext } from './stage-context.js';
import type { Stage, Stats } from './stage.js';

/** A mounted HUD. */
export interface Root {
  /** The element that holds the whole HUD and covers the viewport. */
  readonly element: HudElement;
  /** What it holds, and the work of its last update. The object is updated in place. */
  readonly stats: Readonly<Stats>;
  /** How fast motion runs: 1 by default, 0.5 for half speed. Input and `useFrame` keep to real time. */
  timeScale: number;
  /** Stops motion, except inside `<RealTime>`. */
  paused: boolean;
  /** Shows `children`. React commits them soon after; wrap the call in `flushSync` to have that happen at once. */
  render(children: ReactNode): void;
  /** Runs one frame, `dt` seconds after the last: gamepads, hover and gestures, `useFrame` callbacks, motion, layout, then views. */
  update(dt: number): void;
  /** The foremost element that stops the pointer at a point of the viewport, or null if the game would get it. */
  hitTest(x: number, y: number): HudElement | null;
  /** The element that has the focus. */
  readonly focused: HudElement | null;
  /**
   * Whether a pointer is pressed on the HUD or rests over it: any, or the one with this id. Given a DOM event, it tells
   * whether the HUD takes that, even to a listener that hears of it first.
   */
  holdsPointer(pointer?: number | MouseEvent): boolean;
  /** Whether keys and gamepad buttons are the HUD's, because something in it has the focus or traps it. */
  holdsKeyboard(): boolean;
  /** Runs `run`, and commits the React updates that it made before returning. */
  flushSync<T>(run: () => T): T;
  /** Removes the HUD and releases all it holds. The root cannot be used again. */
  unmount(): void;
}

/** Joins React to a stage. Each host adds its own wiring to one of these. */
export class ReactRoot implements Root {
  private readonly fiberRoot: unknown;
  private tree: ReactNode = null;
  private unmounted = false;

  constructor(
    readonly stage: Stage,
    onUncaught: (error: unknown) => void = (error) => stage.report(error),
  ) {
    const { createContainer, defaultOnCaughtError } = reconciler() as ReturnType<typeof reconciler> & {
      defaultOnCaughtError: () => void;
    };
    clocks.set(this, stage.motion.scaled);
    const report = (error: unknown): void => stage.report(error);
    const noIndicator = (): void => {};
    // prettier-ignore
    this.fiberRoot = createContainer(
      stage.root, ConcurrentRoot, null, false, null, '', onUncaught, defaultOnCaughtError, report, noIndicator, null,
    );
  }

  get timeScale(): number {
    return this.stage.motion.timeScale;
  }

  set timeScale(scale: number) {
    this.stage.motion.timeScale = parseArgument(timeScale, scale, 'root', 'timeScale');
  }

  get paused(): boolean {
    return this.stage.motion.paused;
  }

  set paused(paused: boolean) {
    this.stage.motion.paused = parseArgument(boolean, paused, 'root', 'paused');
  }

  get element(): HudElement {
    return this.stage.root;
  }

  get stats(): Readonly<Stats> {
    return this.stage.stats;
  }

  render(children: ReactNode): void {
    if (this.unmounted) throw new HudError('unmounted', 'root.render', 'this root was unmounted; create a new one');
    this.tree = createElement(
      StageContext,
      { value: this.stage },
      children,
      createElement(DragLayer, { stage: this.stage }),
    );
    reconciler().updateContainer(this.tree, this.fiberRoot, null, null);
  }

  update(dt: number): void {
    const { stats, statsListeners } = this.stage;
    const start = performance.now();
    this.runFrame(dt);
    stats.time = (performance.now() - start) / 1000;
    for (const listener of statsListeners) listener();
  }

  protected runFrame(dt: number): void {
    this.tick(dt);
    this.stage.flush();
    this.stage.endFrame();
  }

  /** The part of an update that passes time. */
  tick(dt: number): void {
    if (!isFiniteNumber(dt) || dt < 0) {
      throw new HudError('bad-argument', 'root.update', `dt must be a number of seconds, 0 or more; got ${quote(dt)}`);
    }
    // State that a callback sets is committed before this frame is drawn.
    this.flushSync(() => this.stage.advance(dt));
  }

  get focused(): HudElement | null {
    return this.stage.focused;
  }

  holdsPointer(pointer?: number | MouseEvent): boolean {
    return this.stage.input.pointers.holds(typeof pointer === 'number' ? pointer : undefined);
  }

  holdsKeyboard(): boolean {
    return this.stage.input.holdsKeys;
  }

  hitTest(x: number, y: number): HudElement | null {
    return hitAt(this.stage, x, y);
  }

  flushSync<T>(run: () => T): T {
    return reconciler().flushSyncFromReconciler(run);
  }

  /** Runs `run`, then commits every update that waits, and those that their effects make. Transitions are left. */
  settle<T>(run: () => T): T {
    const react = reconciler();
    return urgently(() => {
      const result = this.flushSync(run);
      do {
        // React renders waiting updates of default priority along with any synchronous one.
        if (this.hasWork) react.updateContainerSync(this.tree, this.fiberRoot, null, null);
        react.flushSyncWork();
      } while (react.flushPassiveEffects());
      return result;
    });
  }

  unmount(): void {
    if (this.unmounted) return;
    this.unmounted = true;
    this.tree = null;
    // From inside a render or a commit React cannot flush, so the rest waits for its callback.
    reconciler().updateContainerSync(null, this.fiberRoot, null, () => this.release());
    reconciler().flushSyncWork();
  }

  /** Runs once React has removed the last element. */
  protected release(): void {
    this.stage.destroy();
  }

  /** False after an uncaught error too, when React has cleared the root and must not be given the tree again. */
  private get hasWork(): boolean {
    const { pendingLanes, current } = this.fiberRoot as { pendingLanes: number; current: { child: unknown } };
    return pendingLanes !== 0 && current.child !== null;
  }
}
