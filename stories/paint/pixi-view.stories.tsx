import type { Meta, StoryObj } from '@storybook/react-vite';
import { PixiView, useFrame } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { Chip, COLORS, Panel, Row } from '../layout/parts.js';
import { Island } from './island.js';
import { SHELF } from './specimen.js';

export default { title: 'Paint/PixiView' } satisfies Meta;

const SIZE = 190;

/** It is the game's, and outlives any HUD that shows it. */
const island = new Island();

interface MinimapArgs {
  radius: number;
  zoom: number;
  speed: number;
}

function IslandMap({ radius, zoom, speed }: MinimapArgs) {
  useFrame((dt) => island.walk(dt * speed, SIZE, zoom));
  return (
    <box style={{ size: [SIZE, SIZE] }}>
      <PixiView
        container={island.view}
        style={{ cornerRadius: radius, backgroundColor: '#24528f', stroke: { color: COLORS.gold, thickness: 3 } }}
      />
      <Chip
        style={{
          position: ['50%', 0],
          anchor: [0.5, 0.5],
          size: [22, 22],
          padding: 0,
          cornerRadius: '50%',
          fontSize: 12,
          stroke: { color: COLORS.gold, thickness: 2 },
        }}
      >
        N
      </Chip>
    </box>
  );
}

/** The island is the game's own Pixi container. The HUD places it, clips it to the corners and draws over it. */
export const Minimap: StoryObj<MinimapArgs> = {
  args: { radius: 95, zoom: 1, speed: 20 },
  argTypes: { radius: slider(0, 95), zoom: slider(0.4, 3, 0.1), speed: slider(0, 100) },
  render: (args) => (
    <Panel title="Gull Island" style={[SHELF, { size: [480, 230] }]}>
      <IslandMap {...args} />
      <box style={{ size: [212, 0], autoSize: 'y', layout: { type: 'list', gap: 8 } }}>
        {['Old armoury', 'Watchtower', 'Herbalist', 'Gem mine'].map((label, i) => (
          <Row key={label} index={i} label={label} figure={`${40 + i * 85} m`} style={{ size: ['100%', 40] }} />
        ))}
      </box>
    </Panel>
  ),
  async play({ canvasElement }) {
    const { root } = await getHud(canvasElement);
    const [land] = island.view.children;
    const before = land.pivot.x;
    root.update(0.5);
    await expect(land.pivot.x).not.toBe(before);
    await expect(island.view.parent).not.toBeNull();
    await expect(root.stats.drawCalls).toBe(1);
  },
};
