import type { Renderer } from 'pixi.js';
import { parseArgument, reject } from '../core/parser.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import { createOwnRenderer } from '../pixi/own-renderer.js';
import type { Root } from '../react/root.js';
import { Stage } from '../react/stage.js';
import { atlasBudgetOf, type DrawnRootOptions } from './create-root.js';
import { elementCursor } from './element-cursor.js';
import { eachFrame } from './frame-loop.js';
import { OverlayCanvas } from './overlay-canvas.js';
import { checkPageOptions, PageRoot } from './page-root.js';
import { PictureLink } from './picture-link.js';

/** The options of `createOverlayRoot`. */
export interface OverlayRootOptions extends DrawnRootOptions {
  /** Leaves it to the game to call `root.update(dt)`, which also draws. Default `false`: it runs in each animation frame. */
  manual?: boolean;
}

/** A HUD on a transparent canvas over a game. */
export interface OverlayRoot extends Root {
  /** Its own canvas, which takes no input and is kept in place for you. */
  readonly picture: HTMLCanvasElement;
}

class OverlayLink extends PictureLink {
  private readonly overlay: OverlayCanvas;
  private readonly borrowCursor = elementCursor();

  constructor(root: PageRoot, renderer: Renderer, atlasBudget: number) {
    super(root, renderer, atlasBudget);
    this.overlay = new OverlayCanvas(renderer.canvas, root.canvas);
    this.followSize();
  }

  /** Over every root that the game's own canvas shows. */
  override get rank(): number {
    return 1;
  }

  protected followSize(): void {
    const { overlay } = this;
    overlay.follow();
    this.fit(overlay.width, overlay.height, devicePixelRatio * overlay.zoom);
  }

  protected setCursor(cursor: string | null): void {
    const { canvas: host } = this.root;
    const game = [...host.querySelectorAll('canvas')].find((canvas) => canvas !== this.renderer.canvas);
    this.borrowCursor(game ?? host, cursor);
  }
}

/**
 * Mounts a HUD on a transparent canvas over any game. `element` is the game's canvas, or the element that holds it. It
 * follows that one's place and size, leaves it the input that the HUD does not take, and draws only after a change.
 */
export async function createOverlayRoot(element: HTMLElement, options: OverlayRootOptions = {}): Promise<OverlayRoot> {
  const caller = 'createOverlayRoot';
  parseArgument(
    (raw) => raw instanceof HTMLElement || reject(raw, 'a canvas or another element'),
    element,
    caller,
    'the element',
  );
  const atlasBudget = atlasBudgetOf(options, caller);
  checkPageOptions(options, caller);
  const stage = new Stage(canvasMeasurer, options, caller);
  const renderer = await createOwnRenderer(caller, () => stage.destroy());
  const root = new PageRoot(stage, element, options);
  new OverlayLink(root, renderer, atlasBudget);
  if (!options.manual) root.cleanUps.push(eachFrame((dt) => root.update(dt)));
  root.lastCleanUp = () => renderer.destroy({ removeView: true });
  return Object.assign(root, { picture: renderer.canvas });
}
