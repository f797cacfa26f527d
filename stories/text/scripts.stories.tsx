import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect, waitFor } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { COLORS, FONT, Panel } from '../layout/parts.js';
import { DomColumn, type ColumnLook } from './dom-column.js';
import { FAMILY, loadSampleFonts, SAMPLES } from './scripts.js';

export default { title: 'Text/Scripts', loaders: [loadSampleFonts] } satisfies Meta;

/** Each line starts on the side that its script reads from, and is cut on the other. */
export const WorldChat: StoryObj<{ width: number; fontSize: number; textWrap: boolean }> = {
  args: { width: 520, fontSize: 14, textWrap: false },
  argTypes: { width: slider(260, 900), fontSize: slider(10, 24) },
  render: ({ width, fontSize, textWrap }) => (
    <Panel
      title="World chat"
      style={{ position: ['50%', '54%'], size: [width, 0], autoSize: 'y', layout: { type: 'list' } }}
    >
      {SAMPLES.map(({ name, text }) => (
        <box key={name} style={{ size: ['100%', 0], autoSize: 'y', padding: { left: 84 } }}>
          <text
            style={{ position: [-84, 0], size: [80, 22], fontSize: 12, textAlign: 'left', textColor: COLORS.muted }}
          >
            {name}
          </text>
          <text
            name={name}
            style={[
              { size: ['100%', 22], autoSize: 'y', fontFamily: FAMILY, fontWeight: 400, fontSize, lineHeight: 1.5 },
              { textDirection: 'auto', textAlign: 'start', textOverflow: 'ellipsis', textWrap },
            ]}
          >
            {text}
          </text>
        </box>
      ))}
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root, getByName } = await getHud(canvasElement);
    for (const { name, text } of SAMPLES) await expect(getByName(name).textContent).toBe(text);
    await waitFor(() => expect(root.stats.drawCalls).toBe(1));
  },
};

function HudColumn({ fontSize, lineHeight, color, gap }: ColumnLook) {
  const font: Style = { fontFamily: FAMILY, fontSize, lineHeight, textColor: color };
  return (
    <box name="Paragraphs" style={[font, { clip: true, layout: { type: 'list', gap } }]}>
      {SAMPLES.map(({ name, dir, text }) => (
        <text key={name} dir={dir} style={{ size: ['100%', 0], autoSize: 'y', textWrap: true, textAlign: 'start' }}>
          {text}
        </text>
      ))}
    </box>
  );
}

interface BesideArgs {
  fontSize: number;
  lineHeight: number;
  parchment: boolean;
  swap: boolean;
  tell: boolean;
}

/** One page is drawn by hudframe and the other by the browser. Guess, and then turn on `tell`. */
export const BesideTheDom: StoryObj<BesideArgs> = {
  name: 'Beside the DOM',
  args: { fontSize: 13, lineHeight: 1.4, parchment: false, swap: false, tell: false },
  argTypes: { fontSize: slider(9, 32), lineHeight: slider(1, 2, 0.05) },
  render: ({ fontSize, lineHeight, parchment, swap, tell }) => {
    const look = { fontSize, lineHeight, color: parchment ? '#2b2014' : COLORS.text, gap: 6 };
    const page: Style = {
      backgroundColor: parchment ? '#f1e4c6' : COLORS.panel,
      stroke: { color: COLORS.edge, thickness: 2 },
    };
    const pages = (swap ? ['DOM', 'hudframe'] : ['hudframe', 'DOM']).map((name, i) => (
      <box
        key={name}
        style={{
          position: [`${i * 50}%`, 0],
          size: ['50%', '100%'],
          padding: { left: 12, right: 12, top: 32, bottom: 12 },
        }}
      >
        <text style={[FONT, { position: [0, -30], size: ['100%', 26], textColor: COLORS.gold }]}>
          {tell ? name : `Page ${i + 1}`}
        </text>
        <box style={[page, { cornerRadius: 12, padding: 12 }]}>
          {name === 'DOM' ? <DomColumn {...look} /> : <HudColumn {...look} />}
        </box>
      </box>
    ));
    return <>{pages}</>;
  },
  async play({ canvasElement }) {
    const { root, getByName } = await getHud(canvasElement);
    root.update(0);
    const theirs = [...document.getElementById('dom-column')!.children];
    const heights = theirs.map((paragraph) => expect.closeTo(paragraph.getBoundingClientRect().height, 0));
    await expect(getByName('Paragraphs').children.map(({ rect }) => rect.height)).toEqual(heights);
  },
};
