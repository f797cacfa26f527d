import type { Application, Container } from 'pixi.js';
import { parseArgument, positive } from '../core/parser.js';
import { rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import type { Root } from '../react/root.js';
import { Stage } from '../react/stage.js';
import { AppLink } from './app-link.js';
import { checkPageOptions, PageRoot, type PageRootOptions } from './page-root.js';

/** The options of `createRoot`. */
export interface AppRootOptions extends PageRootOptions {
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

export function atlasBudgetOf({ atlasBudget = ATLAS_BUDGET }: AppRootOptions, caller: string): number {
  return parseArgument(positive, atlasBudget, caller, 'atlasBudget');
}

/** Mounts a HUD on top of an initialised Pixi app's stage. It follows the app's ticker, size and resolution. */
export function createRoot(app: Application, options: AppRootOptions = {}): PixiRoot {
  const renderer = rendererOf(app);
  const atlasBudget = atlasBudgetOf(options, 'createRoot');
  checkPageOptions(options, 'createRoot');
  const root = new PageRoot(new Stage(canvasMeasurer, options, 'createRoot'), renderer.canvas, options);
  const { container } = new AppLink(root, app, renderer, options.manual ?? false, atlasBudget);
  return Object.assign(root, { container });
}
