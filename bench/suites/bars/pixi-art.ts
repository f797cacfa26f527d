import { BitmapFont, CanvasTextMetrics, Texture } from 'pixi.js';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { BAR, COLORS } from './scene';

export const TEXT_STYLE = { fontFamily: 'digits', fontSize: BAR.fontSize };
export const TEXT_TOP = 2;

/** Its borders come with the texture, so that they are not four more props to diff. */
export function roundedTexture(color: string): Texture {
  const { radius } = BAR;
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = radius * 2 + 2;
  const context = canvas.getContext('2d')!;
  context.fillStyle = color;
  context.roundRect(0, 0, canvas.width, canvas.height, radius);
  context.fill();
  const defaultBorders = { left: radius, top: radius, right: radius, bottom: radius };
  return new Texture({ source: Texture.from(canvas).source, defaultBorders });
}

export async function installDigits(): Promise<void> {
  await loadFont();
  const style = { fontFamily: FONT_FAMILY, fontSize: BAR.fontSize, fill: COLORS.text };
  BitmapFont.install({ name: TEXT_STYLE.fontFamily, style, chars: [['0', '9']], skipKerning: true });
}

/** By default Pixi runs Intl.Segmenter over every changed string, which digits do not need. */
export function skipSegmenter(): void {
  CanvasTextMetrics.graphemeSegmenter = (text: string): string[] => [...text];
}
