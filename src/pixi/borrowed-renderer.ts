import type { Container } from 'pixi.js';
import { GlGuard } from './gl-guard.js';
import { GlStandIn } from './gl-stand-in.js';
import { WebGLRenderer } from './library.js';
import { avoidEval } from './without-eval.js';

/** Pixi's systems and pipes that listen to the page or add to it. The root does both for itself. */
const PAGE_PARTS = ['events', 'accessibility', 'dom'];
const COLLECT_EVERY_MS = 30_000;

const borrowed = new WeakMap<WebGL2RenderingContext, BorrowedRenderer>();

/** A Pixi renderer on a game's context. The roots on that context share it, and it goes with the last of them. */
export class BorrowedRenderer {
  readonly renderer = new WebGLRenderer();
  readonly guard: GlGuard;
  private readonly standIn: GlStandIn;
  /** Pixi sizes this one and listens to it, in place of the game's. It has no context, so it holds no pixels. */
  private readonly canvas = document.createElement('canvas');
  private readonly ready: Promise<void>;
  private users = 0;
  /** From the loss of the context until Pixi has been told of the new one. */
  private isLost = false;
  private collectedAt = performance.now();

  /** Each call is to be paired with one of `release`. */
  static async hold(gl: WebGL2RenderingContext, watch: boolean): Promise<BorrowedRenderer> {
    await avoidEval();
    while (gl.isContextLost()) {
      await new Promise((resolve) => gl.canvas.addEventListener('webglcontextrestored', resolve, { once: true }));
    }
    const shared = borrowed.get(gl) ?? new BorrowedRenderer(gl, watch);
    borrowed.set(gl, shared);
    shared.users++;
    await shared.ready;
    return shared;
  }

  private constructor(
    readonly gl: WebGL2RenderingContext,
    watch: boolean,
  ) {
    this.guard = new GlGuard(gl, watch);
    this.standIn = new GlStandIn(gl, this.guard);
    // In the capture phase, to come before a listener of the game's that draws a frame.
    gl.canvas.addEventListener('webglcontextlost', this.onLost, true);
    gl.canvas.addEventListener('webglcontextrestored', this.onRestored, true);
    this.ready = this.init().catch((error: unknown) => {
      this.leaveContext();
      throw error;
    });
  }

  get canDraw(): boolean {
    return !this.isLost && !this.gl.isContextLost();
  }

  /** Draws over what the canvas shows. `ratio` is its pixels for each of the container's. */
  draw(container: Container, ratio: number): void {
    const { renderer, gl } = this;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    if (width !== this.canvas.width || height !== this.canvas.height || ratio !== renderer.resolution) {
      renderer.resize(width / ratio, height / ratio, ratio);
    }
    this.guard.run(() => renderer.render({ container, clear: false }));
    if (performance.now() - this.collectedAt < COLLECT_EVERY_MS) return;
    this.collectedAt = performance.now();
    renderer.gc.run();
  }

  release(): void {
    if (--this.users > 0) return;
    this.guard.run(() => this.renderer.destroy());
    this.leaveContext();
  }

  private async init(): Promise<void> {
    const { renderer, canvas } = this;
    const { config } = renderer as unknown as { config: Record<'systems' | 'renderPipes', { name: string }[]> };
    for (const kind of ['systems', 'renderPipes'] as const) {
      // Pixi adds to these lists as `init` begins, so they are filtered only when it reads them.
      const all = config[kind];
      Object.defineProperty(config, kind, { get: () => all.filter(({ name }) => !PAGE_PARTS.includes(name)) });
    }
    const antialias = this.gl.getContextAttributes()?.antialias ?? false;
    await renderer.init({ canvas, context: this.standIn.context, width: 1, height: 1, antialias });
    // It would keep an animation frame loop running, only to time the garbage collector. `draw` does that.
    renderer.scheduler.destroy();
  }

  private leaveContext(): void {
    const { gl } = this;
    borrowed.delete(gl);
    this.standIn.destroy();
    this.guard.destroy();
    gl.canvas.removeEventListener('webglcontextlost', this.onLost, true);
    gl.canvas.removeEventListener('webglcontextrestored', this.onRestored, true);
  }

  private readonly onLost = (): void => {
    this.isLost = true;
  };

  private readonly onRestored = (): void => {
    this.isLost = false;
    this.standIn.objects.clear();
    this.guard.reset();
    this.guard.run(() => {
      this.renderer.resetState();
      this.canvas.dispatchEvent(new Event('webglcontextrestored'));
    });
  };
}
