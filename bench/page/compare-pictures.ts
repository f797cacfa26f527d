// Of 255, per channel. Rasterisers disagree widely about a glyph's edge, and hardly at all about a flat colour.
const EDGE_TOLERANCE = 96;
const FLAT_TOLERANCE = 4;

/** Pixels a side. */
const TILE = 32;

async function decode(base64Png: string): Promise<ImageData> {
  const image = new Image();
  image.src = `data:image/png;base64,${base64Png}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** The lowest and highest value of a channel within one pixel of a place. */
function rangeAround({ data, width, height }: ImageData, x: number, y: number, channel: number): [number, number] {
  let low = 255;
  let high = 0;
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
      const value = data[(row * width + column) * 4 + channel]!;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return [low, high];
}

function isStray(a: ImageData, b: ImageData, x: number, y: number): boolean {
  for (let channel = 0; channel < 3; channel++) {
    const offset = (y * a.width + x) * 4 + channel;
    const valueA = a.data[offset]!;
    const valueB = b.data[offset]!;
    if (Math.abs(valueA - valueB) <= FLAT_TOLERANCE) continue;

    const [lowA, highA] = rangeAround(a, x, y, channel);
    const [lowB, highB] = rangeAround(b, x, y, channel);
    if (lowA === highA && lowB === highB) return true;
    if (Math.max(lowB - valueA, valueA - highB, lowA - valueB, valueB - highA) > EDGE_TOLERANCE) return true;
  }
  return false;
}

function countStraysInTile(a: ImageData, b: ImageData, left: number, top: number): number {
  let strays = 0;
  for (let y = top; y < Math.min(top + TILE, a.height); y++) {
    for (let x = left; x < Math.min(left + TILE, a.width); x++) {
      if (isStray(a, b, x, y)) strays++;
    }
  }
  return strays;
}

/**
 * Counts the pixels that antialiasing or a one-pixel shift cannot explain, in the tile that has most of them.
 * A figure for the whole picture would not do: one wrong digit among 1,500 vanishes in it.
 */
export async function countStrayPixels(firstPng: string, secondPng: string): Promise<number> {
  const [a, b] = await Promise.all([decode(firstPng), decode(secondPng)]);
  let worst = 0;
  for (let top = 0; top < a.height; top += TILE) {
    for (let left = 0; left < a.width; left += TILE) worst = Math.max(worst, countStraysInTile(a, b, left, top));
  }
  return worst;
}
