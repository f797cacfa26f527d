import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { slider } from './controls.js';
import { itemAt } from './items.js';
import { CENTERED, Chip, COLORS, Panel, Row, Slot, upTo } from './parts.js';

export default { title: 'Layout/Size' } satisfies Meta;

/** Each slot asks for the whole of its outline, and one constraint has the last word. */
export const Constraints: StoryObj<{ height: number; maxHeight: number; aspectRatio: number; uiScale: number }> = {
  args: { height: 220, maxHeight: 60, aspectRatio: 0.75, uiScale: 0.6 },
  argTypes: {
    height: slider(100, 400),
    maxHeight: slider(20, 200),
    aspectRatio: slider(0.5, 3, 0.05),
    uiScale: slider(0.2, 1.2, 0.05),
  },
  render: ({ height, maxHeight, aspectRatio, uiScale }) => (
    <Panel title="Relics" style={{ size: [484, height], layout: { type: 'list', direction: 'horizontal', gap: 12 } }}>
      {Object.entries({
        maxSize: { maxSize: [Infinity, maxHeight] },
        aspectRatio: { aspectRatio },
        sizeBasis: { sizeBasis: 'xx' },
        uiScale: { uiScale },
      } as const).map(([name, constraint], index) => (
        <box key={name} style={{ size: [106, '100%'], padding: { bottom: 24 } }}>
          <box style={{ cornerRadius: 6, stroke: { color: COLORS.edge } }}>
            <Slot name={name} index={index} style={[CENTERED, { size: ['100%', '100%'] }, constraint]} />
          </box>
          <text style={{ position: [0, '100%'], size: ['100%', 30], textColor: COLORS.muted }}>{name}</text>
        </box>
      ))}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    const { width, height } = getByName('aspectRatio').rect;
    await expect(width / height).toBeCloseTo(args.aspectRatio);
    await expect(getByName('maxSize').rect.height).toBe(Math.min(args.maxHeight, args.height - 48));
    await expect(getByName('sizeBasis').rect.height).toBe(106);
    await expect(getByName('uiScale').rect.width).toBeCloseTo(106 * args.uiScale);
  },
};

/** The tooltip has no size of its own: it is as wide as its longest line, and as high as all of them. */
export const AutoSize: StoryObj<{ name: string; bonuses: number }> = {
  args: { name: 'Greatsword of the Last Ember', bonuses: 3 },
  argTypes: { bonuses: slider(0, 7) },
  render: ({ name, bonuses }) => (
    <Panel title="Tooltip" style={{ autoSize: 'xy', layout: { type: 'list', gap: 6, itemAlign: 'stretch' } }}>
      <Chip name="Name" style={{ fontSize: 18, backgroundColor: COLORS.blue }}>
        {name}
      </Chip>
      {upTo(bonuses).map((i) => (
        <Row key={i} index={i + 4} label={itemAt(i + 4).name} figure={`+${12 - i}`} style={{ minSize: [0, 36] }} />
      ))}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    const [panel, name] = [getByName('Panel').rect, getByName('Name').rect];
    await expect(panel.width).toBeCloseTo(name.width + 24);
    await expect(panel.height).toBeCloseTo(name.height + args.bonuses * 42 + 24);
  },
};
