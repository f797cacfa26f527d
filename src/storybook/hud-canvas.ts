import { createRoot, type AppRootOptions, type PixiRoot } from '../index.js';
import type { Localizer } from '../locale/localizer.js';
import { fitApp } from '../pixi/app.js';
import { Application } from '../pixi/library.js';

/** What Storybook's story context holds that tells one story on a page from another. */
export interface StoryPlace {
  canvasElement: HTMLElement;
}

/** A story's `parameters.hud`. */
export interface HudParameters {
  /** The CSS background behind the HUD. Default: hills at dusk. */
  backdrop?: string;
  /** The canvas's height on a docs page, in pixels. Default 320. */
  docsHeight?: number;
  /** Translates the story into the locale that the toolbar has chosen, or else into its first. */
  localizer?: Localizer;
  /** The options of `createRoot`. They are read once, so pass a signal for one that a control changes. */
  root?: AppRootOptions;
}

/** The part of Storybook's story context that hudframe reads. */
export interface StoryContext extends StoryPlace {
  viewMode?: string;
  globals?: Record<string, unknown>;
  parameters?: { hud?: HudParameters; [name: string]: unknown };
}

/** The Pixi app and the root of one story. */
export class HudCanvas {
  readonly root: PixiRoot;
  /** Hears of the root's errors. */
  onError: (error: unknown) => void = (error) => console.error(error);

  constructor(
    readonly app: Application,
    options: AppRootOptions,
  ) {
    // A story that takes the errors itself means to show them, and does not fail.
    this.root = createRoot(app, { ...options, onError: options.onError ?? ((error) => this.onError(error)) });
    app.ticker.add(() => this.fit());
  }

  /** Puts the canvas in `frame`, which it fills from then on. */
  attach(frame: HTMLElement): void {
    if (this.app.canvas.parentElement === frame) return;
    this.app.canvas.style.display = 'block';
    frame.append(this.app.canvas);
    this.fit();
  }

  destroy(): void {
    this.root.unmount();
    this.app.destroy({ removeView: true }, { children: true });
  }

  private fit(): void {
    const { clientWidth: width = 0, clientHeight: height = 0 } = this.app.canvas.parentElement ?? {};
    if (width > 0 && height > 0) fitApp(this.app, width, height);
  }
}

interface Opening {
  promise: Promise<HudCanvas>;
  /** What the promise gave, for those who cannot wait. */
  canvas?: HudCanvas;
}

const openings = new WeakMap<HTMLElement, Opening>();

async function createCanvas(options: AppRootOptions): Promise<HudCanvas> {
  const app = new Application();
  await app.init({ backgroundAlpha: 0, autoDensity: true, resolution: devicePixelRatio });
  try {
    return new HudCanvas(app, options);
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
export function findCanvas(canvasElement: HTMLElement): Promise<HudCanvas> | undefined {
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
export async function startHud({ canvasElement, parameters }: StoryContext): Promise<void> {
  try {
    await openCanvas(canvasElement, parameters?.hud?.root).promise;
  } catch (error) {
    // Nothing has mounted that would close it, and the next story gets the same element.
    closeCanvas(canvasElement);
    throw error;
  }
}
