import { renderHud } from 'hudframe/testing';
import { Keypad, Modal, TextField } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

test('it spells with one shifted letter at a time, up to maxLength, and deletes whole characters', () => {
  const onSubmit = vi.fn();
  const hud = renderHud(<Keypad rows={['ab']} defaultValue="x👩‍🚀" maxLength={4} onSubmit={onSubmit} />);
  for (const name of ['Delete', 'Shift', 'A', 'Space', 'b', 'b', 'Done']) hud.click(hud.getByRole('button', { name }));
  expect(onSubmit.mock.calls).toEqual([['xA b']]);
});

test('rows that are not strings are refused', () => {
  expect(() => renderHud(<Keypad rows={'abc' as never} />)).toThrow(
    'Keypad: rows must be a list of strings; got "abc"',
  );
});

test('a labelled field is named by its label, and back from it closes its dialog', () => {
  const onClose = vi.fn();
  const hud = renderHud(<Modal title="Settings" open onClose={onClose} children={<TextField label="Driver" />} />);
  hud.getByRole('textbox', { name: 'Driver' }).focus();
  hud.gamepad.press('B');
  expect([onClose.mock.calls.length, hud.root.focused?.value, hud.getByText('Driver').rect.width > 0]).toEqual([
    1,
    '',
    true,
  ]);
});
