import type { Application } from 'pixi.js';
import { HudError, type HudElement, type PixiRoot } from '../index.js';
import { findCanvas } from './hud-canvas.js';

/** A story's mounted HUD. */
export interface StoryHud {
  readonly root: PixiRoot;
  readonly app: Application;
  /** The one element with this `name`. Throws if there are none or several. */
  getByName(name: string): HudElement;
}

function findByName(element: HudElement, name: string): HudElement[] {
  return element.children.flatMap((child) => [...(child.name === name ? [child] : []), ...findByName(child, name)]);
}

/** For a play function: the HUD that `withHud` mounted in `canvasElement`. */
export async function getHud(canvasElement: HTMLElement): Promise<StoryHud> {
  const canvas = await findCanvas(canvasElement);
  if (!canvas?.app.canvas.isConnected) {
    throw new HudError(
      'no-root',
      'getHud',
      'this story has no HUD; pass its canvasElement, and decorate it with withHud',
    );
  }
  const { root, app } = canvas;
  return {
    root,
    app,
    getByName(name: string): HudElement {
      const found = findByName(root.element, name);
      if (found.length === 1) return found[0];
      throw new HudError('query-failed', 'getByName', `${found.length} elements match "${name}"`);
    },
  };
}
