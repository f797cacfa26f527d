/** Red, orange, yellow, lime and green, evenly spaced from no health to full. */
const RAMP = [
  { r: 225, g: 50, b: 0 },
  { r: 255, g: 100, b: 0 },
  { r: 255, g: 200, b: 0 },
  { r: 150, g: 225, b: 0 },
  { r: 0, g: 225, b: 50 },
];

/** The meter's colour at a fraction of full health, from 0 to 1. */
export function healthColor(fraction: number) {
  const position = fraction * (RAMP.length - 1);
  const from = RAMP[Math.floor(position)];
  const to = RAMP[Math.ceil(position)];
  const mix = (a: number, b: number) => Math.round(a + (b - a) * (position % 1));
  return { r: mix(from.r, to.r), g: mix(from.g, to.g), b: mix(from.b, to.b) };
}
