import { Application } from 'pixi.js';
import { createElement } from 'react';

/** Draws a red HUD, with hudframe imported only after Pixi has started. */
export async function drawLate(preference: 'webgl' | 'webgpu', look: (canvas: HTMLCanvasElement) => void) {
  const app = new Application();
  await app.init({ width: 20, height: 20, autoStart: false, preference });
  app.render();
  const { Box, createRoot } = await import('hudframe');
  const root = createRoot(app);
  root.flushSync(() => root.render(createElement(Box, { style: { backgroundColor: 'red' } })));
  app.render();
  look(app.canvas);
  app.destroy(true);
}
