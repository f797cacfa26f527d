/** @jsxImportSource hudframe */
import { batch, createRoot } from 'hudframe';
import { Application } from 'pixi.js';
import type { ReactNode } from 'react';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import { BACKGROUND, FRAME_SECONDS, SCREEN, TEXT, type Size } from './look';
import type { Stage } from './stage';

const FONT = { fontFamily: FONT_FAMILY, fontSize: TEXT.size, lineHeight: TEXT.lineHeight / TEXT.size };

export interface HudStage extends Stage {
  root: ReturnType<typeof createRoot>;
}

export async function mountHudframe(scene: ReactNode, host: HTMLElement, screen: Size = SCREEN): Promise<HudStage> {
  await loadFont();
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...screen, background: BACKGROUND });
  host.append(app.canvas);
  const root = createRoot(app, { manual: true });
  root.flushSync(() => root.render(<box style={FONT}>{scene}</box>));
  return {
    root,
    gl: takeOver(app),
    draw(change: () => void): void {
      root.flushSync(() => batch(change));
      root.update(FRAME_SECONDS);
      app.render();
    },
  };
}
