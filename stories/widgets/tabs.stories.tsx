import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Panel, Select, Slider, Tabs, Toggle } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Tabs',
  component: Tabs,
  tags: ['autodocs'],
  args: { options: ['Game', 'Sound', { value: 'Online', disabled: true }], onChange: fn() },
} satisfies Meta<typeof Tabs>;

export const Settings: StoryObj<typeof Tabs> = {
  render: (args) => (
    <Panel title="Settings" style={[CENTERED, { size: [330, 0] }]}>
      <Tabs {...args}>
        {(tab) =>
          tab === 'Game' ? (
            <Select label="Difficulty" options={['Easy', 'Normal', 'Hard']} defaultValue="Normal" />
          ) : (
            <>
              <Slider label="Music" defaultValue={60} />
              <Slider label="Effects" defaultValue={100} />
              <Toggle label="Show subtitles" defaultValue />
            </>
          )
        }
      </Tabs>
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.getByRole('combobox').focus();
    hud.gamepad.press('RB');
    await expect(args.onChange).toHaveBeenCalledWith('Sound');
    await expect(hud.getAllByRole('slider')).toHaveLength(2);
  },
};
