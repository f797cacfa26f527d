import type { Application, Container } from 'pixi.js';
import { vec2 } from '../core/lengths.js';
import { isRecord, parseArgument, positive, reject } from '../core/parser.js';
import { isSignal, type Bindable } from '../core/signal.js';
import type { Point, Vec2 } from '../core/vec.js';
import { rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import type { Root } from '../react/root.js';
import { Stage } from '../react/stage.js';
import { followOption } from '../tree/bindings.js';
import { AppLink } from './app-link.js';
import { checkPageOptions, PageRoot, type PageRootOptions } from './page-root.js';

/** The options of every root that is drawn. */
export interface DrawnRootOptions extends PageRootOptions {
  /** How many bytes the glyph atlas may grow to before it evicts, from 1 MB to 32 MB. Default 16 MB. */
  atlasBudget?: number;
}

/** The options of `createRoot`. */
export interface AppRootOptions extends DrawnRootOptions {
  /** Leaves it to the game to call `root.update(dt)` before it renders. Default `false`: the app's ticker does. */
  manual?: boolean;
  /** The container that it is added to, and moves with. Destroying that unmounts it. Default `app.stage`. */
  parent?: Container;
  /** Its viewport, in its parent's units, to which it is clipped. Default: the app's screen. */
  size?: Bindable<Vec2 | undefined>;
}

/** A HUD that Pixi draws. */
export interface PixiRoot extends Root {
  /** Its place in Pixi's scene graph. Move it among the stage's children to draw game objects over the HUD. */
  readonly container: Container;
}

const ATLAS_BUDGET = 16 * 1024 * 1024;

export function atlasBudgetOf({ atlasBudget = ATLAS_BUDGET }: DrawnRootOptions, caller: string): number {
  return parseArgument(positive, atlasBudget, caller, 'atlasBudget');
}

function livingContainer(raw: unknown): void {
  if (!isRecord(raw) || !('addChild' in raw) || raw.destroyed) reject(raw, 'a Pixi container that is not destroyed');
}

export function viewportSize(raw: unknown): Point {
  const size = vec2(raw);
  return size.x > 0 && size.y > 0 ? size : reject(raw, 'a width and a height above 0');
}

/** Mounts a HUD on top of an initialised Pixi app's stage. It follows the app's ticker, size and resolution. */
export function createRoot(app: Application, options: AppRootOptions = {}): PixiRoot {
  const renderer = rendererOf(app, 'createRoot');
  const atlasBudget = atlasBudgetOf(options, 'createRoot');
  checkPageOptions(options, 'createRoot');
  const { manual, parent } = options;
  if (parent !== undefined) parseArgument(livingContainer, parent, 'createRoot', 'parent');
  // Before the stage is made, which follows the signals among the options from then on.
  if (options.size != null && !isSignal(options.size)) parseArgument(viewportSize, options.size, 'createRoot', 'size');
  const stage = new Stage(canvasMeasurer, options, 'createRoot');
  const size = followOption(stage.root, 'size', options.size, viewportSize, 'createRoot');
  const root = new PageRoot(stage, renderer.canvas, options);
  const { container } = new AppLink(root, app, renderer, { manual, parent, size }, atlasBudget);
  return Object.assign(root, { container });
}
