import type { Rect } from '../core/vec.js';
import type { ComputedStyle } from '../tree/computed-style.js';

/** One axis of a patch: a stretch of the picture, the stretch of the element that it covers, and how many times. */
export interface Strip {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
  readonly repeats: number;
  readonly isBorder: boolean;
}

function stretched(from: number, extent: number, length: number): Strip[] {
  return [{ from, to: from + extent, start: 0, end: length, repeats: 1, isBorder: false }];
}

/** The picture at `scale`, centred on a box `length` long and cut to it. */
function centered(from: number, extent: number, length: number, scale: number): Strip[] {
  const shown = Math.min(extent, length / scale);
  const start = (length - shown * scale) / 2;
  const first = from + (extent - shown) / 2;
  return [{ from: first, to: first + shown, start, end: length - start, repeats: 1, isBorder: false }];
}

/** Two borders at `scale`, and between them a middle that stretches or, if `tiles`, repeats. */
function sliced(
  from: number,
  extent: number,
  length: number,
  borders: number[],
  scale: number,
  tiles: boolean,
): Strip[] {
  const [before, after] = borders.map((border) => border * Math.min(1, extent / (borders[0] + borders[1])) || 0);
  const source = [from, from + before, from + extent - after, from + extent];
  const target = [0, before * scale, length - after * scale, length];
  const repeats = tiles ? (target[2] - target[1]) / (Math.max(1, source[2] - source[1]) * scale) : 1;
  return [0, 1, 2]
    .map((i) => ({
      from: source[i],
      to: source[i + 1],
      start: target[i],
      end: target[i + 1],
      repeats: i === 1 ? repeats : 1,
      isBorder: i !== 1,
    }))
    .filter(({ start, end }) => end - start > 1e-6);
}

/** How the `source` part of a picture covers a box. Each column crossed with each row is one quad. */
export function stripsOf(style: ComputedStyle, source: Rect, width: number, height: number): [Strip[], Strip[]] {
  const { imageFit, imageScale, slice } = style;
  if (!slice && imageFit === 'stretch')
    return [stretched(source.x, source.width, width), stretched(source.y, source.height, height)];
  if (slice || imageFit === 'tile') {
    const { left = 0, right = 0, top = 0, bottom = 0 } = slice ?? {};
    // In a box too small for its borders they all shrink alike, so that corners keep their shape.
    const scale = Math.min(imageScale, width / (left + right), height / (top + bottom));
    return [
      sliced(source.x, source.width, width, [left, right], scale, imageFit === 'tile'),
      sliced(source.y, source.height, height, [top, bottom], scale, imageFit === 'tile'),
    ];
  }
  const pick = imageFit === 'contain' ? Math.min : Math.max;
  const scale = imageFit === 'none' ? imageScale : pick(width / source.width, height / source.height);
  return [centered(source.x, source.width, width, scale), centered(source.y, source.height, height, scale)];
}

/** The strip that decides how finely a picture is needed. A border must be sharp; what stretches need not be. */
export function sharpestOf(strips: readonly Strip[]): Strip {
  return strips.find(({ isBorder }) => isBorder) ?? strips[0];
}

/** How many of the picture's pixels a strip shows from end to end. */
export function pixelsIn({ from, to, repeats }: Strip): number {
  return (to - from || 1) * repeats;
}
