import type { Application } from 'pixi.js';
import { HudError, type PixiRoot } from '../index.js';
import { createQueries, type Queries } from '../tree/queries.js';
import { findCanvas } from './story-canvas.js';
import type { StoryPlayer } from './story-player.js';

/** A story's mounted HUD, with the queries and the player of `renderHud`. */
export interface StoryHud extends Queries, StoryPlayer {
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
  const { root, app, player } = canvas;
  return { root, app, ...player, ...createQueries(root.stage.root) };
}
