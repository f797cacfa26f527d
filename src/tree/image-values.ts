import { isRecord, nonNegative, record, reject, REQUIRED, type Parser } from '../core/parser.js';
import type { Rect } from '../core/vec.js';
import type { Sides } from './box-values.js';

const rect = record<Rect, Rect>({
  x: [nonNegative, 0],
  y: [nonNegative, 0],
  width: [nonNegative, REQUIRED],
  height: [nonNegative, REQUIRED],
});

export const imageRect: Parser<Rect | readonly [x: number, y: number, width: number, height: number], Rect> = (raw) => {
  if (Array.isArray(raw) && raw.length === 4) return rect({ x: raw[0], y: raw[1], width: raw[2], height: raw[3] });
  // Picked out, so that Pixi's `Rectangle` serves too.
  if (isRecord(raw)) return rect({ x: raw.x, y: raw.y, width: raw.width, height: raw.height });
  return reject(raw, '[x, y, width, height] or { x, y, width, height }');
};

export const pixelSides = record<Partial<Sides<number>>, Sides<number>>({
  left: [nonNegative, 0],
  right: [nonNegative, 0],
  top: [nonNegative, 0],
  bottom: [nonNegative, 0],
});

export const slice: Parser<number | Partial<Sides<number>>, Sides<number>> = (raw) =>
  pixelSides(typeof raw === 'number' ? { left: raw, right: raw, top: raw, bottom: raw } : raw);
