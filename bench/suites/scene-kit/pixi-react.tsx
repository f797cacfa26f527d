/** @jsxImportSource react */
import { createRoot, extend } from '@pixi/react';
import { reconciler } from '@pixi/react/reconciler';
import { BitmapText, Container, NineSliceSprite, Sprite } from 'pixi.js';
import type { ReactNode } from 'react';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import { BACKGROUND, SCREEN, type Size } from './look';
import type { Stage } from './stage';

extend({ BitmapText, Container, NineSliceSprite, Sprite });

/** A ref for what unmounts. @pixi/react destroys only the top of it, and the texts below would leak. */
export function destroyChildren(container: Container): () => void {
  return () => container.removeChildren().forEach((child) => child.destroy({ children: true }));
}

export async function mountPixiReact(scene: ReactNode, host: HTMLElement, screen: Size = SCREEN): Promise<Stage> {
  const root = createRoot(host.appendChild(document.createElement('canvas')));
  const options = { ...PIXI_OPTIONS, ...screen, background: BACKGROUND };
  const app = await root.render(<pixiContainer>{scene}</pixiContainer>, options);
  while (app.stage.children.length === 0) await new Promise(requestAnimationFrame);
  return {
    gl: takeOver(app),
    draw(change: () => void): void {
      reconciler.flushSyncFromReconciler(change);
      app.render();
    },
  };
}
