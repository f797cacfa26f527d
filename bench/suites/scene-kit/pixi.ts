import { Application, BitmapFont, CanvasTextMetrics, Texture, TextStyle, type Container } from 'pixi.js';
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

/** For a `NineSliceSprite`. Its borders come with it, so that they are not four more props to diff. */
export function roundedTexture(color: string, radius: number): Texture {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = radius * 2 + 2;
  const context = canvas.getContext('2d')!;
  context.fillStyle = color;
  context.roundRect(0, 0, canvas.width, canvas.height, radius);
  context.fill();
  const defaultBorders = { left: radius, top: radius, right: radius, bottom: radius };
  return new Texture({ source: Texture.from(canvas).source, defaultBorders });
}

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
