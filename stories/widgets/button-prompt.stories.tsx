import type { Meta, StoryObj } from '@storybook/react-vite';
import { getHud } from 'hudframe/storybook';
import { ButtonPrompt } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

export default {
  title: 'Widgets/ButtonPrompt',
  component: ButtonPrompt,
  tags: ['autodocs'],
  args: { keys: ['e', 'GamepadX'], children: 'Open the chest', pad: 'xbox', onPress: fn() },
} satisfies Meta<typeof ButtonPrompt>;

/** Press a key, touch the screen or pick up a gamepad. */
export const Keyboard: StoryObj<typeof ButtonPrompt> = {
  render: (args) => (
    <box style={[CENTERED, { autoSize: 'xy', layout: { type: 'list', gap: 12 } }]}>
      <ButtonPrompt name="Open" {...args} />
      <ButtonPrompt pad={args.pad} keys={['MouseLeft', 'GamepadRT']}>
        Attack
      </ButtonPrompt>
      <ButtonPrompt pad={args.pad} keys={[' ', 'GamepadA']}>
        Jump
      </ButtonPrompt>
      <ButtonPrompt pad={args.pad} keys={['Shift', 'GamepadB']}>
        Dodge
      </ButtonPrompt>
      <ButtonPrompt pad={args.pad} keys={['ArrowRight', 'GamepadRight']}>
        Next weapon
      </ButtonPrompt>
    </box>
  ),
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    hud.gamepad.press('X');
    await expect(hud.queryByRole('img', { name: 'GamepadX' })).not.toBeNull();
    hud.key('e');
    await expect(hud.getByName('Open').textContent).toMatch(/^E/);
    await expect(args.onPress).toHaveBeenCalledTimes(2);
  },
};
