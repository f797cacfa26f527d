import type { HudElement } from 'hudframe';
import type { Application } from 'pixi.js';

/** How many pixels in a rectangle of the screen are drawn in exactly this 0xRRGGBB colour. */
export function countPixels(app: Application, { x, y, width, height }: HudElement['rect'], color: number): number {
  const { resolution } = app.renderer;
  const copy = new OffscreenCanvas(width * resolution, height * resolution).getContext('2d')!;
  app.render();
  copy.drawImage(app.canvas, -Math.floor(x * resolution), -Math.floor(y * resolution));
  const { data } = copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === color) count++;
  return count;
}
