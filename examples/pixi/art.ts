import { FillGradient, Graphics } from 'pixi.js';

/** A unit square, to be stretched over the screen. */
export function drawSky() {
  const colorStops = [
    { offset: 0, color: '#222d5a' },
    { offset: 0.6, color: '#151a38' },
    { offset: 1, color: '#35204a' },
  ];
  return new Graphics().rect(0, 0, 1, 1).fill(new FillGradient({ colorStops }));
}

/** `nearness` is from 0 to 1. */
export function drawStar(nearness: number) {
  return new Graphics().circle(0, 0, 0.6 + nearness).fill({ color: '#dfe8ff', alpha: 0.2 + 0.7 * nearness });
}

export function drawRock(radius: number) {
  const outline = Array.from({ length: 10 }, (_, corner) => {
    const angle = (corner / 10) * 2 * Math.PI;
    const reach = radius * (0.82 + 0.28 * Math.random());
    return { x: reach * Math.cos(angle), y: reach * Math.sin(angle) };
  });
  return new Graphics()
    .poly(outline)
    .fill('#6b6f94')
    .stroke({ color: '#0d1024', width: 3, join: 'round' })
    .circle(-0.3 * radius, -0.2 * radius, 0.24 * radius)
    .circle(0.35 * radius, 0.15 * radius, 0.15 * radius)
    .circle(-0.05 * radius, 0.45 * radius, 0.1 * radius)
    .fill('#50547a');
}

/** Faces right. */
export function drawShip() {
  const outline = { color: '#0d1024', width: 3, join: 'round' } as const;
  return new Graphics()
    .poly([-26, -8, -66, 0, -26, 8])
    .fill('#ff9a3c')
    .poly([-26, -4, -48, 0, -26, 4])
    .fill('#fff1b8')
    .poly([10, 0, -24, -30, -36, -30, -24, 0, -36, 30, -24, 30])
    .fill('#3f8cff')
    .stroke(outline)
    .poly([44, 0, 14, -12, -28, -11, -28, 11, 14, 12])
    .fill('#e8edf7')
    .stroke(outline)
    .ellipse(13, 0, 11, 5)
    .fill('#1d3a6e');
}
