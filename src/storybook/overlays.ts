import { createElement, useSyncExternalStore, type ReactElement } from 'react';
import type { StoryRoot } from './story-root.js';
import type { Choices } from './toolbar.js';

/** How far a thumb gets from a bottom corner at a stretch, and with ease: about 5 and 4 cm, on a tablet as on a phone. */
const REACHES = [
  { radius: 320, color: '#ffc53d' },
  { radius: 240, color: '#3dff8b' },
];
const NOTCH = { length: 160, depth: 32, radius: 18 };

function zone(d: string, color: string, fillRule?: 'evenodd'): ReactElement {
  const paint = { fill: color, fillOpacity: 0.2, stroke: color, strokeOpacity: 0.7 } as const;
  return createElement('path', { key: color, d, fillRule, ...paint, vectorEffect: 'non-scaling-stroke' });
}

function notch(side: 'left' | 'top', width: number, height: number): ReactElement {
  const { length, depth, radius } = NOTCH;
  // Half of it lies off the screen, so only its inner corners are round.
  const box =
    side === 'left'
      ? { x: -depth, y: (height - length) / 2, width: depth * 2, height: length }
      : { x: (width - length) / 2, y: -depth, width: length, height: depth * 2 };
  return createElement('rect', { ...box, rx: radius, 'aria-label': 'Notch' });
}

/** Drawn in the DOM, over the canvas, so that the story's tree and its statistics hold only the story. */
export function Overlays({ root, choices }: { root: StoryRoot; choices: Choices }): ReactElement {
  const { viewport } = root.stage.fit;
  const room = useSyncExternalStore(
    (onChange) => viewport.subscribe(onChange),
    () => viewport.peek(),
  );
  const { device, showsSafeArea, showsThumbZones } = choices;
  const { width: w, height: h, insets } = room;
  const [width, height] = [w * room.scale, h * room.scale];
  const unsafe = `M0 0H${w}V${h}H0ZM${insets.left} ${insets.top}H${w - insets.right}V${h - insets.bottom}H${insets.left}Z`;
  const thumbs = REACHES.map(({ radius: r, color }) =>
    zone(`M0 ${height}v${-r}a${r} ${r} 0 0 1 ${r} ${r}ZM${width} ${height}v${-r}a${r} ${r} 0 0 0 ${-r} ${r}Z`, color),
  );
  const style = { position: 'absolute', inset: 0, width: '100%', height: '100%', pointerEvents: 'none' } as const;
  return createElement(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none', 'aria-hidden': true, style },
    showsThumbZones && createElement('g', { 'aria-label': 'Thumb zones' }, thumbs),
    showsSafeArea &&
      createElement(
        'g',
        { 'aria-label': 'Safe area', transform: `scale(${room.scale})` },
        zone(unsafe, '#ff4d6a', 'evenodd'),
      ),
    device?.notch && notch(device.notch, width, height),
  );
}
