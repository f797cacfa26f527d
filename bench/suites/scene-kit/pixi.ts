import { Application, BitmapFont, CanvasTextMetrics, TextStyle, type Container } from 'pixi.js';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { PIXI_OPTIONS, takeOver } from '../../page/pixi-app';
import { BACKGROUND, SCREEN, TEXT, type Size } from './look';
import type { Stage } from './stage';

const BITMAP_FONT = 'prebuilt';

// By default Pixi runs Intl.Segmenter over every changed string, which these texts do not need.
CanvasTextMetrics.graphemeSegmenter = (text: string): string[] => [...text];

await loadFont();
BitmapFont.install({
  name: BITMAP_FONT,
  style: { fontFamily: FONT_FAMILY, fontSize: TEXT.size, fill: '#ffffff' },
  chars: [[' ', '~']],
});

/** One instance, since Pixi would make one for each text that is given plain options. */
export const TEXT_STYLE = new TextStyle({ fontFamily: BITMAP_FONT, fontSize: TEXT.size, fill: '#ffffff' });

export async function mountPixi(scene: Container, host: HTMLElement, screen: Size = SCREEN): Promise<Stage> {
  const app = new Application();
  await app.init({ ...PIXI_OPTIONS, ...screen, background: BACKGROUND });
  host.append(app.canvas);
  app.stage.addChild(scene);
  return {
    gl: takeOver(app),
    draw(change: () => void): void {
      change();
      app.render();
    },
  };
}
