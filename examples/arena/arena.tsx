import { createSharedRoot } from 'hudframe';
import type { Loopback } from 'hudframe/net';
import { WebGLRenderer } from 'three';
import { join } from './client/local.js';
import { createControls } from './controls.js';
import type { Events } from './events.js';
import { Hud } from './hud/hud.js';
import { createView } from './view/view.js';

/** Joins a server by its URL, or a loopback, and puts the view, the controls and the HUD on one canvas. */
export async function createArena(canvas: HTMLCanvasElement, server: string | Loopback<Events>, name: string) {
  const local = await join(server, name);
  const renderer = new WebGLRenderer({ canvas, antialias: true });
  const view = createView(local, renderer);

  const root = await createSharedRoot(renderer.getContext(), { uiScale: local.uiScale });
  // At once, so that it hears the events of the very first step.
  root.flushSync(() => root.render(<Hud local={local} camera={view.camera} />));

  const controls = createControls(local, canvas, view.groundAt);

  return {
    local,
    root,
    step(dt: number): void {
      controls.update();
      local.intents.send(dt, local.menu.value === null);
      root.paused = local.isPaused;
      if (typeof server !== 'string') {
        // A paused room still ticks, so that the bag can be rearranged.
        for (const { world } of server.rooms) world.paused = local.isPaused;
        server.step(dt);
      }
      local.step(dt);
      view.update(local.isPaused ? 0 : dt);
      root.update(dt);
    },
    draw(): void {
      renderer.render(view.scene, view.camera);
      root.draw();
    },
    destroy(): void {
      controls.destroy();
      root.unmount();
      local.world.destroy();
      renderer.dispose();
    },
  };
}
