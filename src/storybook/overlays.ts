import { createElement, useSyncExternalStore, type ReactElement, type SVGAttributes } from 'react';
import type { StoryRoot } from './story-root.js';
import type { Choices } from './toolbar.js';

/** How far a thumb gets from a bottom corner at a stretch, and with ease: about 5 and 4 cm, on a tablet as on a phone. */
const REACHES = [
  { radius: 320, color: '#ffc53d' },
  { radius: 240, color: '#3dff8b' },
];
const NOTCH = { length: 160, depth: 32, radius: 18 };

function tint(color: string): SVGAttributes<SVGElement> {
  return { fill: color, fillOpacity: 0.2, stroke: color, strokeOpacity: 0.8, vectorEffect: 'non-scaling-stroke' };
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
  const { insets, scale } = room;
  const [width, height, left, right, top, bottom] = [
    room.width,
    room.height,
    insets.left,
    insets.right,
    insets.top,
    insets.bottom,
  ].map((length) => length * scale);
  const unsafe = `M0 0H${width}V${height}H0ZM${left} ${top}H${width - right}V${height - bottom}H${left}Z`;
  const thumbs = REACHES.flatMap(({ radius, color }) =>
    [0, width].map((cx) =>
      createElement('circle', { key: `${cx} ${radius}`, cx, cy: height, r: radius, ...tint(color) }),
    ),
  );
  const style = { position: 'absolute', inset: 0, width: '100%', height: '100%', pointerEvents: 'none' } as const;
  return createElement(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, preserveAspectRatio: 'none', 'aria-hidden': true, style },
    showsThumbZones && createElement('g', { 'aria-label': 'Thumb zones' }, thumbs),
    showsSafeArea &&
      createElement('path', { 'aria-label': 'Safe area', d: unsafe, fillRule: 'evenodd', ...tint('#ff4d6a') }),
    device?.notch && notch(device.notch, width, height),
  );
}
