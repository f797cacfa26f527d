import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Minimap } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { CENTERED } from '../layout/parts.js';
import { MAP, MARKERS } from './terrain.js';

export default {
  title: 'Widgets/Minimap',
  component: Minimap,
  tags: ['autodocs'],
  args: { center: { x: 0, z: 0 }, heading: 30, range: 50, rotates: false },
  argTypes: { heading: slider(0, 360), range: slider(10, 120) },
} satisfies Meta<typeof Minimap>;

export const Valley: StoryObj<typeof Minimap> = {
  render: (args) => (
    <Minimap name="Map" {...args} map={MAP} markers={MARKERS} style={[CENTERED, { size: [220, 220] }]} />
  ),
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    const { rect } = hud.getByName('Map');
    // The objective is far out of range, and stays on the map.
    const goal = hud.getAllByRole('img').at(-1)!.rect;
    await expect(goal.x).toBeGreaterThan(rect.x);
    await expect(goal.x + goal.width).toBeLessThan(rect.x + rect.width);
  },
};
