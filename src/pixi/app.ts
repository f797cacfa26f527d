import type { Application, Renderer, WebGLRenderer } from 'pixi.js';
import { HudError, messageOf } from '../core/errors.js';
import { quote } from '../core/quote.js';
import { Application as OurApplication, RendererType, UPDATE_PRIORITY, VERSION } from './library.js';

/** What a renderer draws with, if hudframe cannot. */
export function unsuitability(renderer: Renderer): string | null {
  if (renderer.type === RendererType.WEBGL)
    return (renderer as WebGLRenderer).context.webGLVersion < 2 ? 'WebGL 1' : null;
  return renderer.type === RendererType.WEBGPU ? null : `Pixi's ${renderer.name} renderer`;
}

/** Waits for a renderer that is starting. If it cannot, `onFailure` runs before the error is thrown. */
export function started<T>(starting: Promise<T>, caller: string, onFailure: () => void): Promise<T> {
  return starting.catch((cause: unknown) => {
    onFailure();
    throw new HudError('unsupported-renderer', caller, `Pixi could not start: ${messageOf(cause)}`, { cause });
  });
}

/** Two copies share no classes, extensions or id counters, so one cannot draw what the other made. */
function secondCopyError(app: object, caller: string): HudError {
  // An app does not know its version, but a script tag leaves its whole copy in a global.
  const { PIXI } = globalThis as { PIXI?: { Application?: typeof OurApplication; VERSION?: string } };
  const theirs = PIXI?.Application && app instanceof PIXI.Application ? ` (${PIXI.VERSION}, the global PIXI)` : '';
  const problem = `the app is from another copy of Pixi${theirs} than the one that hudframe imports (${VERSION})`;
  return new HudError('bad-peer', caller, `${problem}; load only one. \`npm ls pixi.js\` lists those installed`);
}

/** The app's renderer, if it is one that hudframe can draw with. */
export function rendererOf(app: Application, caller: string): Renderer {
  if (typeof app?.init !== 'function') {
    throw new HudError('bad-argument', caller, `app must be a Pixi Application; got ${quote(app)}`);
  }
  if (!(app instanceof OurApplication)) throw secondCopyError(app, caller);
  const { renderer } = app;
  if (!renderer) {
    throw new HudError('app-not-ready', caller, 'the app has no renderer; await app.init() first');
  }
  const found = unsuitability(renderer);
  if (found) throw new HudError('unsupported-renderer', caller, `needs WebGL 2 or WebGPU; the app uses ${found}`);
  return renderer;
}

/** Calls `update` on each tick, after the game's listeners and before the app draws. Returns what stops that. */
export function followTicker(app: Application, update: (seconds: number) => void): () => void {
  const { ticker } = app;
  // `deltaMS` is capped and scaled by the ticker's speed; `elapsedMS` is neither.
  const tick = (): void => update(Math.max(0, ticker.elapsedMS) / 1000);
  ticker.add(tick, undefined, UPDATE_PRIORITY.LOW + 1);
  return () => {
    // A destroyed app has destroyed its ticker, which then throws on `remove`.
    if (app.ticker) ticker.remove(tick);
  };
}

/** Calls `listener` when the renderer is about to be destroyed. Returns what stops that. */
export function onDestroy(renderer: Renderer, listener: () => void): () => void {
  let destroying = false;
  const watcher = {
    destroy(): void {
      destroying = true;
      listener();
    },
  };
  renderer.runners.destroy.add(watcher);
  return () => {
    // Pixi cannot take a removal while it runs through the list.
    if (!destroying) renderer.runners.destroy.remove(watcher);
  };
}

/** Gives an app this size and the device's ratio. Call it each tick: moving to another screen fires no event. */
export function fitApp({ screen, renderer }: Application, width: number, height: number): void {
  // Pixi rounds the screen to whole device pixels, so at a fractional ratio it never equals the size.
  const fits = Math.abs(width - screen.width) < 1 && Math.abs(height - screen.height) < 1;
  if (!fits || renderer.resolution !== devicePixelRatio) renderer.resize(width, height, devicePixelRatio);
}
