import { BitmapFont, CanvasTextMetrics } from 'pixi.js';
import { FONT_FAMILY, loadFont } from '../../page/font';
import { roundedTexture } from '../scene-kit/rounded-texture';
import { BAR, COLORS } from './scene';

export const TEXT_STYLE = { fontFamily: 'digits', fontSize: BAR.fontSize };
export const TEXT_TOP = 2;

export const TRACK_TEXTURE = roundedTexture(COLORS.track, BAR.radius);
export const FILL_TEXTURE = roundedTexture(COLORS.fill, BAR.radius);

export async function installDigits(): Promise<void> {
  await loadFont();
  const style = { fontFamily: FONT_FAMILY, fontSize: BAR.fontSize, fill: COLORS.text };
  BitmapFont.install({ name: TEXT_STYLE.fontFamily, style, chars: [['0', '9']], skipKerning: true });
}

/** By default Pixi runs Intl.Segmenter over every changed string, which digits do not need. */
export function skipSegmenter(): void {
  CanvasTextMetrics.graphemeSegmenter = (text: string): string[] => [...text];
}
