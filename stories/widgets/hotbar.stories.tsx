import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Hotbar } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';
import { ember, emeralds, potions, shield, spark, sword } from './loot.js';

const cooling = { ...ember, cooldown: { remaining: 3, duration: 5 } };

export default {
  title: 'Widgets/Hotbar',
  component: Hotbar,
  tags: ['autodocs'],
  args: {
    label: 'Hotbar',
    defaultValue: [sword, shield, potions(7), cooling, spark, null, emeralds(128)],
    capacity: 9,
    disabled: false,
    onSelect: fn(),
    onUse: fn(),
  },
} satisfies Meta<typeof Hotbar>;

export const Belt: StoryObj<typeof Hotbar> = {
  render: (args) => <Hotbar {...args} style={CENTERED} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.key('4');
    hud.key('3');
    await expect(args.onSelect).toHaveBeenCalledTimes(2);
    await expect(args.onUse).toHaveBeenCalledTimes(1);
    await expect(args.onUse).toHaveBeenCalledWith(potions(7), 2);
  },
};
