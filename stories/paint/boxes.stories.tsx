import type { Meta, StoryObj } from '@storybook/react-vite';
import { useComputed, useFrame, useSignal, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect, waitFor } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { itemAt } from '../layout/items.js';
import { CENTERED, COLORS, Panel, Slot } from '../layout/parts.js';
import { LANDSCAPE } from './art.js';
import { SHELF, Specimen } from './specimen.js';

export default { title: 'Paint/Boxes' } satisfies Meta;

const LINE: Style = { ...SHELF, size: ['100%', '50%'], padding: { bottom: 20 } };
const TWO_LINES: Style = { size: [500, 230], layout: { type: 'list' } };

interface SurfaceArgs {
  radius: number;
  thickness: number;
  angle: number;
  blur: number;
}

function surfaces({ radius, thickness, angle, blur }: SurfaceArgs): Record<string, Style>[] {
  return [
    {
      cornerRadius: { backgroundColor: '#3a477d' },
      'Two corners': { cornerRadius: { topLeft: 2 * radius, bottomRight: 2 * radius }, backgroundColor: '#3a477d' },
      stroke: { stroke: { color: COLORS.red, thickness } },
      'Inside stroke': { cornerRadius: '50%', stroke: { color: COLORS.green, thickness, position: 'inside' } },
    },
    {
      gradient: { gradient: { angle, stops: ['#2b2a7c', '#8f3aa8', '#e5485f', '#ff9a42'] } },
      'Radial gradient': { gradient: { type: 'radial', radius: [0.7, 0.7], stops: ['#c2412d', '#2a1226'] } },
      shadow: { shadow: { color: '#a678ff', blur, spread: 1 }, stroke: { color: '#c3a2ff' } },
      'Two shadows': {
        gradient: { stops: ['#4f96ee', '#2f68bd'] },
        shadow: [
          { color: '#1d4382', offset: [0, 4], blur: 0 },
          { color: '#000', offset: [0, 8], blur },
        ],
      },
    },
  ];
}

/** Corners, strokes, gradients and shadows are all data for one shader, so they take one draw call together. */
export const Surfaces: StoryObj<SurfaceArgs> = {
  args: { radius: 12, thickness: 3, angle: 150, blur: 16 },
  argTypes: { radius: slider(0, 32), thickness: slider(0, 8, 0.5), angle: slider(0, 360), blur: slider(0, 40) },
  render: (args) => (
    <Panel title="Rarities" style={TWO_LINES}>
      {surfaces(args).map((line, row) => (
        <box key={row} style={LINE}>
          {Object.entries(line).map(([label, style], i) => (
            <Specimen key={label} label={label} style={{ size: [64, 68] }}>
              <Slot index={row * 4 + i} style={[{ size: [64, 64], cornerRadius: args.radius }, style]} />
            </Specimen>
          ))}
        </box>
      ))}
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root } = await getHud(canvasElement);
    await waitFor(() => expect(root.stats.drawCalls).toBe(1));
  },
};

function Ability({ index, seconds, speed, clockwise }: { index: number; seconds: number } & CooldownArgs) {
  const left = useSignal(seconds * 0.8);
  useFrame((dt) => (left.value = (((left.value - dt * speed) % seconds) + seconds) % seconds));
  const radialFill = useComputed(() => ({ amount: left.value / seconds, clockwise: !clockwise }));
  const figure = useComputed(() => Math.ceil(left.value));
  return (
    <Slot index={index} style={{ size: [64, 64], cornerRadius: 10, backgroundColor: '#46548c' }}>
      <box style={{ cornerRadius: 10, backgroundColor: '#060918b8', radialFill }} />
      <text name="Seconds" style={{ fontSize: 22, tabularDigits: true, textStroke: { thickness: 2 } }}>
        {figure}
      </text>
    </Slot>
  );
}

function Ring({ color, amount, from, sweep }: { color: string; amount: number; from: number; sweep: number }) {
  const band = (paint: string, share: number): Style => ({
    cornerRadius: '50%',
    stroke: { color: paint, thickness: 8, position: 'inside' },
    radialFill: { amount: share * sweep, from },
  });
  return (
    <>
      <box style={band(COLORS.tile, 1)} />
      <box style={band(color, amount)} />
      <text style={{ fontSize: 15 }}>{Math.round(amount * 100)}%</text>
    </>
  );
}

interface CooldownArgs {
  speed: number;
  clockwise: boolean;
}

/** A cooldown is a dark box over the icon, and a ring is a round stroke. A signal turns each with no render. */
export const Cooldowns: StoryObj<CooldownArgs & { amount: number }> = {
  args: { speed: 1, clockwise: true, amount: 0.7 },
  argTypes: { speed: slider(0, 5, 0.25), amount: slider(0, 1, 0.01) },
  render: ({ amount, ...args }) => (
    <Panel title="Abilities" style={TWO_LINES}>
      <box style={[SHELF, { size: ['100%', 90] }]}>
        {[4, 6, 9, 14, 40].map((seconds, i) => (
          <Ability key={seconds} index={[0, 1, 2, 4, 5][i]} seconds={seconds} {...args} />
        ))}
      </box>
      <box style={[LINE, { size: ['100%', 116] }]}>
        <Specimen label="Ring" style={{ size: [76, 76] }}>
          <Ring color={COLORS.green} amount={amount} from={0} sweep={1} />
        </Specimen>
        <Specimen label="Gauge" style={{ size: [76, 76] }}>
          <Ring color={COLORS.gold} amount={amount} from={-135} sweep={0.75} />
        </Specimen>
        <Specimen label="Picture" style={{ size: [76, 76], cornerRadius: '50%', backgroundColor: COLORS.tile }}>
          <image src={LANDSCAPE} style={{ imageFit: 'cover', cornerRadius: '50%', radialFill: amount }} />
        </Specimen>
      </box>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { root, getAllByName } = await getHud(canvasElement);
    const longest = getAllByName('Seconds').at(-1)!;
    const before = Number(longest.textContent);
    root.update(4);
    await expect(Number(longest.textContent)).toBe(before - 4 * args.speed);
    await expect(root.stats.drawCalls).toBe(1);
  },
};

const MODES = ['normal', 'add', 'multiply', 'screen'] as const;

/** Parts that overlap, which is where `opacity` and `groupOpacity` differ. */
function Medal({ style }: { style: Style }) {
  return (
    <box style={style}>
      <box style={[CENTERED, { size: ['100%', 24], cornerRadius: 4, backgroundColor: COLORS.red }]} />
      <box
        style={[
          CENTERED,
          {
            size: [60, 60],
            cornerRadius: '50%',
            backgroundColor: COLORS.blue,
            stroke: { color: COLORS.text, thickness: 3 },
          },
        ]}
      >
        <image src={itemAt(4).icon} style={[CENTERED, { size: [40, 40] }]} />
      </box>
    </box>
  );
}

/** With `opacity` the ribbon shows through the medal. With `groupOpacity` the two fade as one. */
export const Blending: StoryObj<{ light: string; tint: string; opacity: number }> = {
  args: { light: '#2f9fe0', tint: '#ff9d6b', opacity: 0.5 },
  argTypes: { light: { control: 'color' }, tint: { control: 'color' }, opacity: slider(0, 1, 0.05) },
  render: ({ light, tint, opacity }) => (
    <Panel title="Enchantments" style={TWO_LINES}>
      <box style={LINE}>
        {MODES.map((blendMode) => (
          <Specimen key={blendMode} label={blendMode} style={{ size: [104, 72] }}>
            <image src={LANDSCAPE} style={{ imageFit: 'cover', cornerRadius: 8 }} />
            <box style={[CENTERED, { size: [56, 56], cornerRadius: '50%', backgroundColor: light, blendMode }]} />
          </Specimen>
        ))}
      </box>
      <box style={LINE}>
        {Object.entries<Style>({
          Plain: {},
          tint: { tint },
          opacity: { opacity },
          groupOpacity: { groupOpacity: opacity },
        }).map(([label, style]) => (
          <Specimen key={label} label={label} style={{ size: [96, 68] }}>
            <Medal style={style} />
          </Specimen>
        ))}
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root } = await getHud(canvasElement);
    await waitFor(() => expect(root.stats.drawCalls).toBeGreaterThan(MODES.length));
  },
};
