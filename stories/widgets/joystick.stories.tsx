import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { Joystick } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { itemAt } from '../layout/items.js';
import { middleOf } from '../middle-of.js';
import { finger } from './touch.js';

export default {
  title: 'Widgets/Joystick',
  component: Joystick,
  tags: ['autodocs'],
  args: { radius: 56, deadZone: 0.15, floating: false, onMove: fn(), onFire: fn() },
} satisfies Meta<typeof Joystick>;

/** One thumb steers while the other aims, and fires by letting go. */
export const TwinSticks: StoryObj<typeof Joystick> = {
  render: ({ onMove, onFire, ...args }) => (
    <>
      <Joystick name="Move" {...args} stick="left" onMove={onMove} style={{ align: { left: 20, bottom: 20 } }} />
      <Joystick
        name="Aim"
        {...args}
        icon={itemAt(0).icon}
        onFire={onFire}
        style={{ align: { right: 20, bottom: 20 } }}
      />
    </>
  ),
  async play({ canvasElement, args }) {
    const { pointer, getByName } = await getHud(canvasElement);
    const [move, aim] = [middleOf(getByName('Move')), middleOf(getByName('Aim'))];
    pointer.down(move.x, move.y, finger(1));
    pointer.down(aim.x, aim.y, finger(2));
    pointer.move(move.x + 200, move.y, finger(1));
    pointer.move(aim.x, aim.y - 40, finger(2));
    pointer.up(aim.x, aim.y - 40, finger(2));
    await expect(args.onMove).toHaveBeenLastCalledWith({ x: 1, y: 0 });
    await expect(args.onFire).toHaveBeenLastCalledWith({ x: 0, y: -1 });
    pointer.cancel();
  },
};
