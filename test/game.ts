import { createRoot, type AppRootOptions } from 'hudframe';
import { Application, Texture, type ApplicationOptions, type WebGLRenderer } from 'pixi.js';
import type { ReactNode } from 'react';
import { inject, onTestFinished, vi } from 'vitest';
import { Shot } from './shot.js';

/** A stopped Pixi app on black, with the renderer that this browser was started for. */
export async function createApp(options: Partial<ApplicationOptions> = {}) {
  const app = new Application();
  const preference = inject('renderer');
  await app.init({ width: 200, height: 100, background: 0, autoStart: false, preference, ...options });
  if (!options.preference && app.renderer.name !== preference) throw new Error(`Pixi fell back from ${preference}`);
  onTestFinished(() => {
    if (app.renderer) app.destroy({ removeView: true }, { children: true });
  });
  return app;
}

/** Mounts a HUD in an app of its own. */
export async function mount(
  children: ReactNode,
  options: Partial<ApplicationOptions> & { root?: AppRootOptions } = {},
) {
  const app = await createApp(options);
  const errors: unknown[] = [];
  const root = createRoot(app, { onError: (error) => errors.push(error), ...options.root });
  const render = (next: ReactNode) => root.flushSync(() => root.render(next));
  /** Runs one frame, and returns what it drew. */
  const frame = (dt = 1 / 60) => {
    root.update(dt);
    app.render();
    return Shot.of(app.canvas);
  };
  render(children);
  return { app, root, errors, render, frame };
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
