import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { RadialMenu } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { upTo } from '../layout/parts.js';

const options = upTo(7).map((value) => ({
  value,
  label: itemAt(value).name,
  icon: itemAt(value).icon,
  disabled: value === 4,
}));

export default {
  title: 'Widgets/RadialMenu',
  component: RadialMenu,
  tags: ['autodocs'],
  args: { options, onSelect: fn(), onClose: fn() },
} satisfies Meta<typeof RadialMenu>;

export const Items: StoryObj<typeof RadialMenu> = {
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.gamepad.stick(1, 0.2, 'right');
    hud.advance(0);
    hud.gamepad.stick(0, 0, 'right');
    hud.gamepad.press('A');
    await expect(args.onSelect).toHaveBeenLastCalledWith(2);
    hud.click(hud.getAllByRole('menuitem')[6]);
    await expect(args.onSelect).toHaveBeenLastCalledWith(6);
  },
};
