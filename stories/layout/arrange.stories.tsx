import type { Meta, StoryObj } from '@storybook/react-vite';
import type { Layout } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { choice, direction, distribution, slider } from './controls.js';
import { edgesOf } from './edges.js';
import { itemAt } from './items.js';
import { Badge, Chip, COLORS, Panel, Row, Slot, TILE, upTo } from './parts.js';

export default { title: 'Layout/Arrange' } satisfies Meta;

type Options<Type> = Omit<Extract<Layout, { type: Type }>, 'type'>;

export const List: StoryObj<Options<'list'> & { count: number }> = {
  args: {
    count: 11,
    direction: 'horizontal',
    gap: 8,
    wrap: true,
    alignX: 'center',
    alignY: 'center',
    itemAlign: 'end',
  },
  argTypes: {
    count: slider(1, 20),
    direction,
    gap: slider(0, 24),
    alignX: distribution,
    alignY: distribution,
    itemAlign: choice('start', 'center', 'end', 'stretch'),
  },
  render: ({ count, ...options }) => (
    <Panel title="Abilities" style={{ size: [440, 220], layout: { type: 'list', ...options } }}>
      {upTo(count).map((i) => (
        <Slot key={i} index={i} style={i % 3 === 0 && { size: [72, 72] }}>
          <Badge>{i + 1}</Badge>
        </Slot>
      ))}
    </Panel>
  ),
  async play({ canvasElement }) {
    const { getByName, getAllByName } = await getHud(canvasElement);
    const slots = getAllByName('Slot').map(edgesOf);
    await expect(slots[1].x - slots[0].right).toBeCloseTo(8);
    await expect(slots[1].bottom).toBeCloseTo(slots[0].bottom);
    await expect(slots[6].y - slots[0].bottom).toBeCloseTo(8);
    await expect((slots[6].x + slots[10].right) / 2).toBeCloseTo(edgesOf(getByName('Panel')).centerX);
  },
};

/** Both bars start 100 pixels wide, and share what the slots leave. */
export const Flex: StoryObj<{ width: number; healthGrow: number; manaGrow: number }> = {
  args: { width: 500, healthGrow: 3, manaGrow: 1 },
  argTypes: { width: slider(260, 800), healthGrow: slider(0, 5), manaGrow: slider(0, 5) },
  render: ({ width, healthGrow, manaGrow }) => (
    <Panel
      title="Status bar"
      style={{ size: [width, 72], layout: { type: 'list', direction: 'horizontal', gap: 8, alignY: 'center' } }}
    >
      <Slot index={2} />
      <Chip
        name="Health"
        style={{ size: [100, 32], flex: { grow: healthGrow, shrink: 1 }, backgroundColor: COLORS.red }}
      >
        grow {healthGrow}
      </Chip>
      <Chip name="Mana" style={{ size: [100, 32], flex: { grow: manaGrow, shrink: 1 }, backgroundColor: COLORS.blue }}>
        grow {manaGrow}
      </Chip>
      <Slot index={6} />
    </Panel>
  ),
  async play({ canvasElement }) {
    const { getByName } = await getHud(canvasElement);
    // 156 pixels are spare.
    await expect(getByName('Health').rect.width).toBeCloseTo(100 + 117);
    await expect(getByName('Mana').rect.width).toBeCloseTo(100 + 39);
  },
};

export const Grid: StoryObj<Options<'grid'> & { count: number; cell: number }> = {
  args: {
    count: 18,
    cell: 52,
    gap: 8,
    direction: 'horizontal',
    maxCells: 0,
    startCorner: 'topLeft',
    alignX: 'center',
    alignY: 'center',
  },
  argTypes: {
    count: slider(1, 40),
    cell: slider(32, 96),
    gap: slider(0, 24),
    direction,
    maxCells: slider(0, 10),
    startCorner: choice('topLeft', 'topRight', 'bottomLeft', 'bottomRight'),
    alignX: distribution,
    alignY: distribution,
  },
  render: ({ count, cell, ...options }) => (
    <Panel title="Backpack" style={{ size: [450, 210], layout: { type: 'grid', cellSize: [cell, cell], ...options } }}>
      {upTo(count).map((i) => (
        <Slot key={i} index={i + Math.floor(i / 7) * 3}>
          <Badge>{i + 1}</Badge>
        </Slot>
      ))}
    </Panel>
  ),
  async play({ canvasElement }) {
    const slots = (await getHud(canvasElement)).getAllByName('Slot');
    const first = slots[0].rect;
    await expect(slots[14].rect).toEqual({ x: first.x, y: first.y + 120, width: 52, height: 52 });
  },
};

const SCORES = [
  ['Player', 'Wins', 'Assists', 'Score'],
  ['Ash', 14, 6, '12,400'],
  ['Bramble', 11, 9, '9,850'],
  ['Cinder', 7, 12, '7,025'],
];

/** Type a longer name, and its whole column widens. */
export const Table: StoryObj<Options<'table'> & { you: string }> = {
  args: { you: 'Dame Marigold', gap: 4, major: 'row', fillColumns: true, fillRows: true },
  argTypes: { gap: slider(0, 16), major: choice('row', 'column') },
  render: ({ you, ...options }) => (
    <Panel title="Scoreboard" style={{ size: [480, 220], layout: { type: 'table', ...options } }}>
      {[...SCORES, [you, 3, 2, '980']].map((cells, row) => (
        <box key={row}>
          {cells.map((cell, column) => (
            <Chip
              key={column}
              style={[
                row === 0 && { backgroundOpacity: 0, textColor: COLORS.muted },
                row === 4 && { backgroundColor: COLORS.blue },
              ]}
            >
              {cell}
            </Chip>
          ))}
        </box>
      ))}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName, getByText } = await getHud(canvasElement);
    await expect(getByText('Ash').rect.width).toBe(getByText(args.you).rect.width);
    await expect(edgesOf(getByText('980')).right).toBeCloseTo(edgesOf(getByName('Panel')).right - 12);
  },
};

/** The pages' parent is as wide as one card, and a wider box clips them, so the neighbours peek in. */
export const Page: StoryObj<Options<'page'>> = {
  args: { page: 0, gap: 16, circular: true, direction: 'horizontal' },
  argTypes: { page: slider(0, 5, 0.05), gap: slider(0, 60), direction },
  render: (options) => (
    <Panel title="Choose a gift" style={{ size: [440, 220] }}>
      <box style={{ clip: true }}>
        <box
          name="Pages"
          style={{ align: { centerX: true }, size: [180, '100%'], layout: { type: 'page', ...options } }}
        >
          {upTo(5).map((i) => (
            <box key={i} name="Card" style={[TILE, { layout: { type: 'list', alignX: 'center', alignY: 'center' } }]}>
              <Slot index={i} style={{ size: [120, 120] }} />
              <text style={{ fontSize: 18 }}>{itemAt(i).name}</text>
            </box>
          ))}
        </box>
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { getByName, getAllByName } = await getHud(canvasElement);
    const offsets = getAllByName('Card').map((card) => card.rect.x - getByName('Pages').rect.x);
    await expect(offsets).toEqual([0, 196, 392, -392, -196]);
  },
};

export const RightToLeft: StoryObj<{ dir: 'ltr' | 'rtl' }> = {
  args: { dir: 'rtl' },
  argTypes: { dir: choice('ltr', 'rtl') },
  render: ({ dir }) => (
    <Panel title="Merchant" dir={dir} style={{ size: [400, 0], autoSize: 'y', layout: { type: 'list', gap: 8 } }}>
      <box style={{ layout: { type: 'grid', cellSize: [48, 48], gap: 8 } }}>
        {upTo(5).map((i) => (
          <Slot key={i} index={i}>
            <Badge>{i + 1}</Badge>
          </Slot>
        ))}
      </box>
      {upTo(3).map((i) => (
        <Row key={i} index={i} label={itemAt(i).name} figure={`${120 - i * 45}`} style={{ size: ['100%', 36] }} />
      ))}
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getAllByName } = await getHud(canvasElement);
    const [first, second] = getAllByName('Slot');
    await expect(second.rect.x - first.rect.x).toBe(args.dir === 'rtl' ? -56 : 56);
    await expect(getAllByName('Icon')[0].rect.x > getAllByName('Figure')[0].rect.x).toBe(args.dir === 'rtl');
  },
};
