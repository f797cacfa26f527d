import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Panel, Toggle } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Toggle',
  component: Toggle,
  tags: ['autodocs'],
  args: { label: 'Show subtitles', disabled: false, onChange: fn() },
} satisfies Meta<typeof Toggle>;

export const Settings: StoryObj<typeof Toggle> = {
  render: (args) => (
    <Panel title="Settings" style={[CENTERED, { size: [300, 0] }]}>
      <Toggle name="First" {...args} />
      <Toggle label="Invert the camera" />
      <Toggle label="Vibration" defaultValue disabled />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.click(hud.getByName('First'));
    await expect(args.onChange).toHaveBeenCalledTimes(args.disabled ? 0 : 1);
  },
};
