import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { ActionButton } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { middleOf } from '../middle-of.js';
import { finger } from './touch.js';

export default {
  title: 'Widgets/ActionButton',
  component: ActionButton,
  tags: ['autodocs'],
  args: { label: 'Jump', disabled: false, onPress: fn(), onRelease: fn() },
} satisfies Meta<typeof ActionButton>;

export const Cluster: StoryObj<typeof ActionButton> = {
  render: (args) => (
    <>
      <ActionButton name="Jump" {...args} style={{ align: { right: 32, bottom: 32 }, size: [84, 84] }} />
      <ActionButton icon={itemAt(0).icon} aria-label="Sword" style={{ align: { right: 136, bottom: 32 } }} />
      <ActionButton icon={itemAt(5).icon} aria-label="Ember" style={{ align: { right: 32, bottom: 136 } }} />
      <ActionButton
        icon={itemAt(1).icon}
        aria-label="Shield"
        disabled
        style={{ align: { right: 114, bottom: 114 }, size: [52, 52] }}
      />
    </>
  ),
  async play({ canvasElement, args }) {
    const { pointer, getByName } = await getHud(canvasElement);
    const { x, y } = middleOf(getByName('Jump'));
    pointer.down(x, y, finger(1));
    await expect(args.onPress).toHaveBeenCalledOnce();
    await expect(args.onRelease).not.toHaveBeenCalled();
    pointer.up(0, 0, finger(1));
    await expect(args.onRelease).toHaveBeenCalledOnce();
  },
};
