import { HudError } from '../core/errors.js';
import { boolean, parseArgument } from '../core/parser.js';
import { quote } from '../core/quote.js';
import { started } from '../pixi/app.js';
import { BorrowedRenderer } from '../pixi/borrowed-renderer.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import type { Root } from '../react/root.js';
import { Stage } from '../react/stage.js';
import { atlasBudgetOf, type DrawnRootOptions } from './create-root.js';
import { checkPageOptions, PageRoot } from './page-root.js';
import { SharedLink } from './shared-link.js';

/** The options of `createSharedRoot`. */
export interface SharedRootOptions extends DrawnRootOptions {
  /**
   * Wraps the context's methods that set state which is slow to read, such as `blendFunc`, to keep track of it. With
   * `false` the state is read in each frame, which waits for the GPU. The first root on a context decides. Default `true`.
   */
  watchState?: boolean;
}

/** A HUD in a game's own WebGL2 context. */
export interface SharedRoot extends Root {
  /** Draws the HUD over what the canvas shows, and leaves the context's state as it was. Call it last in each frame. */
  draw(): void;
}

const CALLER = 'createSharedRoot';

function canvasOf(gl: unknown): HTMLCanvasElement {
  // By its tag, since a context from another frame is no instance of this one's class.
  const kind = Object.prototype.toString.call(gl).slice('[object '.length, -1);
  if (kind === 'WebGLRenderingContext') {
    throw new HudError('unsupported-renderer', CALLER, 'needs WebGL 2; the context is WebGL 1');
  }
  if (kind !== 'WebGL2RenderingContext') {
    const wanted = "a WebGL2 context, such as three.js's renderer.getContext()";
    throw new HudError('bad-argument', CALLER, `gl must be ${wanted}; got ${quote(gl)}`);
  }
  const { canvas } = gl as WebGL2RenderingContext;
  if ('style' in canvas) return canvas;
  throw new HudError('bad-argument', CALLER, 'gl must belong to a <canvas> element; got that of an OffscreenCanvas');
}

/**
 * Mounts a HUD in the WebGL2 context of a game, such as one on three.js. In each frame, call `root.update(dt)`, draw the
 * game, and call `root.draw()`. The game need not reset any state.
 */
export async function createSharedRoot(
  gl: WebGL2RenderingContext | WebGLRenderingContext,
  options: SharedRootOptions = {},
): Promise<SharedRoot> {
  const canvas = canvasOf(gl);
  const atlasBudget = atlasBudgetOf(options, CALLER);
  const watch = parseArgument(boolean, options.watchState ?? true, CALLER, 'watchState');
  checkPageOptions(options, CALLER);
  const stage = new Stage(canvasMeasurer, options, CALLER);
  const borrowed = await started(BorrowedRenderer.hold(gl as WebGL2RenderingContext, watch), CALLER, () =>
    stage.destroy(),
  );
  const root = new PageRoot(stage, canvas, options);
  const link = new SharedLink(root, borrowed, atlasBudget);
  return Object.assign(root, { draw: () => link.draw() });
}
