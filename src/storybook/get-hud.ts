import type { Application } from 'pixi.js';
import { HudError, type PixiRoot } from '../index.js';
import type { PageRoot } from '../hosts/page-root.js';
import { createPlayer, settleChange, type Player } from '../testing/player.js';
import type { HudNode } from '../tree/node.js';
import { createQueries, type Queries } from '../tree/queries.js';
import { findCanvas } from './hud-canvas.js';

/** A story's mounted HUD. */
export interface StoryHud extends Queries, Player {
  readonly root: PixiRoot;
  readonly app: Application;
  /** Runs one update of that many seconds, besides those that the page's frames run. */
  advance(seconds: number): void;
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
  const page = root as unknown as PageRoot;
  const step = <T>(change: () => T): T => {
    const result = settleChange(page, change);
    page.afterEvent();
    return result;
  };
  const advance = (seconds: number): void => step(() => root.update(seconds));
  return { root, app, advance, ...createQueries(root.element as HudNode), ...createPlayer(page.stage, step) };
}
