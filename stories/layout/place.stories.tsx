import type { Meta, StoryObj } from '@storybook/react-vite';
import { styleFromDesign, UDim2, type DesignModes } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { choice, slider } from './controls.js';
import { edgesOf } from './edges.js';
import { CENTERED, Chip, COLORS, Panel, Slot } from './parts.js';

export default { title: 'Layout/Place' } satisfies Meta;

/** The gold dot is `position`, and `anchor` says which point of the marker lies on it. */
export const Position: StoryObj<{ x: number; y: number; anchorX: number; anchorY: number }> = {
  args: { x: 0.7, y: 0.6, anchorX: 0.5, anchorY: 1 },
  argTypes: { x: slider(0, 1, 0.05), y: slider(0, 1, 0.05), anchorX: slider(0, 1, 0.1), anchorY: slider(0, 1, 0.1) },
  render: ({ x, y, anchorX, anchorY }) => (
    <Panel title="Treasure map" style={{ size: [440, 220] }}>
      <box style={{ position: UDim2.fromScale(x, 0), size: [1, '100%'], backgroundColor: COLORS.edge }} />
      <box style={{ position: UDim2.fromScale(0, y), size: ['100%', 1], backgroundColor: COLORS.edge }} />
      <Slot index={3} style={{ position: UDim2.fromScale(x, y), anchor: [anchorX, anchorY], size: [64, 64] }} />
      <box
        style={[
          CENTERED,
          { position: UDim2.fromScale(x, y), size: [10, 10], cornerRadius: 5, backgroundColor: COLORS.gold },
        ]}
      />
      <Chip style={{ position: [0, '100%'], anchor: [0, 1], autoSize: 'xy' }}>
        anchor [{anchorX}, {anchorY}]
      </Chip>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    const [panel, marker] = [getByName('Panel').rect, getByName('Slot').rect];
    await expect(marker.x + args.anchorX * 64).toBeCloseTo(panel.x + 12 + args.x * 416);
    await expect(marker.y + args.anchorY * 64).toBeCloseTo(panel.y + 12 + args.y * 196);
  },
};

/** Resize the panel: each part keeps its margins. With `once`, they stay where they first were. */
export const Align: StoryObj<{ width: number; height: number; margin: number; once: boolean }> = {
  args: { width: 440, height: 220, margin: 4, once: false },
  argTypes: { width: slider(300, 800), height: slider(160, 400), margin: slider(0, 40) },
  render: ({ width, height, margin, once }) => (
    <Panel title="Combat HUD" style={{ size: [width, height] }}>
      <Chip style={{ align: { left: margin, top: margin, once }, size: [130, 28], backgroundColor: COLORS.red }}>
        left, top
      </Chip>
      <Chip
        name="Gold"
        style={{ align: { right: margin, top: margin, once }, size: [130, 28], backgroundColor: COLORS.blue }}
      >
        right, top
      </Chip>
      <Slot index={0} style={{ align: { centerX: true, centerY: true, once }, size: [64, 64] }} />
      <Chip
        name="Experience"
        style={{
          align: { left: '10%', right: '10%', bottom: margin, once },
          size: [0, 28],
          backgroundColor: COLORS.green,
        }}
      >
        left 10%, right 10%, bottom
      </Chip>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const { getByName } = await getHud(canvasElement);
    const panel = edgesOf(getByName('Panel'));
    await expect(edgesOf(getByName('Gold')).right).toBeCloseTo(panel.right - 12 - args.margin);
    await expect(edgesOf(getByName('Slot')).centerX).toBeCloseTo(panel.centerX);
    await expect(getByName('Experience').rect.width).toBeCloseTo(0.8 * (args.width - 24));
  },
};

const DESIGN = [260, 130] as const;
const BUTTON = { x: 130, y: 74, width: 114, height: 40 };

/** The outlines are the mock-up: a button drawn in a parent of 260 by 130. The modes say how it follows another. */
export const FromDesign: StoryObj<Required<DesignModes> & { width: number; height: number }> = {
  args: { x: 'stretch', y: 'bottom', width: 440, height: 220 },
  argTypes: {
    x: choice('left', 'right', 'stretch', 'center', 'adaptive'),
    y: choice('top', 'bottom', 'stretch', 'center', 'adaptive'),
    width: slider(284, 800),
    height: slider(154, 400),
  },
  render: ({ x, y, width, height }) => (
    <Panel title="From a mock-up" style={{ size: [width, height] }}>
      <box style={{ size: DESIGN, cornerRadius: 6, stroke: { color: COLORS.edge } }}>
        <text
          style={[
            styleFromDesign(BUTTON, DESIGN),
            { cornerRadius: 6, stroke: { color: COLORS.edge }, textColor: COLORS.muted },
          ]}
        >
          As drawn
        </text>
      </box>
      <Chip name="Button" style={[styleFromDesign(BUTTON, DESIGN, { x, y }), { backgroundColor: COLORS.green }]}>
        Start quest
      </Chip>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { getByName } = await getHud(canvasElement);
    const [panel, button] = [edgesOf(getByName('Panel')), edgesOf(getByName('Button'))];
    await expect(button.x - panel.x).toBeCloseTo(12 + 130);
    await expect(panel.right - button.right).toBeCloseTo(12 + 16);
    await expect(panel.bottom - button.bottom).toBeCloseTo(12 + 16);
  },
};
