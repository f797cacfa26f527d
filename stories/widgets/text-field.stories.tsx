import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Panel, TextField } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/TextField',
  component: TextField,
  tags: ['autodocs'],
  args: { placeholder: 'Guild name', maxLength: 24, onSubmit: fn() },
} satisfies Meta<typeof TextField>;

export const Guild: StoryObj<typeof TextField> = {
  render: (args) => (
    <Panel title="Found a guild" style={[CENTERED, { size: [300, 0] }]}>
      <TextField name="Name" {...args} />
      <TextField type="password" placeholder="Password" defaultValue="abc" invalid />
      <TextField multiline placeholder="What does your guild stand for?" />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('Name'));
    hud.type('Night Owls');
    hud.key('Enter');
    await expect(args.onSubmit).toHaveBeenCalledWith('Night Owls');
  },
};
