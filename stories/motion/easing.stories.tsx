import type { Meta, StoryObj } from '@storybook/react-vite';
import { ease, useComputed, useTween, type EasingDirection, type EasingStyle, type Style } from 'hudframe';
import { expect } from 'storybook/test';
import { ROW } from '../input/parts.js';
import { COLORS, Panel, upTo } from '../layout/parts.js';
import { WELL } from './parts.js';
import { scripted } from './scripted.js';

export default { title: 'Motion/Easing' } satisfies Meta;

// prettier-ignore
const STYLES = [
  'linear', 'sine', 'quad', 'cubic', 'quart', 'quint', 'exponential', 'circular', 'back', 'bounce', 'elastic',
] as const;
const DIRECTIONS = ['in', 'out', 'inOut'] as const;
const INKS = { in: '#6cb2ff', out: COLORS.gold, inOut: '#7ff0c2' };
const CURVES = DIRECTIONS.flatMap((direction) => STYLES.map((style) => ({ style, direction })));

const [WIDTH, HEIGHT] = [44, 64];
/** Where 0 and 1 lie in a plot, which leaves room for the curves that overshoot. */
const xAt = (time: number) => 4 + 36 * time;
const yAt = (value: number) => 49 - 34 * value;

interface Curve {
  style: EasingStyle;
  direction: EasingDirection;
}

function plotOf({ style, direction }: Curve) {
  const points = upTo(101).map((i) => [xAt(i / 100), yAt(ease(i / 100, style, direction))].map((n) => n.toFixed(2)));
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH * 3}" height="${HEIGHT * 3}" viewBox="0 0 ${WIDTH} ${HEIGHT}">
    <path d="M0 ${yAt(0)}H${WIDTH}M0 ${yAt(1)}H${WIDTH}" stroke="${COLORS.tile}"/>
    <polyline points="${points.join(' ')}" fill="none" stroke="${INKS[direction]}" stroke-width="1.4" stroke-linejoin="round"/>
  </svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function Plot(curve: Curve) {
  const loop = { from: 0, time: 2, repeat: -1 };
  const time = useTween(1, { ...loop, style: 'linear' });
  const value = useTween(1, { ...loop, ...curve });
  const position = useComputed(() => [xAt(time.value), yAt(value.value)]);
  const dot: Style = { size: [5, 5], anchor: [0.5, 0.5], cornerRadius: '50%', backgroundColor: '#ffffff' };
  return (
    <image src={plotOf(curve)} style={[WELL, { cornerRadius: 4 }]}>
      <box name="Dot" style={[dot, { position }]} />
    </image>
  );
}

const columns = (height: number): Style => ({
  size: ['100%', 0],
  autoSize: 'y',
  layout: { type: 'grid', cellSize: [WIDTH, height], gap: 3 },
});

/** Time runs across and the value upwards. `ease` plots each line, and a tween moves the dot along it. */
export const Gallery: StoryObj = {
  parameters: { hud: { root: { design: { width: 560, height: 315 } } } },
  render: () => (
    <Panel
      title="Easing"
      style={{ align: { centerX: true, centerY: 14 }, size: [539, 0], autoSize: 'y', layout: { type: 'list', gap: 5 } }}
    >
      <box style={columns(12)}>
        {STYLES.map((style) => (
          <text key={style} style={{ fontSize: 7.5 }}>
            {style}
          </text>
        ))}
      </box>
      <box style={columns(HEIGHT)}>
        {CURVES.map((curve, i) => (
          <Plot key={i} {...curve} />
        ))}
      </box>
      <box style={{ size: ['100%', 12], layout: { ...ROW, gap: 24, alignX: 'center' } }}>
        {DIRECTIONS.map((direction) => (
          <text key={direction} style={{ fontSize: 11, textColor: INKS[direction] }}>
            {direction}
          </text>
        ))}
      </box>
    </Panel>
  ),
  play: scripted(async ({ root, getAllByName }) => {
    root.update(0.7);
    const dots = getAllByName('Dot').map((dot) => dot.parent!.toLocal(dot.toScreen(2.5, 2.5)));
    const time = (dots[0].x - xAt(0)) / (xAt(1) - xAt(0));
    await expect(time).toBeGreaterThan(0);
    await expect(dots.map(({ y }) => y)).toEqual(
      CURVES.map(({ style, direction }) => expect.closeTo(yAt(ease(time, style, direction)))),
    );
  }),
};
