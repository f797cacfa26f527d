import type { Meta, StoryObj } from '@storybook/react-vite';
import { useSignal } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { Keypad, Panel, TextField, type KeypadProps } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

function NameEntry(args: KeypadProps) {
  const name = useSignal('');
  const held = { value: name, onChange: (text: string) => (name.value = text), maxLength: args.maxLength };
  return (
    <Panel style={[CENTERED, { size: ['94%', 0], maxSize: [440, Infinity] }]}>
      <TextField label="Name" {...held} />
      <Keypad {...args} {...held} />
    </Panel>
  );
}

export default {
  title: 'Widgets/Keypad',
  component: Keypad,
  tags: ['autodocs'],
  args: { maxLength: 12, onSubmit: fn() },
} satisfies Meta<typeof Keypad>;

export const Name: StoryObj<typeof Keypad> = {
  render: (args) => <NameEntry {...args} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    const keys = hud.getAllByRole('button');
    hud.click(keys.at(-4)!);
    hud.getByText('A').parent!.focus();
    for (const button of ['A', 'Right', 'A', 'Right', 'Right', 'Right', 'Right', 'A'] as const)
      hud.gamepad.press(button);
    hud.click(keys.at(-1)!);
    await expect(args.onSubmit).toHaveBeenCalledWith('Ash');
  },
};
