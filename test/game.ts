import { createRoot, preloadImages, type AppRootOptions } from 'hudframe';
import { Application, Texture, type ApplicationOptions, type WebGLRenderer } from 'pixi.js';
import type { ReactNode } from 'react';
import { expect, inject, onTestFinished, vi } from 'vitest';
import { Shot } from './shot.js';

type MountOptions = Partial<ApplicationOptions> & {
  root?: AppRootOptions;
  /** For a test that changes its app in more than size and resolution. */
  ownApp?: boolean;
};

async function startApp(options: Partial<ApplicationOptions>) {
  const app = new Application();
  const preference = inject('renderer');
  await app.init({ width: 200, height: 100, background: 0, autoStart: false, preference, ...options });
  if (!options.preference && app.renderer.name !== preference) throw new Error(`Pixi fell back from ${preference}`);
  return app;
}

/** A new, stopped Pixi app on black, with the renderer that this browser was started for. */
export async function createApp(options: Partial<ApplicationOptions> = {}) {
  const app = await startApp(options);
  onTestFinished(() => {
    if (app.renderer) app.destroy({ removeView: true }, { children: true });
  });
  return app;
}

/** Apps that no test is using, by their options. A new one would compile every shader again, in software. */
const idleApps = new Map<string, Application[]>();

async function borrowApp({ width = 200, height = 100, resolution = 1, ...options }: Partial<ApplicationOptions>) {
  const key = JSON.stringify(options);
  const idle = idleApps.get(key) ?? [];
  idleApps.set(key, idle);
  const app = idle.pop() ?? (await startApp(options));
  app.renderer.resize(width, height, resolution);
  const giveBack = () => {
    if (!app.renderer) return;
    // Test files share the page.
    app.canvas.remove();
    app.canvas.style.margin = '';
    idle.push(app);
  };
  return { app, giveBack };
}

/** Mounts a HUD in a new root, in an app that an earlier test may have used. */
export async function mount(children: ReactNode, { root: rootOptions, ownApp, ...options }: MountOptions = {}) {
  const { app, giveBack } = ownApp ? { app: await createApp(options), giveBack() {} } : await borrowApp(options);
  const errors: unknown[] = [];
  const root = createRoot(app, { onError: (error) => errors.push(error), ...rootOptions });
  const render = (next: ReactNode) => root.flushSync(() => root.render(next));
  /** Runs one frame, and returns what it drew. */
  const frame = (dt = 1 / 60) => {
    root.update(dt);
    app.render();
    return Shot.of(app.canvas);
  };
  let isOpen = true;
  /** Frees the app for the next `mount`, as the end of the test does. */
  const close = () => {
    if (!isOpen) return;
    isOpen = false;
    const reported = errors.length;
    root.unmount();
    giveBack();
    if (errors.length > reported) throw errors[reported];
  };
  onTestFinished(close);
  render(children);
  return { app, root, errors, render, frame, close };
}

/** The first frame of a HUD. */
export async function pictureOf(children: ReactNode, options?: MountOptions) {
  const { frame, close, errors } = await mount(children, options);
  const shot = frame();
  close();
  expect(errors).toEqual([]);
  return shot;
}

/** Counts the draw calls that reach the GPU during `run`. */
export function countDrawCalls(run: () => void) {
  const spy =
    inject('renderer') === 'webgl'
      ? vi.spyOn(WebGL2RenderingContext.prototype, 'drawElements')
      : vi.spyOn(GPURenderPassEncoder.prototype, 'drawIndexed');
  run();
  const count = spy.mock.calls.length;
  spy.mockRestore();
  return count;
}

/** The labels of the textures that are on the GPU. */
export const texturesOf = (app: Application) =>
  (app.renderer as WebGLRenderer).texture.managedTextures.flatMap((source) => source?.label ?? []);

/** A canvas of equal upright stripes. */
export function stripes(colors: string[], width = 8, height = width) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  colors.forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect((i * width) / colors.length, 0, width / colors.length, height);
  });
  return canvas;
}

export const textureOf = (...colors: string[]) => Texture.from(stripes(colors));

export const urlOf = (color: string, size = 8) => stripes([color], size).toDataURL();

export const svgOf = (attributes: string, content: string) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`)}`;

/** Keeps images loaded until the test ends. */
export async function preload(...urls: string[]) {
  onTestFinished(await preloadImages(urls));
}
