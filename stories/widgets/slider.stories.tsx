import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Panel, Slider } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/Slider',
  component: Slider,
  tags: ['autodocs'],
  args: { label: 'Music', min: 0, max: 100, step: 5, defaultValue: 80, onChange: fn() },
} satisfies Meta<typeof Slider>;

export const Volume: StoryObj<typeof Slider> = {
  render: (args) => (
    <Panel title="Sound" style={[CENTERED, { size: [300, 0] }]}>
      <Slider name="First" {...args} />
      <Slider label="Effects" max={1} step={0.05} defaultValue={0.85} format={(n) => `${Math.round(n * 100)}%`} />
      <Slider label="Voice chat" disabled />
    </Panel>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.getByName('First').focus();
    hud.key('Home');
    await expect(args.onChange).toHaveBeenLastCalledWith(args.min);
    ['PageUp', 'PageUp', 'PageUp'].forEach((key) => hud.key(key));
  },
};
