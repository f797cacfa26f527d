import type { Meta, StoryObj } from '@storybook/react-vite';
import { useComputed, useSignal } from 'hudframe';
import { getHud } from 'hudframe/storybook';
import { Keypad, Panel, TextField, type KeypadProps } from 'hudframe/widgets';
import { expect, fn } from 'storybook/test';
import { CENTERED } from '../layout/parts.js';

function InitialsEntry(args: KeypadProps) {
  const initials = useSignal('');
  const shown = useComputed(() => initials.value.padEnd(args.maxLength ?? 0, '_'));
  return (
    <Panel title="High score" style={[CENTERED, { size: ['94%', 0], maxSize: [440, Infinity] }]}>
      <text localize={false} style={{ fontSize: 40, letterSpacing: 12 }}>
        {shown}
      </text>
      <Keypad {...args} value={initials} onChange={(text) => (initials.value = text)} />
    </Panel>
  );
}

export default {
  title: 'Widgets/Keypad',
  component: Keypad,
  tags: ['autodocs'],
  args: { onSubmit: fn() },
} satisfies Meta<typeof Keypad>;

export const Initials: StoryObj<typeof Keypad> = {
  args: { rows: ['ABCDEFGHI', 'JKLMNOPQR', 'STUVWXYZ-'], maxLength: 3 },
  render: (args) => <InitialsEntry {...args} />,
  async play({ canvasElement, args }) {
    const hud = await getHud(canvasElement);
    for (const name of 'ACE') hud.click(hud.getByRole('button', { name }));
    hud.click(hud.getAllByRole('button').at(-1)!);
    await expect(args.onSubmit).toHaveBeenCalledWith('ACE');
  },
};

/** A gamepad's A on a `<TextField>` opens it. */
export const OfAField: StoryObj<typeof Keypad> = {
  render: ({ onSubmit }) => <TextField label="Name" maxLength={24} onSubmit={onSubmit} style={CENTERED} />,
  async play({ canvasElement }) {
    const hud = await getHud(canvasElement);
    const field = hud.getByRole('textbox');
    field.focus();
    for (const button of [
      'A',
      'Down',
      'Down',
      'LT',
      'A',
      'Right',
      'A',
      'Right',
      'Right',
      'Right',
      'Right',
      'A',
      'Y',
    ] as const)
      hud.gamepad.press(button);
    hud.advance(0.5);
    await expect(field.value).toBe('Ash ');
  },
};
