import { createSharedRoot } from 'hudframe';
import { WebGLRenderer } from 'three';
import { createControls } from './controls.js';
import { Hud } from './hud/hud.js';
import { createGame } from './rules/game.js';
import { createView } from './view/view.js';

/** Joins the rules, the view, the controls and the HUD on one canvas. The same seed and input give the same game. */
export async function createArena(canvas: HTMLCanvasElement, seed: number) {
  const game = await createGame(seed);
  const renderer = new WebGLRenderer({ canvas, antialias: true });
  const view = createView(game, renderer);

  const root = await createSharedRoot(renderer.getContext(), { uiScale: game.uiScale });
  // At once, so that it hears the events of the very first step.
  root.flushSync(() => root.render(<Hud game={game} camera={view.camera} />));

  const controls = createControls(game, canvas, view.groundAt);

  return {
    game,
    root,
    step(dt: number): void {
      controls.update();
      game.world.paused = root.paused = game.menu.value !== null;
      game.world.step(dt);
      view.update(game.world.paused ? 0 : dt);
      root.update(dt);
    },
    draw(): void {
      renderer.render(view.scene, view.camera);
      root.draw();
    },
    destroy(): void {
      controls.destroy();
      root.unmount();
      game.world.destroy();
      renderer.dispose();
    },
  };
}
