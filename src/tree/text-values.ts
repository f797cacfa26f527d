import { BLACK, color, type Color, type Rgba } from '../core/color.js';
import { vec2, type Pair } from '../core/lengths.js';
import {
  anyNumber,
  fraction,
  isFiniteNumber,
  nonNegative,
  positive,
  record,
  reject,
  type Parser,
} from '../core/parser.js';
import type { Vec2 } from '../core/vec.js';

export const fontWeight: Parser<number | 'normal' | 'bold', number> = (raw) => {
  if (raw === 'normal') return 400;
  if (raw === 'bold') return 700;
  const weight = typeof raw === 'string' ? Number(raw) : raw;
  return isFiniteNumber(weight) && weight >= 1 && weight <= 1000
    ? weight
    : reject(raw, '"normal", "bold" or a number from 1 to 1000');
};

/** The font sizes that `textFit` chooses between, in pixels. */
export interface TextFit {
  /** Default 1. */
  readonly min?: number;
  /** Default 100. */
  readonly max?: number;
}

const sizeRange = record<TextFit, Required<TextFit>>({ min: [positive, 1], max: [positive, 100] });

export const textFit: Parser<TextFit, Required<TextFit>> = (raw) => {
  const range = sizeRange(raw);
  return range.min <= range.max ? range : reject(raw, 'a range whose min is no more than its max');
};

/** An outline around each letter. */
export interface TextStroke {
  /** Default black. */
  readonly color?: Color;
  /** In pixels, outwards from the letter's edge. Default 1. */
  readonly thickness?: number;
  /** From 0 to 1. Default 1. */
  readonly opacity?: number;
}

export const textStroke = record<TextStroke, Required<TextStroke> & { color: Rgba }>({
  color: [color, BLACK],
  thickness: [nonNegative, 1],
  opacity: [fraction, 1],
});

/** A shadow of the letters and their stroke. */
export interface TextShadow {
  /** Default black. */
  readonly color?: Color;
  /** In pixels. Default `[0, 1]`. */
  readonly offset?: Vec2;
  /** In pixels, as in CSS. Default 0. */
  readonly blur?: number;
}

export const textShadow = record<TextShadow, { color: Rgba; offset: Pair; blur: number }>({
  color: [color, BLACK],
  offset: [vec2, { x: 0, y: 1 }],
  blur: [nonNegative, 0],
});

/** A negative count shows everything, as it does in Roblox. */
export const graphemeCount: Parser<number, number> = (raw) => {
  const count = anyNumber(raw);
  return count < 0 ? Infinity : Math.floor(count);
};
