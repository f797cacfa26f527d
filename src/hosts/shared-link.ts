import type { Point } from '../core/vec.js';
import type { BorrowedRenderer } from '../pixi/borrowed-renderer.js';
import { canvasBoxOf } from './canvas-box.js';
import { elementCursor } from './element-cursor.js';
import type { PageRoot } from './page-root.js';
import { SceneLink } from './scene-link.js';

/** Whether a side of the drawing buffer is a CSS length times a ratio, but for rounding. */
const fits = (pixels: number, length: number, ratio: number): boolean => Math.abs(pixels - length * ratio) <= 1;

/** Draws a root into a game's own context, and follows the size of its canvas. */
export class SharedLink extends SceneLink {
  private readonly showOn = elementCursor();
  /** The size of the drawing buffer when the canvas was measured, or null if it has to be measured again. */
  private buffer: { width: number; height: number } | null = null;
  private ratio = 1;
  private isReleased = false;

  constructor(
    root: PageRoot,
    private readonly borrowed: BorrowedRenderer,
    atlasBudget: number,
  ) {
    super(root, borrowed.renderer, atlasBudget);
    const { scene } = this;
    const [flush, destroy] = [scene.flush.bind(scene), scene.destroy.bind(scene)];
    // So that all the uploads of a frame share one change of state.
    scene.flush = (stats) => borrowed.guard.run(() => flush(stats));
    scene.destroy = () => {
      destroy();
      borrowed.release();
    };
    // Measuring in each frame would make the browser lay the page out.
    const observer = new ResizeObserver(() => (this.buffer = null));
    observer.observe(root.canvas);
    root.cleanUps.push(() => {
      observer.disconnect();
      this.isReleased = true;
    });
    this.followSize();
  }

  draw(): void {
    if (this.isReleased || !this.borrowed.canDraw) return;
    // The game may have resized its canvas, or React committed, since the update.
    this.followPage();
    this.root.stage.flush();
    if (!this.isReleased) this.borrowed.draw(this.container, this.ratio);
  }

  override afterUpdate(): void {
    if (this.borrowed.canDraw) this.borrowed.guard.run(() => super.afterUpdate());
  }

  /** The container's scale is between the viewport and the drawing buffer, which pointers know nothing of. */
  override toViewport(point: Point): Point {
    return point;
  }

  override fromViewport(point: Point): Point {
    return point;
  }

  protected followSize(): void {
    const { drawingBufferWidth, drawingBufferHeight } = this.borrowed.gl;
    const isMeasured = this.buffer?.width === drawingBufferWidth && this.buffer.height === drawingBufferHeight;
    // A lost context has no drawing buffer.
    if (isMeasured || drawingBufferWidth === 0) return;
    const buffer = (this.buffer = { width: drawingBufferWidth, height: drawingBufferHeight });
    const { width, height } = this.cssSizeOf(buffer);
    // Games round their buffer's size. The ratio that they meant stays the same as they resize, and so do the glyphs.
    const exact = buffer.width / width;
    const meant = [devicePixelRatio, Math.round(exact * 4) / 4].find((ratio) => fits(buffer.width, width, ratio));
    const ratio = (this.ratio = meant || exact);
    this.container.scale.y = fits(buffer.height, height, ratio) ? 1 : buffer.height / (height * ratio);
    this.setSize(width, height, ratio);
  }

  protected setCursor(cursor: string | null): void {
    this.showOn(this.root.canvas, cursor);
  }

  /** The size of the canvas's picture before any transform. One that does not show keeps the ratio that it had. */
  private cssSizeOf(buffer: { width: number; height: number }): { width: number; height: number } {
    const { canvas } = this.root;
    const rect = canvas.getBoundingClientRect();
    if (!rect.width || !rect.height) return { width: buffer.width / this.ratio, height: buffer.height / this.ratio };
    const { scaleX, scaleY } = canvasBoxOf(canvas, buffer);
    return {
      width: Math.max(1, Math.round((buffer.width * scaleX * canvas.offsetWidth) / rect.width)),
      height: Math.max(1, Math.round((buffer.height * scaleY * canvas.offsetHeight) / rect.height)),
    };
  }
}
