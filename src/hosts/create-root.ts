import type { Application, Container, Renderer } from 'pixi.js';
import { parseArgument, positive } from '../core/parser.js';
import { followTicker, onDestroy, rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import { FontWatcher } from '../pixi/fonts.js';
import { Scene } from '../pixi/scene.js';
import { ReactRoot, type Root } from '../react/root.js';
import { Stage, type RootOptions } from '../react/stage.js';
import { onSafeAreaChange, safeAreaOf } from './safe-area.js';

/** The options of `createRoot`. */
export interface AppRootOptions extends RootOptions {
  /** Leaves it to the game to call `root.update(dt)` before it renders. Default `false`: the app's ticker does. */
  manual?: boolean;
  /** How many bytes the glyph atlas may grow to before it evicts, from 1 MB to 32 MB. Default 16 MB. */
  atlasBudget?: number;
}

/** A HUD that Pixi draws. */
export interface PixiRoot extends Root {
  /** Its place in Pixi's scene graph. Move it among the stage's children to draw game objects over the HUD. */
  readonly container: Container;
}

const ATLAS_BUDGET = 16 * 1024 * 1024;

class AppRoot extends ReactRoot implements PixiRoot {
  private readonly scene: Scene;
  private readonly fonts = new FontWatcher();
  private readonly cleanUps: (() => void)[] = [];
  private size = { width: -1, height: -1, ratio: -1 };

  constructor(
    app: Application,
    private readonly renderer: Renderer,
    options: AppRootOptions,
    atlasBudget: number,
  ) {
    super(new Stage(canvasMeasurer, options, 'createRoot'));
    const { stage } = this;
    stage.painter = this.scene = new Scene(stage.root, renderer, atlasBudget);
    app.stage.addChild(this.container);
    this.followSize();

    renderer.on('resize', this.followSize, this);
    this.cleanUps.push(
      onDestroy(renderer, () => this.unmount()),
      () => renderer.off('resize', this.followSize, this),
      onSafeAreaChange(() => this.resizeStage()),
      () => this.fonts.stop(),
    );
    if (options.manual) return;
    this.cleanUps.push(followTicker(app, (dt) => this.update(dt)));
    // The game may also render by itself, between ticks or with the ticker stopped.
    this.container.onRender = () => {
      this.followPage();
      stage.flush();
    };
  }

  get container(): Container {
    return this.scene.container;
  }

  override update(dt: number): void {
    if (!this.stage.painter) return;
    this.followPage();
    this.scene.beginFrame();
    super.update(dt);
    this.scene.embeds.draw();
  }

  protected override release(): void {
    for (const cleanUp of this.cleanUps) cleanUp();
    super.release();
  }

  /** Looks for the changes that fire no event: `renderer.resolution` being set, and a loaded font being added. */
  private followPage(): void {
    this.followSize();
    if (this.fonts.poll()) this.stage.remeasureText();
  }

  private followSize(): void {
    const { screen, resolution: ratio } = this.renderer;
    const { width, height } = screen;
    if (width === this.size.width && height === this.size.height && ratio === this.size.ratio) return;
    this.size = { width, height, ratio };
    this.resizeStage();
    this.scene.resize(width, height, ratio);
  }

  private resizeStage(): void {
    const { width, height } = this.size;
    this.stage.resize(width, height, safeAreaOf(this.renderer.canvas, width, height));
  }
}

/** Mounts a HUD on top of an initialised Pixi app's stage. It follows the app's ticker, size and resolution. */
export function createRoot(app: Application, options: AppRootOptions = {}): PixiRoot {
  const atlasBudget = parseArgument(positive, options.atlasBudget ?? ATLAS_BUDGET, 'createRoot', 'atlasBudget');
  return new AppRoot(app, rendererOf(app), options, atlasBudget);
}
