import type { Point } from '../core/vec.js';
import type { GamepadState } from '../input/gamepads.js';
import { ReactRoot } from '../react/root.js';
import type { RootOptions, Stage } from '../react/stage.js';
import { Mirror } from './mirror.js';
import { isAimedAt, listenToPage, pointerInputOf, wasTaken, type InputTarget } from './page-input.js';
import { onSafeAreaChange, safeAreaOf } from './safe-area.js';

/** The options of a root that lives on a page. */
export interface PageRootOptions extends RootOptions {
  /** The index of the one gamepad that it listens to, or `false` for none. Default all. */
  gamepad?: number | false;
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
  beforeUpdate(): void;
  afterUpdate(): void;
}

const NO_PADS: readonly GamepadState[] = [];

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

/** A root with the page's input and a DOM mirror. Something else draws it. */
export class PageRoot extends ReactRoot implements InputTarget {
  /** Set by whatever draws it. Until then the viewport is the whole canvas. */
  placement: Placement | null = null;
  readonly cleanUps: (() => void)[];
  private readonly domMirror: Mirror;
  private size = { width: 0, height: 0 };

  constructor(
    override readonly stage: Stage,
    readonly canvas: HTMLCanvasElement,
    { gamepad, label = 'HUD' }: PageRootOptions,
    onUncaught?: (error: unknown) => void,
  ) {
    super(stage, onUncaught);
    stage.meanings = this.domMirror = new Mirror(stage.root, stage.input, canvas, label);
    const preference = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
    stage.motion.reducedByDevice = () => preference?.matches ?? false;
    stage.input.readPads = padReader(gamepad);
    this.cleanUps = [
      listenToPage(this),
      onSafeAreaChange(() => this.resize(this.size.width, this.size.height)),
      () => this.domMirror.destroy(),
    ];
  }

  get input(): Stage['input'] {
    return this.stage.input;
  }

  get mirror(): HTMLElement {
    return this.domMirror.container;
  }

  get rank(): number {
    return this.placement?.rank ?? 0;
  }

  get isActive(): boolean {
    return this.placement?.isActive ?? true;
  }

  /** Sets the canvas's logical size, which CSS may show larger or smaller. */
  resize(width: number, height: number): void {
    this.size = { width, height };
    this.stage.resize(width, height, safeAreaOf(this.canvas, width, height));
  }

  override update(dt: number): void {
    this.placement?.beforeUpdate();
    super.update(dt);
    this.placement?.afterUpdate();
    this.domMirror.update(this.toClient);
    this.placement?.showCursor(this.input.pointers.cursor);
  }

  override holdsPointer(pointer?: number | MouseEvent): boolean {
    if (typeof pointer !== 'object') return super.holdsPointer(pointer);
    const input = pointerInputOf(pointer, this);
    const { pointers } = this.input;
    return (
      wasTaken(pointer) ?? ((pointers.isDown(input.pointerId) || isAimedAt(pointer, this)) && pointers.wouldTake(input))
    );
  }

  toViewport({ x, y }: Point): Point {
    const { left, top, scaleX, scaleY } = this.canvasBox();
    const point = { x: (x - left) / scaleX, y: (y - top) / scaleY };
    return this.placement?.toViewport(point) ?? point;
  }

  beforeKey(): void {
    this.domMirror.readSelection();
  }

  afterEvent(): void {
    this.domMirror.flush();
    this.placement?.showCursor(this.input.pointers.cursor);
  }

  protected override release(): void {
    this.placement?.showCursor(null);
    this.placement = null;
    for (const cleanUp of this.cleanUps) cleanUp();
    super.release();
  }

  private readonly toClient = (point: Point): Point => {
    const { left, top, scaleX, scaleY } = this.canvasBox();
    const { x, y } = this.placement?.fromViewport(point) ?? point;
    return { x: left + x * scaleX, y: top + y * scaleY };
  };

  /** Where the picture lies in the window, and how CSS has scaled it. A border is not part of it. */
  private canvasBox(): { left: number; top: number; scaleX: number; scaleY: number } {
    const { canvas, size } = this;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const [zoomX, zoomY] = [width / canvas.offsetWidth || 1, height / canvas.offsetHeight || 1];
    const [borderX, borderY] = [canvas.clientLeft * zoomX, canvas.clientTop * zoomY];
    return {
      left: left + borderX,
      top: top + borderY,
      scaleX: (width - 2 * borderX) / size.width || 1,
      scaleY: (height - 2 * borderY) / size.height || 1,
    };
  }
}
