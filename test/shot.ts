import { expect } from 'vitest';

export type Pixel = [red: number, green: number, blue: number];

export const BLACK: Pixel = [0, 0, 0];
export const WHITE: Pixel = [255, 255, 255];
export const RED: Pixel = [255, 0, 0];
export const GREEN: Pixel = [0, 255, 0];
export const BLUE: Pixel = [0, 0, 255];

/** The pixels of a canvas at one moment. Coordinates are device pixels. */
export class Shot {
  constructor(readonly image: ImageData) {}

  static of(source: HTMLCanvasElement | HTMLImageElement) {
    const context = new OffscreenCanvas(source.width, source.height).getContext('2d', { willReadFrequently: true })!;
    context.drawImage(source, 0, 0);
    return new Shot(context.getImageData(0, 0, source.width, source.height));
  }

  at(x: number, y: number) {
    const start = (y * this.image.width + x) * 4;
    return [...this.image.data.subarray(start, start + 3)] as Pixel;
  }

  crop(x: number, y: number, width: number, height: number) {
    const part = new ImageData(width, height);
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * this.image.width + x) * 4;
      part.data.set(this.image.data.subarray(start, start + width * 4), row * width * 4);
    }
    return new Shot(part);
  }

  /** The smallest `[x, y, width, height]` around all that is not nearly black, or null. */
  bounds(threshold = 40) {
    const { width, height, data } = this.image;
    let [left, top, right, bottom] = [width, height, -1, -1];
    for (let i = 0; i < width * height; i++) {
      if (Math.max(data[i * 4], data[i * 4 + 1], data[i * 4 + 2]) <= threshold) continue;
      const [x, y] = [i % width, Math.floor(i / width)];
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
    return right < 0 ? null : [left, top, right - left + 1, bottom - top + 1];
  }

  /** How many pixels differ from the other shot's by more than `tolerance` in some channel. */
  differences(other: Shot, tolerance = 0) {
    const [a, b] = [this.image.data, other.image.data];
    expect([this.image.width, this.image.height]).toEqual([other.image.width, other.image.height]);
    let count = 0;
    for (let i = 0; i < a.length; i += 4) {
      const worst = Math.max(Math.abs(a[i] - b[i]), Math.abs(a[i + 1] - b[i + 1]), Math.abs(a[i + 2] - b[i + 2]));
      if (worst > tolerance) count++;
    }
    return count;
  }
}

/** Matches a pixel whose channels are each within `tolerance` of these. */
export function near(pixel: Pixel, tolerance = 3) {
  return pixel.map((channel) => expect.toSatisfy((value: number) => Math.abs(value - channel) <= tolerance));
}
