import { ease } from 'hudframe';
import { expect, test } from 'vitest';

const { PI, sin, cos, sqrt, pow } = Math;
const s = 1.70158;

function bounce(t: number) {
  if (t < 1 / 2.75) return 7.5625 * t * t;
  if (t < 2 / 2.75) return 7.5625 * pow(t - 1.5 / 2.75, 2) + 0.75;
  if (t < 2.5 / 2.75) return 7.5625 * pow(t - 2.25 / 2.75, 2) + 0.9375;
  return 7.5625 * pow(t - 2.625 / 2.75, 2) + 0.984375;
}

type Curve = (t: number) => number;
const power = (n: number): [Curve, Curve] => [(t) => pow(t, n), (t) => 1 - pow(1 - t, n)];

/** Easing in and easing out, each by its own formula. */
const PENNER = {
  linear: power(1),
  sine: [(t) => 1 - cos((t * PI) / 2), (t) => sin((t * PI) / 2)],
  quad: power(2),
  cubic: power(3),
  quart: power(4),
  quint: power(5),
  exponential: [(t) => pow(1024, t - 1), (t) => 1 - pow(2, -10 * t)],
  circular: [(t) => 1 - sqrt(1 - t * t), (t) => sqrt(t * (2 - t))],
  back: [(t) => (s + 1) * pow(t, 3) - s * t * t, (t) => 1 + (s + 1) * pow(t - 1, 3) + s * pow(t - 1, 2)],
  bounce: [(t) => 1 - bounce(1 - t), bounce],
  elastic: [
    (t) => -pow(2, 10 * (t - 1)) * sin(((t - 1.075) * 2 * PI) / 0.3),
    (t) => 1 + pow(2, -10 * t) * sin(((t - 0.075) * 2 * PI) / 0.3),
  ],
} satisfies Record<string, [Curve, Curve]>;
const STYLES = Object.keys(PENNER) as (keyof typeof PENNER)[];

test.each(STYLES)("%s is Penner's curve, and inOut joins its halves", (style) => {
  const [easeIn, easeOut] = PENNER[style];
  for (let i = 1; i < 101; i++) {
    const t = i / 101;
    expect(ease(t, style, 'in')).toBeCloseTo(easeIn(t), 12);
    expect(ease(t, style, 'out')).toBeCloseTo(easeOut(t), 12);
    expect(ease(t, style, 'inOut')).toBeCloseTo(t < 0.5 ? easeIn(2 * t) / 2 : 0.5 + easeOut(2 * t - 1) / 2, 12);
  }
});

test.each(STYLES)('%s is exact at its ends and beyond them', (style) => {
  for (const direction of ['in', 'out', 'inOut'] as const) {
    expect([-1, 0, 1, 2].map((t) => ease(t, style, direction))).toEqual([0, 0, 1, 1]);
  }
  expect(ease(0.5, style, 'inOut')).toBeCloseTo(0.5, 12);
});

test('the default is quad, easing out', () => expect(ease(0.5)).toBe(0.75));

test('a cubic Bézier passes through the points of its curve', () => {
  const at = (u: number, a: number, b: number) => 3 * (1 - u) ** 2 * u * a + 3 * (1 - u) * u * u * b + u ** 3;
  for (const u of [0.1, 0.4, 0.8]) {
    expect(ease(at(u, 0.3, 0.6), [0.3, -0.5, 0.6, 1.4])).toBeCloseTo(at(u, -0.5, 1.4), 5);
  }
});

test('a function is used as it is, but for its ends', () => {
  expect([0, 0.5, 1].map((t) => ease(t, (x) => x + 2, 'in'))).toEqual([0, 2.5, 1]);
});
