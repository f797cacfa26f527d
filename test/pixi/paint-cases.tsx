import type { Style } from 'hudframe';
import type { ReactNode } from 'react';
import { svgOf } from '../game.js';

/** One paint feature, written for hudframe and in HTML. */
export interface PaintCase {
  name: string;
  hud: ReactNode;
  html: string;
  /** How far a channel may be from the browser's. */
  tolerance: number;
}

/** Flat colours, gradients and blurs. */
const SMOOTH = 6;
/** Curved or slanted edges, which no two rasterisers smooth alike. Half a pixel out of place is 128. */
const EDGES = 64;

const PLACE = { position: [20, 16], size: [60, 40] } as const;
const div = (css: string, content = '') =>
  `<div style="position:absolute;left:20px;top:16px;width:60px;height:40px;box-sizing:border-box;${css}">${content}</div>`;

function box(name: string, style: Style, css: string, tolerance = SMOOTH): PaintCase {
  return { name, hud: <box style={[PLACE, style]} />, html: div(css), tolerance };
}

/** Red grows to the right and green downwards, so a pixel's colour says where in the picture it is from. */
function chart(width: number, height: number, alpha = 255) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pixels = new ImageData(width, height);
  for (let i = 0; i < width * height; i++) {
    pixels.data.set([(255 * (i % width)) / width, (255 * Math.floor(i / width)) / height, 200, alpha], i * 4);
  }
  canvas.getContext('2d')!.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

const [SMALL, TALL, LARGE] = [chart(24, 24), chart(40, 80), chart(600, 400)];
const [GLASS, LARGE_GLASS] = [chart(60, 40, 128), chart(300, 40, 128)];
const ICON = svgOf(
  'viewBox="0 0 6 4"',
  '<path d="M1 1h2v2h-2z" fill="gold"/><circle cx="4.5" cy="2" r="1" fill="red"/>',
);
export const URLS = [SMALL, TALL, LARGE, GLASS, LARGE_GLASS, ICON];

function image(name: string, src: string, style: Style, css: string, tolerance = SMOOTH): PaintCase {
  const html = div(`background:url('${src}') center/100% 100% no-repeat;${css}`);
  return { name, hud: <image src={src} style={[PLACE, style]} />, html, tolerance };
}

/** Two squares that overlap, in a box. */
function pair(name: string, style: Style, css: string, second: Style = {}, secondCss = ''): PaintCase {
  const hud = (
    <box style={[PLACE, style]}>
      <box style={{ size: [40, 30], backgroundColor: '#c04020' }} />
      <box style={{ position: [20, 16], size: [60, 40], backgroundColor: '#2080c0', ...second }} />
    </box>
  );
  const first = div('left:0;top:0;width:40px;height:30px;background:#c04020');
  return { name, hud, html: div(css, first + div(`background:#2080c0;${secondCss}`)), tolerance: SMOOTH };
}

const RAINBOW = Array.from({ length: 24 }, (_, i) => `hsl(${i * 15} 80% 50%)`);
const CORNERS = { topLeft: 20, topRight: 4, bottomRight: 12 };
// Chromium draws a round border a little thinner than it is.
const HALF_RING = svgOf(
  'viewBox="0 0 40 40"',
  '<path d="M20 3a17 17 0 0 1 0 34" fill="none" stroke="#fff" stroke-width="6"/>',
);
const sector = (from: number, angle: number) => `mask:conic-gradient(from ${from}deg,#000 ${angle}deg,#0000 0)`;

// prettier-ignore
export const CASES: PaintCase[] = [
  box('a radius for each corner', { backgroundColor: 'white', cornerRadius: CORNERS }, 'background:#fff;border-radius:20px 4px 12px 0', EDGES),
  box('an outside stroke', { backgroundColor: '#f008', stroke: { color: '#0f08', thickness: 4 } }, 'background:#f008;outline:4px solid #0f08'),
  box('an inside stroke', { backgroundColor: 'red', stroke: { color: '#0f08', thickness: 4, position: 'inside' } }, 'background:red;border:4px solid #0f08'),
  box('a rounded stroke', { cornerRadius: CORNERS, stroke: { color: 'white', thickness: 6, position: 'inside' } }, 'border:6px solid #fff;border-radius:20px 4px 12px 0', EDGES),
  box('a slanted gradient', { gradient: { angle: 30, stops: ['red', 'blue'] } }, 'background:linear-gradient(30deg,red,blue)'),
  box('a gradient of 24 stops', { gradient: { angle: 90, stops: RAINBOW } }, `background:linear-gradient(90deg,${RAINBOW.join()})`),
  box('hard stops', { gradient: { stops: [{ color: 'red', offset: 0.25 }, { color: 'lime', offset: 0 }, 'blue', { color: 'white', offset: 0.75 }, { color: 'red', offset: 0.75 }] } }, 'background:linear-gradient(red 25%,lime 0%,blue,white 75%,red 75%)'),
  box('a gradient that fades out over a colour', { backgroundColor: 'blue', gradient: { stops: ['yellow', 'transparent'] } }, 'background:linear-gradient(yellow,transparent) blue'),
  box('a radial gradient', { gradient: { type: 'radial', center: [0.25, 0.5], radius: [0.75, 0.5], stops: ['white', 'red', 'navy'] } }, 'background:radial-gradient(75% 50% at 25% 50%,white,red,navy)'),
  box('a shadow', { shadow: { color: 'white', blur: 10, offset: [4, 2] } }, 'box-shadow:4px 2px 10px #fff', 10),
  box('a hard shadow', { shadow: { color: 'white', blur: 0, offset: [4, 6], spread: 2 } }, 'box-shadow:4px 6px 0 2px #fff'),
  box('a glow around a circle', { size: [20, 20], cornerRadius: '50%', backgroundColor: '#666', shadow: { color: '#888', blur: 14, spread: 2 } }, 'width:20px;height:20px;border-radius:50%;background:#666;box-shadow:0 0 14px 2px #888', 24),
  box('two shadows under glass', { backgroundColor: '#fff4', shadow: [{ color: 'red', blur: 4, offset: [8, 8], spread: -2 }, { color: 'lime', blur: 8, spread: 4 }] }, 'background:#fff4;box-shadow:8px 8px 4px -2px red,0 0 8px 4px lime', 12),
  box('a radial fill', { backgroundColor: 'white', radialFill: 0.75 }, `background:#fff;${sector(0, 270)}`),
  box('a radial fill backwards from an angle', { backgroundColor: 'white', radialFill: { amount: 0.25, from: 270, clockwise: false } }, `background:#fff;${sector(180, 90)}`),
  box('half a ring', { size: [40, 40], cornerRadius: '50%', stroke: { color: 'white', thickness: 6, position: 'inside' }, radialFill: 0.5 }, `width:40px;background:url('${HALF_RING}')`, EDGES),
  box('a turned box', { backgroundColor: 'white', rotation: 20 }, 'background:#fff;rotate:20deg', EDGES),
  box('a tint', { gradient: { stops: ['white', 'cyan'] }, tint: '#ff8000' }, 'background:linear-gradient(#ff8000,#008000)'),
  pair('adding', {}, '', { blendMode: 'add' }, 'mix-blend-mode:plus-lighter'),
  pair('multiplying', {}, '', { blendMode: 'multiply', opacity: 0.8 }, 'mix-blend-mode:multiply;opacity:.8'),
  pair('screening', {}, '', { blendMode: 'screen' }, 'mix-blend-mode:screen'),
  pair('a group', { groupOpacity: 0.5 }, 'opacity:.5'),
  pair('a group that clips', { groupOpacity: 0.5, clip: true }, 'opacity:.5;overflow:hidden'),
  pair('a group in a group, with a shadow', { groupOpacity: 0.8 }, 'opacity:.8', { groupOpacity: 0.5, size: [40, 20], shadow: { color: 'white' } }, 'opacity:.5;width:40px;height:20px;box-shadow:0 0 8px #fff'),
  pair('a group in a clip', { clip: true }, 'overflow:hidden', { groupOpacity: 0.5 }, 'opacity:.5'),
  pair('a group that adds as a whole', { groupOpacity: 0.5, blendMode: 'add' }, 'opacity:.5;mix-blend-mode:plus-lighter'),
  pair('adding inside a group', { groupOpacity: 0.5 }, 'opacity:.5', { blendMode: 'add' }, 'mix-blend-mode:plus-lighter'),
  image('stretch', SMALL, {}, ''),
  image('contain', TALL, { imageFit: 'contain' }, 'background-size:contain'),
  image('cover', TALL, { imageFit: 'cover' }, 'background-size:cover'),
  image('none', TALL, { imageFit: 'none' }, 'background-size:auto'),
  image('tile', SMALL, { imageFit: 'tile', imageRendering: 'pixelated' }, 'background-size:auto;background-position:0 0;background-repeat:repeat;image-rendering:pixelated'),
  image('a large picture, shrunk', LARGE, {}, ''),
  image('part of a picture', LARGE, { imageRect: [300, 100, 300, 200] }, 'background-size:200% 200%;background-position:-60px -20px'),
  image('a translucent picture', GLASS, { imageOpacity: 0.8 }, 'opacity:.8'),
  image('a translucent picture on its own texture', LARGE_GLASS, { imageFit: 'none' }, 'background-size:auto'),
  image('a coloured picture', SMALL, { imageColor: '#80ff40' }, 'background-color:#80ff40;background-blend-mode:multiply'),
  image('a picture with corners', SMALL, { cornerRadius: CORNERS }, 'border-radius:20px 4px 12px 0', EDGES),
  image('a picture under a stroke', SMALL, { stroke: { color: '#fff8', thickness: 4, position: 'inside' } }, 'outline:4px solid #fff8;outline-offset:-4px'),
  image('a picture on cooldown', SMALL, { radialFill: 0.75 }, sector(0, 270)),
  image('nine slices', SMALL, { slice: { left: 4, right: 8, top: 6, bottom: 10 } }, `background:none;border-image:url('${SMALL}') 6 8 10 4 fill/6px 8px 10px 4px`),
  image('an SVG', ICON, {}, '', 24),
];
