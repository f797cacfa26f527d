import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-700.css';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useFrame, useSignal, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { choice, slider } from '../layout/controls.js';
import { Chip, COLORS, Panel, TILE } from '../layout/parts.js';
import { SHELF, Specimen } from '../paint/specimen.js';

export default { title: 'Text/Setting' } satisfies Meta;

interface FittingArgs {
  title: string;
  quest: string;
  width: number;
  textAlign: 'left' | 'center' | 'right';
  textAlignY: 'top' | 'center' | 'bottom';
}

/** One quest, three times. The first card grows, the second cuts its text short, and the third shrinks it. */
export const Fitting: StoryObj<FittingArgs> = {
  args: {
    title: 'The Smith of the North Gate',
    quest: 'Bring twelve iron ingots and a sack of coal to the north gate before sunset, and mind the wolves.',
    width: 156,
    textAlign: 'left',
    textAlignY: 'top',
  },
  argTypes: {
    width: slider(120, 260),
    textAlign: choice('left', 'center', 'right'),
    textAlignY: choice('top', 'center', 'bottom'),
  },
  render: ({ title, quest, width, textAlign, textAlignY }) => (
    <Panel
      title="Quest board"
      style={{
        autoSize: 'xy',
        padding: { left: 12, right: 12, top: 12, bottom: 30 },
        layout: { type: 'list', direction: 'horizontal', gap: 12 },
      }}
    >
      {Object.entries<Style>({
        autoSize: { autoSize: 'y', textWrap: true },
        ellipsis: { textOverflow: 'ellipsis' },
        textFit: { textFit: { min: 6, max: 14 }, textOverflow: 'ellipsis' },
      }).map(([name, fit]) => (
        <Specimen key={name} label={name} style={[TILE, { size: [width, 0], autoSize: 'y', layout: { type: 'list' } }]}>
          <text
            style={[
              { size: ['100%', 32], padding: 7, textAlign, backgroundColor: COLORS.blue },
              { cornerRadius: { topLeft: 6, topRight: 6 } },
              fit,
            ]}
          >
            {title}
          </text>
          <text
            name={name}
            style={[
              { size: ['100%', 76], padding: 8, fontWeight: 400, lineHeight: 1.35 },
              { textWrap: true, textAlign, textAlignY },
              fit,
            ]}
          >
            {quest}
          </text>
        </Specimen>
      ))}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    await expect(getByName('autoSize').rect.height).toBeGreaterThan(76);
    await expect(getByName('textFit').rect.height).toBe(76);
    await expect(getByName('ellipsis').textContent).toBe(args.quest);
  },
};

function Score({ tabularDigits }: { tabularDigits: boolean }) {
  const digits = useSignal('1,171,411');
  const score = useSignal(1_171_411);
  useFrame((dt) => (digits.value = Math.floor((score.value += dt * 37)).toLocaleString('en')));
  return (
    <Chip style={{ anchor: [0.5, 0], position: ['50%', 0], autoSize: 'xy', fontSize: 20, tabularDigits }}>
      {digits}
    </Chip>
  );
}

/** Of the two counters, only the one with tabular digits keeps its width. */
export const Effects: StoryObj<{ thickness: number; blur: number; letterSpacing: number }> = {
  args: { thickness: 3, blur: 12, letterSpacing: 8 },
  argTypes: { thickness: slider(0, 8, 0.5), blur: slider(0, 30), letterSpacing: slider(-2, 12, 0.5) },
  render: ({ thickness, blur, letterSpacing }) => (
    <Panel title="End of the round" style={{ size: [490, 230], layout: { type: 'list' } }}>
      <text
        name="Banner"
        style={{
          size: ['100%', 62],
          fontSize: 44,
          fontWeight: 700,
          letterSpacing,
          textColor: COLORS.gold,
          textStroke: { color: '#8a3b12', thickness },
          textShadow: { color: '#ff824299', offset: [0, 2], blur },
        }}
      >
        VICTORY
      </text>
      <box style={[SHELF, { size: ['100%', 70], padding: { bottom: 22 } }]}>
        {Object.entries<[string, Style]>({
          textStroke: ['Crit 248!', { textStroke: { color: COLORS.red, thickness } }],
          textShadow: ['Frozen', { textColor: '#d6f3ff', textShadow: { color: '#2fb6ff', offset: [0, 0], blur } }],
          letterSpacing: ['RARE', { textColor: '#c3a2ff', letterSpacing }],
        }).map(([label, [words, style]]) => (
          <Specimen key={label} label={label} style={{ size: [140, 32] }}>
            <text style={[{ fontSize: 24, fontWeight: 700 }, style]}>{words}</text>
          </Specimen>
        ))}
      </box>
      <box style={[SHELF, { size: ['100%', 78], padding: { bottom: 20 } }]}>
        {['proportional', 'tabularDigits'].map((label) => (
          <Specimen key={label} name={label} label={label} style={{ size: [160, 36] }}>
            <Score tabularDigits={label === 'tabularDigits'} />
          </Specimen>
        ))}
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    await document.fonts.load('600 20px Inter');
    const { root, getByName } = await getHud(canvasElement);
    const counter = getByName('tabularDigits').children[0];
    root.update(0);
    const before = { text: counter.textContent, width: counter.rect.width };
    root.update(10);
    await expect(counter.textContent).not.toBe(before.text);
    await expect(counter.rect.width).toBeCloseTo(before.width);
  },
};
