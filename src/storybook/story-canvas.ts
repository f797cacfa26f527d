import { AppLink } from '../hosts/app-link.js';
import { atlasBudgetOf } from '../hosts/create-root.js';
import { checkPageOptions } from '../hosts/page-root.js';
import type { AppRootOptions, PixiRoot } from '../index.js';
import { rendererOf } from '../pixi/app.js';
import { canvasMeasurer } from '../pixi/canvas.js';
import { Application } from '../pixi/library.js';
import { Stage } from '../react/stage.js';
import type { Device } from './devices.js';
import { opensInView, type StoryContext } from './story-context.js';
import { createStoryPlayer, type StoryPlayer } from './story-player.js';
import { StoryRoot } from './story-root.js';

const CALLER = 'parameters.hud.root';

/** The Pixi app and the root of one story. */
export class StoryCanvas {
  readonly root: StoryRoot & PixiRoot;
  readonly player: StoryPlayer;
  /** Hears of the root's errors. */
  onError: (error: unknown) => void = (error) => console.error(error);
  private fitted = '';

  constructor(
    readonly app: Application,
    options: AppRootOptions,
  ) {
    const atlasBudget = atlasBudgetOf(options, CALLER);
    const renderer = rendererOf(app, CALLER);
    checkPageOptions(options, CALLER);
    // A story that takes the errors itself means to show them, and does not fail.
    const onError = options.onError ?? ((error: unknown): void => this.onError(error));
    const root = new StoryRoot(new Stage(canvasMeasurer, { ...options, onError }, CALLER), app.canvas, options);
    const { container } = new AppLink(root, app, renderer, { manual: options.manual }, atlasBudget);
    this.root = Object.assign(root, { container });
    this.player = createStoryPlayer(root);
    app.canvas.style.cssText += ';display:block;width:100%;height:100%';
    app.ticker.add(() => this.fit());
  }

  /** Puts the canvas in `screen`, which it fills from then on. With a device, the root has that one's size. */
  attach(screen: HTMLElement, device: Device | undefined): void {
    if (this.app.canvas.parentElement !== screen) screen.append(this.app.canvas);
    this.root.device = device;
    this.fit();
  }

  destroy(): void {
    this.root.unmount();
    this.app.destroy({ removeView: true }, { children: true });
  }

  private fit(): void {
    const { canvas, renderer } = this.app;
    const { device } = this.root;
    const { clientWidth = 0, clientHeight = 0 } = canvas.parentElement ?? {};
    const fit = [clientWidth, clientHeight, devicePixelRatio, device?.title].join();
    if (fit === this.fitted || clientWidth === 0 || clientHeight === 0) return;
    this.fitted = fit;
    const { width, height } = device ?? { width: clientWidth, height: clientHeight };
    // Drawn at the size that it is shown at, a shrunken device is sharper, and costs no more than the frame.
    renderer.resize(width, height, (devicePixelRatio * clientWidth) / width);
    // Pixi has rounded its screen to whole pixels of the canvas.
    Object.assign(renderer.screen, { width, height });
    this.root.resize(width, height);
  }
}

interface Opening {
  promise: Promise<StoryCanvas>;
  /** What the promise gave, for those who cannot wait. */
  canvas?: StoryCanvas;
}

const openings = new WeakMap<HTMLElement, Opening>();

async function createCanvas(options: AppRootOptions): Promise<StoryCanvas> {
  const app = new Application();
  await app.init({ backgroundAlpha: 0, resolution: devicePixelRatio });
  try {
    return new StoryCanvas(app, options);
  } catch (error) {
    // A bad option must not cost the page one of its few WebGL contexts.
    app.destroy();
    throw error;
  }
}

/** The canvas of a story, made on the first call. */
export function openCanvas(canvasElement: HTMLElement, options: AppRootOptions = {}): Opening {
  const existing = openings.get(canvasElement);
  if (existing) return existing;
  const opening: Opening = { promise: createCanvas(options).then((canvas) => (opening.canvas = canvas)) };
  openings.set(canvasElement, opening);
  return opening;
}

/** The canvas of a story, if one is open or opening. */
export function findCanvas(canvasElement: HTMLElement): Promise<StoryCanvas> | undefined {
  return openings.get(canvasElement)?.promise;
}

/** Destroys the canvas of a story, even one that is still opening. */
export function closeCanvas(canvasElement: HTMLElement): void {
  const opening = openings.get(canvasElement);
  openings.delete(canvasElement);
  if (opening?.canvas) opening.canvas.destroy();
  // A failure to open has already failed the story.
  else
    opening?.promise.then(
      (canvas) => canvas.destroy(),
      () => {},
    );
}

/**
 * Storybook's `beforeEach`, for use beside `withHud`. Pixi starts asynchronously and a decorator cannot wait, so
 * without this Storybook counts a story as rendered, and as passed, before its HUD has mounted.
 */
export async function startHud(context: StoryContext): Promise<void> {
  if (opensInView(context)) return;
  const { canvasElement, parameters } = context;
  try {
    await openCanvas(canvasElement, parameters?.hud?.root).promise;
  } catch (error) {
    // Nothing has mounted that would close it, and the next story gets the same element.
    closeCanvas(canvasElement);
    throw error;
  }
}
