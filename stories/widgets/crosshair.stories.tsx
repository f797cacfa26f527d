import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { signal } from 'hudframe';
import { Crosshair } from 'hudframe/widgets';
import { expect } from 'storybook/test';
import { slider } from '../layout/controls.js';

export default {
  title: 'Widgets/Crosshair',
  component: Crosshair,
  tags: ['autodocs'],
  args: { spread: 8, color: '#ffffff' },
  argTypes: { spread: slider(0, 40) },
} satisfies Meta<typeof Crosshair>;

const hits = signal(0);

/** Click to score a hit. */
export const Shapes: StoryObj<typeof Crosshair> = {
  render: (args) => (
    <box name="Target" onPointerDown={() => hits.value++}>
      {(['cross', 'ring', 'dot'] as const).map((shape, i) => (
        <Crosshair key={shape} shape={shape} {...args} hits={hits} style={{ position: [`${25 + i * 25}%`, '40%'] }} />
      ))}
    </box>
  ),
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('Target'));
    hud.advance(0.05);
    await expect(hud.root.stats.animations).toBe(3);
  },
};
