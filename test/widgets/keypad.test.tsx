import { signal, type HudElement } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Chat, Keypad, Modal, TextField, type TextFieldProps } from 'hudframe/widgets';
import { describe, expect, test, vi } from 'vitest';

test('it spells with one shifted letter at a time, up to maxLength, and deletes whole characters', () => {
  const onSubmit = vi.fn();
  const hud = renderHud(<Keypad rows={['ab']} defaultValue="x👩‍🚀" maxLength={4} onSubmit={onSubmit} />);
  for (const name of ['Delete', 'Shift', 'A', 'Space', 'b', 'b', 'Done']) hud.click(hud.getByRole('button', { name }));
  expect(onSubmit.mock.calls).toEqual([['xA b']]);
});

test('its keys are not mirrored in a right-to-left HUD', () => {
  const hud = renderHud(<Keypad rows={['ab']} />, { dir: 'rtl' });
  expect(hud.getByText('a').rect.x).toBeLessThan(hud.getByText('b').rect.x);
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

describe("a field's keypad", () => {
  type Hud = ReturnType<typeof renderHud>;
  const press = (hud: Hud, buttons: string) => buttons.split(' ').forEach((name) => hud.gamepad.press(name as 'A'));
  const isOpen = (hud: Hud) => (hud.advance(1), hud.queryByRole('button', { name: 'Shift' }) !== null);

  function open(props: TextFieldProps, screen = {}) {
    const onClose = vi.fn();
    const hud = renderHud(
      <Modal title="Settings" onClose={onClose} children={<TextField label="Driver" {...props} />} />,
      screen,
    );
    const field = hud.getByRole('textbox');
    press(hud, 'A');
    return { hud, field, onClose };
  }

  test('opens on A, has shortcuts, and on Start submits and gives the focus back', () => {
    const [onChange, onSubmit] = [vi.fn(), vi.fn()];
    const { hud, field } = open({ defaultValue: 'Jo', onChange, onSubmit });
    press(hud, 'X Y Down LT A A Start');
    expect(onChange.mock.calls.flat()).toEqual(['J', 'J ', 'J Q', 'J Qq']);
    expect([onSubmit.mock.calls, field.value, isOpen(hud), field.isFocused]).toEqual([[['J Qq']], 'J Qq', false, true]);
  });

  test('stays when the mouse moves, and B closes it alone and keeps the text', () => {
    const onSubmit = vi.fn();
    const { hud, field, onClose } = open({ onSubmit });
    hud.pointer.move(20, 20);
    expect(isOpen(hud)).toBe(true);
    press(hud, 'A B');
    expect([isOpen(hud), field.value, field.isFocused]).toEqual([false, '1', true]);
    expect([onClose.mock.calls, onSubmit.mock.calls]).toEqual([[], []]);
  });

  test('keeps to maxLength, but lets a text that is too long be shortened', () => {
    const { hud, field } = open({ defaultValue: 'abcd', maxLength: 2 });
    const values = ['A', 'X', 'X', 'X', 'A', 'A'].map((button) => (press(hud, button), field.value));
    expect(values).toEqual(['abcd', 'abc', 'ab', 'a', 'a1', 'a1']);
  });

  test('shows the end of a text that is too long for it', () => {
    const text = open({ defaultValue: 'long '.repeat(40) }).hud.getByRole('status');
    const [{ x, width }, well] = [text.rect, text.parent!.parent!.rect];
    expect([x < well.x, x + width < well.x + well.width, x + width > well.x + well.width - 20]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test('hides a password', () => {
    const { hud } = open({ type: 'password', defaultValue: 'key' });
    expect(hud.getByRole('status').textContent).toBe('•••');
  });

  test.each<[TextFieldProps, string]>([
    [{ inputMode: 'numeric' }, '1234567890'],
    [{ keypad: ['аб', 'в'] }, 'абв'],
  ])('with %j has the keys %s', (props, keys) => {
    expect(open(props).hud.getByRole('button', { name: 'Shift' }).parent!.parent!.textContent).toBe(keys);
  });

  test('with keypad={false}, and from a keyboard, confirm submits', () => {
    const onSubmit = vi.fn();
    const { hud } = open({ keypad: false, onSubmit });
    expect([isOpen(hud), onSubmit.mock.calls.length]).toEqual([false, 1]);
    hud.rerender(<TextField autoFocus onSubmit={onSubmit} />);
    hud.key('Enter');
    expect([isOpen(hud), onSubmit.mock.calls.length]).toEqual([false, 2]);
  });

  test('closes when the field is disabled', () => {
    const disabled = signal(false);
    const { hud } = open({ disabled });
    expect(isOpen(hud)).toBe(true);
    disabled.value = true;
    expect(isOpen(hud)).toBe(false);
  });

  test('shows the text and every key at once on a phone at a large scale', () => {
    const { hud } = open({}, { width: 844, height: 390, uiScale: 1.25 });
    const entry = hud.getByRole('status').parent!;
    hud.advance(1);
    const isInSight = (element: HudElement) => {
      const { x, y, width, height } = element.rect;
      return [y + 1, y + height - 1].every((at) => hud.root.hitTest(x + width / 2, at) === element);
    };
    expect(['1', 'Space'].map((name) => isInSight(hud.getByRole('button', { name })))).toEqual([true, true]);
    const { y } = entry.rect;
    press(hud, 'Down Down Down Down');
    hud.advance(1);
    expect(entry.rect.y).toBe(y);
  });

  test('lets a gamepad chat', () => {
    const onSend = vi.fn();
    const hud = renderHud(<Chat messages={[]} hotkey="GamepadBack" keypad={['g']} onSend={onSend} />);
    press(hud, 'Back A A A Start');
    expect([onSend.mock.calls, isOpen(hud), hud.root.focused]).toEqual([[['gg']], false, null]);
  });
});
