import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Panel, Select } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Select',
  component: Select,
  tags: ['autodocs'],
  args: {
    label: 'Difficulty',
    options: ['Easy', 'Normal', 'Hard', { value: 'Nightmare', disabled: true }],
    defaultValue: 'Easy',
    onChange: fn(),
  },
} satisfies Meta<typeof Select>;

/** The panel clips, and the list is not cut off by it. */
export const Difficulty: StoryObj<typeof Select> = {
  render: (args) => (
    <Panel title="Settings" style={{ ...CENTERED, position: ['50%', 90], size: [300, 0], clip: true }}>
      <Select {...args} />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByRole('combobox'));
    hud.click(hud.getAllByRole('option')[1]);
    await expect(args.onChange).toHaveBeenCalledWith('Normal');
    hud.click(hud.getByRole('combobox'));
    hud.key('ArrowDown');
  },
};
