import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Compass } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';
import { CENTERED } from '../layout/parts.js';
import { MARKERS } from './terrain.js';

export default {
  title: 'Widgets/Compass',
  component: Compass,
  tags: ['autodocs'],
  args: { heading: 20, span: 180 },
  argTypes: { heading: slider(0, 360), span: slider(90, 360) },
} satisfies Meta<typeof Compass>;

export const Bearings: StoryObj<typeof Compass> = {
  render: (args) => (
    <Compass {...args} markers={MARKERS} formatDistance={(far) => `${Math.round(far)} m`} style={CENTERED} />
  ),
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    await expect(hud.getAllByRole('img').at(-1)!.textContent).toBe('152 m');
  },
};
