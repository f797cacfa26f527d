import type { Shadow, Stroke } from '../../index.js';
import type { Theme } from '../theme.js';

const INK = '#33230f';
const TEAL = '#1d6468';
const PAPER = '#f6e9c8';

const line = (color: string, thickness = 2): Stroke => ({ color, thickness, position: 'inside' });
const block = (depth: number): Shadow => ({ color: INK, offset: [depth, depth], blur: 0 });

/** Paper and ink: light, square and flat, with hard shadows. */
export const parchment: Theme = {
  colors: {
    text: INK,
    muted: '#75592f',
    accent: TEAL,
    onAccent: PAPER,
    good: '#5ea63f',
    warning: '#cf8a14',
    danger: '#b92f25',
    info: '#2f6c9e',
    edge: '#33230f47',
    scrim: '#24170aa6',
  },
  sizes: { small: 12, large: 20, space: 8, control: 38, slot: 52 },
  round: 0,
  time: 0,
  text: {
    fontFamily: 'Bitter, Georgia, serif',
    fontSize: 15,
    fontWeight: 600,
    textColor: INK,
    focusRing: { color: '#1d8fe0', thickness: 3, offset: 2 },
    selectionColor: '#cf8a1466',
  },
  heading: { fontSize: 20, fontWeight: 700, textColor: TEAL },
  outlined: { textColor: PAPER, fontWeight: 700, textStroke: { color: INK, thickness: 2 } },
  panel: { backgroundColor: PAPER, stroke: line(INK, 3), shadow: block(5) },
  control: {
    backgroundColor: '#e6c987',
    stroke: line(INK),
    shadow: block(3),
    hover: { shadow: block(4), renderOffset: [-1, -1] },
    pressed: { shadow: block(0), renderOffset: [3, 3] },
    disabled: { opacity: 0.5, shadow: block(0) },
  },
  accented: { backgroundColor: TEAL, textColor: PAPER, fontWeight: 700 },
  well: {
    backgroundColor: '#d9c391',
    stroke: line(INK),
    hover: { backgroundColor: '#e8d6aa' },
    selected: { stroke: line(TEAL, 4) },
    disabled: { opacity: 0.5 },
  },
  fill: {},
};
