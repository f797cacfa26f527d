import bezier from 'bezier-easing';
import { isFiniteNumber, number, oneOf, parseArgument, reject, type Parser } from '../core/parser.js';

/** From the share of time that has passed to the share of the way that is done. */
export type Curve = (t: number) => number;

const BACK = 1.70158;
const ELASTIC_PERIOD = 0.3;

/** Four arcs of one parabola, each a quarter as high as the last. */
function bounceOut(t: number): number {
  const x = t * 2.75;
  if (x < 1) return x * x;
  if (x < 2) return (x - 1.5) ** 2 + 3 / 4;
  return x < 2.5 ? (x - 2.25) ** 2 + 15 / 16 : (x - 2.625) ** 2 + 63 / 64;
}

/** Robert Penner's curves, easing in. */
const CURVES = {
  linear: (t) => t,
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t * t,
  cubic: (t) => t * t * t,
  quart: (t) => t * t * t * t,
  quint: (t) => t * t * t * t * t,
  exponential: (t) => 2 ** (10 * (t - 1)),
  circular: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * ((BACK + 1) * t - BACK),
  bounce: (t) => 1 - bounceOut(1 - t),
  elastic: (t) => 2 ** (10 * (t - 1)) * Math.cos(((t - 1) * 2 * Math.PI) / ELASTIC_PERIOD),
} satisfies Record<string, Curve>;

/** A named curve; the four numbers of a CSS `cubic-bezier()`; or a function. Only a named one has a direction. */
export type EasingStyle = keyof typeof CURVES | readonly [x1: number, y1: number, x2: number, y2: number] | Curve;

/** `'in'` starts slowly, `'out'` ends slowly, and `'inOut'` joins the two at half their size. */
export type EasingDirection = 'in' | 'out' | 'inOut';

const curveName = oneOf(...(Object.keys(CURVES) as (keyof typeof CURVES)[]));

export const easingDirection = oneOf('in', 'out', 'inOut');

export const easingStyle: Parser<EasingStyle, EasingStyle> = (raw) => {
  if (typeof raw === 'function') return raw as Curve;
  if (!Array.isArray(raw)) return curveName(raw);
  const isBezier =
    raw.length === 4 && raw.every((value, i) => isFiniteNumber(value) && (i % 2 === 1 || (value >= 0 && value <= 1)));
  return isBezier ? (raw as unknown as EasingStyle) : reject(raw, '[x1, y1, x2, y2] with each x from 0 to 1');
};

function exactAtEnds(curve: Curve): Curve {
  return (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t));
}

function directed(easeIn: Curve, direction: EasingDirection): Curve {
  if (direction === 'in') return exactAtEnds(easeIn);
  if (direction === 'out') return exactAtEnds((t) => 1 - easeIn(1 - t));
  return exactAtEnds((t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2));
}

const named: Record<EasingDirection, Map<string, Curve>> = { in: new Map(), out: new Map(), inOut: new Map() };

export function curveOf(style: EasingStyle, direction: EasingDirection): Curve {
  if (typeof style === 'function') return exactAtEnds((t) => number(style(t)));
  if (typeof style !== 'string') return exactAtEnds(bezier(...style));
  const curves = named[direction];
  if (!curves.has(style)) curves.set(style, directed(CURVES[style], direction));
  return curves.get(style)!;
}

/** How far a curve has come at `t`. It is exactly 0 at 0 and before, and exactly 1 at 1 and after. */
export function ease(t: number, style: EasingStyle = 'quad', direction: EasingDirection = 'out'): number {
  const curve = curveOf(
    parseArgument(easingStyle, style, 'ease', 'style'),
    parseArgument(easingDirection, direction, 'ease', 'direction'),
  );
  // Only a function of the user's can give a bad result.
  return typeof style === 'function' ? checked(curve, t) : curve(parseArgument(number, t, 'ease', 't'));
}

function checked(curve: Curve, t: number): number {
  return parseArgument((raw) => curve(number(raw)), t, 'ease', 't');
}
