import type { Gradient } from '../../index.js';
import type { Theme } from '../theme.js';

const GOLD = '#ffc857';

/** A sheen that leaves the colour under it free to change. */
const sheen = (top: string, bottom: string): Gradient => ({ stops: [top, bottom] });

/** Dark glass and gold. */
export const night: Theme = {
  colors: {
    text: '#eef2fb',
    muted: '#9ba8cc',
    accent: GOLD,
    onAccent: '#2b1c02',
    good: '#45d06f',
    warning: '#ffb23e',
    danger: '#f2495c',
    info: '#4aa3ff',
    edge: '#ffffff1f',
    scrim: '#05070fb8',
  },
  sizes: { small: 12, large: 18, space: 8, control: 38, slot: 52 },
  round: '50%',
  time: 0.12,
  text: {
    fontFamily: 'Inter, "Segoe UI", system-ui, sans-serif',
    fontSize: 14,
    fontWeight: 600,
    textColor: '#eef2fb',
    focusRing: { color: '#ffffff', thickness: 2, offset: 2 },
    selectionColor: '#4aa3ff66',
  },
  heading: { fontSize: 18, fontWeight: 700, textColor: GOLD },
  outlined: { textColor: '#ffffff', fontWeight: 700, textStroke: { color: '#070a16', thickness: 1.5, opacity: 0.85 } },
  panel: {
    backgroundColor: '#121830',
    gradient: sheen('#ffffff0f', '#ffffff00'),
    cornerRadius: 12,
    stroke: { color: '#8fa3ff38', position: 'inside' },
    shadow: { color: '#00000080', offset: [0, 6], blur: 20 },
  },
  control: {
    backgroundColor: '#2a3560',
    gradient: sheen('#ffffff1c', '#00000014'),
    cornerRadius: 8,
    stroke: { color: '#ffffff2b', position: 'inside' },
    shadow: { color: '#00000059', offset: [0, 2], blur: 4 },
    hover: { gradient: sheen('#ffffff45', '#ffffff14') },
    pressed: { gradient: sheen('#00000038', '#0000000f'), renderOffset: [0, 1] },
    disabled: { opacity: 0.45 },
  },
  accented: { backgroundColor: GOLD, textColor: '#2b1c02', fontWeight: 700 },
  well: {
    backgroundColor: '#070a17d1',
    cornerRadius: 8,
    stroke: { color: '#8fa3ff33', thickness: 1, position: 'inside' },
    hover: { stroke: { color: '#b9c6ff8c', thickness: 1, position: 'inside' } },
    selected: { stroke: { color: GOLD, thickness: 2, position: 'inside' } },
    disabled: { opacity: 0.45 },
  },
  fill: { gradient: sheen('#ffffff52', '#00000024'), cornerRadius: 5 },
};
