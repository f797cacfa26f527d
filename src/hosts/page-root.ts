import { boolean, parseArgument, reject } from '../core/parser.js';
import type { Point } from '../core/vec.js';
import { NO_PADS, type GamepadState } from '../input/gamepads.js';
import { ReactRoot } from '../react/root.js';
import type { RootOptions, Stage } from '../react/stage.js';
import { canvasBoxOf } from './canvas-box.js';
import type { InputTarget } from './input-target.js';
import { Mirror } from './mirror.js';
import { listenToPage, takerOf } from './page-input.js';
import { onSafeAreaChange, safeAreaOf } from './safe-area.js';

/** The options of a root that lives on a page. */
export interface PageRootOptions extends RootOptions {
  /** The index of the one gamepad that it listens to, or `false` for none. Default all. */
  gamepad?: number | false;
  /** `false` leaves the keyboard to another root, except while an input of this one has the focus. Default `true`. */
  keyboard?: boolean;
  /** What screen readers call the HUD. Default `'HUD'`. */
  label?: string;
}

/** Whatever draws a root: it knows where the viewport lies on the canvas, and whether it shows. */
export interface Placement {
  readonly rank: number;
  readonly isActive: boolean;
  /** Between the canvas's own logical pixels and the viewport's. */
  toViewport(point: Point): Point;
  fromViewport(point: Point): Point;
  showCursor(cursor: string | null): void;
  tookPress(pointerId: number): void;
  beforeUpdate(): void;
  afterUpdate(): void;
}

export function checkPageOptions(
  { gamepad = 0, keyboard = true, label = 'HUD' }: PageRootOptions,
  caller: string,
): void {
  const index = (raw: unknown): unknown =>
    raw === false || (Number.isInteger(raw) && Number(raw) >= 0) || reject(raw, "a gamepad's index, or false");
  const name = (raw: unknown): unknown => (typeof raw === 'string' && raw !== '') || reject(raw, 'a name');
  parseArgument(index, gamepad, caller, 'gamepad');
  parseArgument(boolean, keyboard, caller, 'keyboard');
  parseArgument(name, label, caller, 'label');
}

function padReader(index: number | false | undefined): () => readonly (GamepadState | null)[] {
  if (index === false || !navigator.getGamepads) return () => NO_PADS;
  return () => {
    try {
      const pads = navigator.getGamepads();
      return index === undefined ? pads : [pads[index] ?? null];
    } catch {
      // An iframe that is not allowed gamepads throws.
      return NO_PADS;
    }
  };
}

/** The root of each stage that is on a page, for a tool that is rendered in it. */
export const pageRoots = new WeakMap<Stage, PageRoot>();

/** A root with the page's input and a DOM mirror. Something else draws it. */
export class PageRoot extends ReactRoot implements InputTarget {
  /** Set by whatever draws it. Until then the viewport is the whole canvas. */
  placement: Placement | null = null;
  readonly cleanUps: (() => void)[];
  /** For what must outlive the scene, as its renderer must. */
  lastCleanUp: (() => void) | null = null;
  readonly mirror: Mirror;
  private wasActive = true;
  private size = { width: 0, height: 0 };
  private part: Point | null = null;
  readonly hearsKeys: boolean;

  constructor(
    override readonly stage: Stage,
    /** The canvas that it is on, or the game's element that it lies over. */
    readonly canvas: HTMLElement,
    { gamepad, keyboard = true, label = 'HUD' }: PageRootOptions,
    onUncaught?: (error: unknown) => void,
  ) {
    super(stage, onUncaught);
    this.hearsKeys = keyboard;
    pageRoots.set(stage, this);
    stage.meanings = this.mirror = new Mirror(stage.root, stage.input, canvas, label, keyboard);
    const readPads = padReader(gamepad);
    stage.input.readPads = () => (this.wasActive ? readPads() : NO_PADS);
    // A phone's player needs the touch controls before the first touch.
    if (globalThis.matchMedia?.('(pointer: coarse)').matches) stage.input.use('touch');
    const preference = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
    stage.motion.reducedByDevice = () => preference?.matches ?? false;
    this.cleanUps = [
      listenToPage(this),
      onSafeAreaChange(() => this.resize(this.size.width, this.size.height, this.part)),
      () => this.mirror.destroy(),
    ];
  }

  get input(): Stage['input'] {
    return this.stage.input;
  }

  get rank(): number {
    return this.placement?.rank ?? 0;
  }

  get isActive(): boolean {
    return this.placement?.isActive ?? true;
  }

  /** Sets the canvas's logical size, which CSS may show larger or smaller. A viewport that is only `part` of it has no notch. */
  resize(width: number, height: number, part: Point | null = null): void {
    this.size = { width, height };
    this.part = part;
    if (part) this.stage.resize(part.x, part.y);
    else this.stage.resize(width, height, safeAreaOf(this.canvas, width, height));
  }

  protected override runFrame(dt: number): void {
    this.placement?.beforeUpdate();
    this.followActive();
    super.runFrame(dt);
    this.placement?.afterUpdate();
    this.mirror.update(this.toClient);
    this.placement?.showCursor(this.input.pointers.cursor);
  }

  override holdsPointer(pointer?: number | MouseEvent): boolean {
    return typeof pointer === 'object' ? takerOf(pointer) === this : super.holdsPointer(pointer);
  }

  override holdsKeyboard(): boolean {
    return this.isActive && super.holdsKeyboard();
  }

  toViewport({ x, y }: Point): Point {
    const { left, top, scaleX, scaleY } = canvasBoxOf(this.canvas, this.size);
    const point = { x: (x - left) / scaleX, y: (y - top) / scaleY };
    return this.placement?.toViewport(point) ?? point;
  }

  tookPress(pointerId: number): void {
    this.placement?.tookPress(pointerId);
  }

  afterEvent(): void {
    this.mirror.flush();
    this.placement?.showCursor(this.input.pointers.cursor);
  }

  protected override release(): void {
    this.placement?.showCursor(null);
    this.placement = null;
    for (const cleanUp of this.cleanUps) cleanUp();
    super.release();
    this.lastCleanUp?.();
  }

  readonly toClient = (point: Point): Point => {
    const { left, top, scaleX, scaleY } = canvasBoxOf(this.canvas, this.size);
    const { x, y } = this.placement?.fromViewport(point) ?? point;
    return { x: left + x * scaleX, y: top + y * scaleY };
  };

  /** A HUD that the game hides lets go of the pointer and the focus, and is hidden from screen readers too. */
  private followActive(): void {
    const { isActive } = this;
    if (isActive === this.wasActive) return;
    this.wasActive = isActive;
    if (!isActive) {
      this.input.interrupt();
      this.input.focus.set(null);
    }
    this.mirror.container.hidden = !isActive;
  }
}
