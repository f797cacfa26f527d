import { Texture } from 'pixi.js';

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
