import { colord, extend } from 'colord';
import hwb from 'colord/plugins/hwb';
import names from 'colord/plugins/names';
import oklab from 'colord/plugins/oklab';
import oklch from 'colord/plugins/oklch';
import { isFiniteNumber, isRecord, reject, type Parser } from './parser.js';
import type { Rgb } from './vec.js';

/** A CSS colour, a number `0xRRGGBB`, or `{ r, g, b }` from 0 to 255. */
export type Color = string | number | Rgb;

/** A parsed colour: red in the lowest byte and alpha in the highest, as the GPU reads it. Not premultiplied. */
export type Rgba = number;

export const TRANSPARENT: Rgba = 0;
export const WHITE: Rgba = -1;
export const BLACK: Rgba = 0xff << 24;

const A_COLOR = 'a CSS colour, 0xRRGGBB or { r, g, b }';
const LONG_HEX = /^#[\da-f]{8}$/i;
const CACHE_LIMIT = 4096;
const cache = new Map<string, Rgba>();

function byte(value: number): number {
  return value <= 0 ? 0 : value >= 255 ? 255 : (value + 0.5) | 0;
}

function pack(r: number, g: number, b: number, alpha: number): Rgba {
  return byte(r) | (byte(g) << 8) | (byte(b) << 16) | (byte(alpha * 255) << 24);
}

/** Null if it is no colour. */
function fromCss(css: string): Rgba | null {
  // What a tween writes each frame, which would flood the cache.
  if (css.length === 9 && LONG_HEX.test(css)) {
    const bits = parseInt(css.slice(1), 16);
    return pack(bits >>> 24, (bits >> 16) & 255, (bits >> 8) & 255, (bits & 255) / 255);
  }
  let parsed = cache.get(css);
  if (parsed !== undefined) return parsed;
  extend([names, hwb, oklab, oklch]);
  const value = colord(css);
  if (!value.isValid()) return null;
  const { r, g, b, a } = value.rgba;
  parsed = pack(r, g, b, a);
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(css, parsed);
  return parsed;
}

export function isCssColor(value: unknown): boolean {
  return typeof value === 'string' && fromCss(value) !== null;
}

export const color: Parser<Color, Rgba> = (raw) => {
  if (typeof raw === 'string') return fromCss(raw) ?? reject(raw, A_COLOR);
  if (typeof raw === 'number' && (raw & 0xffffff) === raw) return pack(raw >> 16, (raw >> 8) & 255, raw & 255, 1);
  if (isRecord(raw)) {
    const { r, g, b, a = 1 } = raw;
    if (isFiniteNumber(r) && isFiniteNumber(g) && isFiniteNumber(b) && isFiniteNumber(a)) return pack(r, g, b, a);
  }
  return reject(raw, A_COLOR);
};

export function alphaOf(rgba: Rgba): number {
  return (rgba >>> 24) / 255;
}

/** The colour at `opacity`, with its alpha multiplied into the other channels. */
export function premultiply(rgba: Rgba, opacity: number): number {
  if (opacity === 1 && rgba >> 24 === -1) return rgba;
  const alpha = alphaOf(rgba) * opacity;
  return pack((rgba & 255) * alpha, ((rgba >> 8) & 255) * alpha, ((rgba >> 16) & 255) * alpha, alpha);
}

export function withOpacity(rgba: Rgba, opacity: number): Rgba {
  return (rgba & 0xffffff) | (byte((rgba >>> 24) * opacity) << 24);
}

function product(a: Rgba, b: Rgba, shift: number): number {
  return (((a >>> shift) & 255) * ((b >>> shift) & 255)) / 255;
}

/** One colour tinted by another. */
export function multiply(a: Rgba, b: Rgba): Rgba {
  return b === WHITE ? a : pack(product(a, b, 0), product(a, b, 8), product(a, b, 16), product(a, b, 24) / 255);
}

export function toRgb(rgba: Rgba): Required<Rgb> {
  return { r: rgba & 255, g: (rgba >> 8) & 255, b: (rgba >> 16) & 255, a: alphaOf(rgba) };
}

export function toHex(rgba: Rgba): string {
  const bits = (rgba << 24) | ((rgba & 0xff00) << 8) | ((rgba >> 8) & 0xff00) | (rgba >>> 24);
  return `#${(bits >>> 0).toString(16).padStart(8, '0')}`;
}
