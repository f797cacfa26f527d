import '@fontsource/inter/latin-400-italic.css';
import '@fontsource/inter/latin-400.css';
import '@fontsource/inter/latin-700.css';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useFrame, useSignal, type Style } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { itemAt } from '../layout/items.js';
import { COLORS, Panel, Slot, TILE } from '../layout/parts.js';
import { SHELF, Specimen } from '../paint/specimen.js';
import { countPixels } from './count-pixels.js';

export default { title: 'Text/Rich' } satisfies Meta;

const PROSE: Style = { textWrap: true, textAlign: 'left', textAlignY: 'top', fontWeight: 400, lineHeight: 1.5 };
const CARD: Style = { ...TILE, ...PROSE, padding: 12, fontSize: 15, textOverflow: 'ellipsis' };

const Icon = ({ index }: { index: number }) => <image src={itemAt(index).icon} style={{ size: [16, 16] }} />;

/** Nested elements suit what code builds, and markup what a translator writes. A player's name is never markup. */
export const SpansAndMarkup: StoryObj<{ markup: string; player: string }> = {
  args: {
    markup:
      '<font size="18" color="#ffcf5c"><b><sc>Black Market</sc></b></font><br/>' +
      '<i>Psst,</i> {player}! <u>Today only</u>: moonstones for <s>900</s> <b>450</b> gold. ' +
      '<mark color="#27a878"> <uc>half price</uc> </mark> &amp; ' +
      '<stroke color="#a3182f" thickness="2">no refunds</stroke>.',
    player: '<b>Rook</b>',
  },
  render: ({ markup, player }) => (
    <Panel title="Trade" style={[SHELF, { size: [500, 200], padding: { left: 6, right: 6, top: 12, bottom: 28 } }]}>
      <Specimen label="Nested text and images" style={{ size: [232, 156] }}>
        <text name="Spans" style={CARD}>
          <text style={{ fontSize: 18, fontWeight: 700, textColor: '#ff8242' }}>Ember Blade{'\n'}</text>
          Deals <Icon index={0} />
          &nbsp;<text style={{ fontWeight: 700 }}>42</text> damage, and{' '}
          <text style={{ textColor: '#ff8242' }}>
            <Icon index={5} />
            &nbsp;burns
          </text>{' '}
          for 3 seconds. Costs <Icon index={3} />
          &nbsp;<text style={{ fontWeight: 700, textColor: '#7ff0c2' }}>120</text>.
          <text style={{ fontStyle: 'italic', textColor: COLORS.muted }}>{'\n'}Still warm from the forge.</text>
        </text>
      </Specimen>
      <Specimen label="richText" style={{ size: [232, 156] }}>
        <text name="Markup" richText values={{ player }} style={CARD}>
          {markup}
        </text>
      </Specimen>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { app, getByName } = await getHud(canvasElement);
    await expect(countPixels(app, getByName('Markup').rect, 0xffcf5c)).toBeGreaterThan(10);
    await expect(getByName('Spans').textContent).toMatch(/42 damage, and\s+burns/);
    await expect(getByName('Markup').textContent).toContain(`Psst, ${args.player}! Today only`);
  },
};

const SPEECH =
  'So you found the <font color="#c3a2ff"><b>Moonstone</b></font>. Keep it out of the light, traveller, and take ' +
  'the <i>old</i> road north. If the <font color="#ff8242"><b>Ember King</b></font> asks, we never met.';
const LOOP = 200;

interface RevealArgs {
  shown: number;
  perSecond: number;
}

function Speech({ shown, perSecond }: RevealArgs) {
  const count = useSignal(shown);
  useFrame((dt) => (count.value = perSecond === 0 ? shown : (count.value + dt * perSecond) % LOOP));
  return (
    <text
      name="Speech"
      richText
      style={[PROSE, { size: [340, 0], autoSize: 'y', fontSize: 17, maxVisibleGraphemes: count }]}
    >
      {SPEECH}
    </text>
  );
}

/** Each word appears where it will stay, and tags take no time. At a speed of 0, `shown` sets the count. */
export const Reveal: StoryObj<RevealArgs> = {
  args: { shown: 75, perSecond: 12 },
  argTypes: { shown: slider(0, 140), perSecond: slider(0, 60) },
  render: (args) => (
    <Panel
      title="The night merchant"
      style={{ autoSize: 'xy', padding: 12, layout: { type: 'list', direction: 'horizontal', gap: 16 } }}
    >
      <Slot index={6} style={{ size: [102, 102], gradient: { type: 'radial', stops: ['#54418f', COLORS.tile] } }} />
      <Speech {...args} />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    await Promise.all(['400', '700', 'italic 400'].map((font) => document.fonts.load(`${font} 17px Inter`)));
    const { root, getByName } = await getHud(canvasElement);
    root.update(0);
    const { rect } = getByName('Speech');
    const quads = new Set<number>();
    // One whole loop, wherever it has got to.
    for (let quarter = 0; quarter < 4; quarter++) {
      root.update(LOOP / 4 / (args.perSecond || 1));
      quads.add(root.stats.quads);
      await expect(getByName('Speech').rect).toEqual(rect);
    }
    await expect(quads.size > 1).toBe(args.perSecond > 0);
  },
};
