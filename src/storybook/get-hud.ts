import type { Application } from 'pixi.js';
import { HudError, type PixiRoot } from '../index.js';
import type { HudNode } from '../tree/node.js';
import { createQueries, type Queries } from '../tree/queries.js';
import { findCanvas } from './hud-canvas.js';

/** A story's mounted HUD. */
export interface StoryHud extends Queries {
  readonly root: PixiRoot;
  readonly app: Application;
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
  return { root, app, ...createQueries(root.element as HudNode) };
}
