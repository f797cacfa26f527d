import { BLACK, color, WHITE, type Color, type Rgba } from '../core/color.js';
import { ORIGIN, vec2, type Pair } from '../core/lengths.js';
import { fillOffsets } from '../core/offsets.js';
import {
  boolean,
  fraction,
  nonNegative,
  number,
  oneOf,
  parsePart,
  record,
  reject,
  REQUIRED,
  type Parser,
} from '../core/parser.js';
import type { Vec2 } from '../core/vec.js';

/** An outline around a box. */
export interface Stroke {
  /** Default black. */
  readonly color?: Color;
  /** In pixels. Default 1. */
  readonly thickness?: number;
  /** From 0 to 1. Default 1. */
  readonly opacity?: number;
  /** Which side of the box's edge it lies on. Default `'outside'`. */
  readonly position?: 'outside' | 'inside';
}

export interface ParsedStroke extends Required<Stroke> {
  readonly color: Rgba;
}

export const stroke = record<Stroke, ParsedStroke>({
  color: [color, BLACK],
  thickness: [nonNegative, 1],
  opacity: [fraction, 1],
  position: [oneOf('outside', 'inside'), 'outside'],
});

/** A colour, spaced evenly among its neighbours, or one at an `offset` from 0 to 1. */
export type GradientStop = Color | { readonly color: Color; readonly offset?: number };

/** A blend of colours, drawn over `backgroundColor`. */
export interface Gradient {
  /** Default `'linear'`. */
  readonly type?: 'linear' | 'radial';
  /** Two or more colours. */
  readonly stops: readonly GradientStop[];
  /** Where a linear one points, in degrees clockwise from the top as in CSS. Default 180, downwards. */
  readonly angle?: number;
  /** The centre of a radial one, as fractions of the box. Default `[0.5, 0.5]`. */
  readonly center?: Vec2;
  /** Its two radii, as fractions of the box. Default `[0.5, 0.5]`. */
  readonly radius?: Vec2;
}

export interface ParsedStop {
  readonly color: Rgba;
  offset: number;
}

export interface ParsedGradient extends Required<Gradient> {
  readonly stops: readonly ParsedStop[];
  readonly center: Pair;
  readonly radius: Pair;
}

const placedStop = record<GradientStop, ParsedStop>({ color: [color, REQUIRED], offset: [number, NaN] });

const stop: Parser<GradientStop, ParsedStop> = (raw) =>
  typeof raw === 'object' && raw !== null && !('r' in raw) ? placedStop(raw) : { color: color(raw), offset: NaN };

const stops: Parser<GradientStop[], readonly ParsedStop[]> = (raw) =>
  Array.isArray(raw) && raw.length >= 2
    ? fillOffsets(Array.from(raw, (item, i) => parsePart(stop, item, `[${i}]`)))
    : reject(raw, 'a list of two or more colours');

export const gradient = record<Gradient, ParsedGradient>({
  type: [oneOf('linear', 'radial'), 'linear'],
  stops: [stops, REQUIRED],
  angle: [number, 180],
  center: [vec2, { x: 0.5, y: 0.5 }],
  radius: [vec2, { x: 0.5, y: 0.5 }],
});

/** A soft shadow around a box, as in CSS. */
export interface Shadow {
  /** Default half-transparent black. */
  readonly color?: Color;
  /** In pixels. Default `[0, 0]`. */
  readonly offset?: Vec2;
  /** In pixels. Default 8. */
  readonly blur?: number;
  /** How much larger than the box it is before the blur, in pixels. Default 0. */
  readonly spread?: number;
}

export interface ParsedShadow extends Required<Shadow> {
  readonly color: Rgba;
  readonly offset: Pair;
}

const shadow = record<Shadow, ParsedShadow>({
  color: [color, 0x80 << 24],
  offset: [vec2, ORIGIN],
  blur: [nonNegative, 8],
  spread: [number, 0],
});

export const shadows: Parser<Shadow | readonly Shadow[], readonly ParsedShadow[]> = (raw) =>
  Array.isArray(raw) ? Array.from(raw, (item, i) => parsePart(shadow, item, `[${i}]`)) : [shadow(raw)];

/** A slice of pie about an element's centre. */
export interface RadialFill {
  /** From 0 for none to 1 for all. */
  readonly amount: number;
  /** Where it starts, in degrees clockwise from the top. Default 0. */
  readonly from?: number;
  /** Default `true`. */
  readonly clockwise?: boolean;
}

export type ParsedRadialFill = Required<RadialFill>;

const sector = record<RadialFill, ParsedRadialFill>({
  amount: [fraction, REQUIRED],
  from: [number, 0],
  clockwise: [boolean, true],
});

export const radialFill: Parser<number | RadialFill, ParsedRadialFill> = (raw) =>
  typeof raw === 'number' ? { amount: fraction(raw), from: 0, clockwise: true } : sector(raw);

/** The ring around the focused element. */
export interface FocusRing {
  /** Default white. */
  readonly color?: Color;
  /** In pixels. Default 2; 0 hides it. */
  readonly thickness?: number;
  /** Its distance from the box, in pixels. Default 2. */
  readonly offset?: number;
}

export const focusRing = record<FocusRing, Required<FocusRing> & { color: Rgba }>({
  color: [color, WHITE],
  thickness: [nonNegative, 2],
  offset: [number, 2],
});
