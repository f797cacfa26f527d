import type { Application as PixiApplication, ApplicationOptions } from 'pixi.js';
import { fitApp, rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import { Application } from '../pixi/library.js';
import { avoidEval } from '../pixi/without-eval.js';
import { Stage } from '../react/stage.js';
import { fixedMeasurer } from '../text/fixed-measurer.js';
import { AppLink } from './app-link.js';
import { atlasBudgetOf, type DrawnRootOptions } from './create-root.js';
import { checkPageOptions, PageRoot } from './page-root.js';

const CALLER = 'HudCanvas';

/** What a DOM with no layout, as in a test, is taken to measure. */
const DEFAULT_SIZE = { width: 1280, height: 720 };

/**
 * A root on a transparent canvas that fills `frame`. The root, its input and its mirror work at once; the picture
 * follows when Pixi has started, or never in a DOM that cannot draw, such as jsdom.
 */
export class OwnCanvas {
  readonly root: PageRoot;
  /** Resolves to null if it was closed first, or cannot draw. */
  readonly started: Promise<PixiApplication | null>;
  private readonly canvas = document.createElement('canvas');
  private app: PixiApplication | null = null;
  private isClosed = false;

  constructor(
    private readonly frame: HTMLElement,
    options: DrawnRootOptions,
    appOptions: Partial<ApplicationOptions>,
    onUncaught: (error: unknown) => void,
  ) {
    const canDraw = typeof WebGL2RenderingContext !== 'undefined';
    const atlasBudget = atlasBudgetOf(options, CALLER);
    checkPageOptions(options, CALLER);
    const stage = new Stage(canDraw ? canvasMeasurer : fixedMeasurer, options, CALLER);
    this.canvas.style.cssText = 'position:absolute;left:0;top:0;width:100%;height:100%';
    frame.append(this.canvas);
    this.root = new PageRoot(stage, this.canvas, options, onUncaught);
    const { width, height } = canDraw ? this.size : DEFAULT_SIZE;
    this.root.resize(width, height);
    this.started = canDraw ? this.start(appOptions, atlasBudget) : Promise.resolve(null);
  }

  close(): void {
    this.isClosed = true;
    this.root.unmount();
    this.canvas.remove();
    this.app?.destroy(false, { children: true });
  }

  private get size(): { width: number; height: number } {
    return { width: Math.max(1, this.frame.clientWidth), height: Math.max(1, this.frame.clientHeight) };
  }

  private async start(appOptions: Partial<ApplicationOptions>, atlasBudget: number): Promise<PixiApplication | null> {
    await avoidEval();
    // StrictMode closes its first one at once, and that one need not take a GPU context.
    if (this.isClosed) return null;
    const app = new Application();
    await app.init({
      backgroundAlpha: 0,
      ...appOptions,
      ...this.size,
      canvas: this.canvas,
      resolution: devicePixelRatio,
    });
    if (this.isClosed) {
      app.destroy();
      return null;
    }
    this.app = app;
    new AppLink(this.root, app, rendererOf(app, CALLER), {}, atlasBudget);
    let { size } = this;
    // A frame that is not displayed has no size, and the HUD keeps its layout for when it is again.
    const observer = new ResizeObserver(() => this.frame.getClientRects().length > 0 && (size = this.size));
    observer.observe(this.frame);
    this.root.cleanUps.push(() => observer.disconnect());
    app.ticker.add(() => fitApp(app, size.width, size.height));
    return app;
  }
}
