import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { ButtonPrompt } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

test('shows the key of the device that was used last', () => {
  const prompt = (pad?: 'playstation') => <ButtonPrompt keys={['KeyE', 'f', 'GamepadLB']} pad={pad} children="Open" />;
  const hud = renderHud(prompt());
  const shown = () => hud.root.element.textContent;
  expect(shown()).toBe('EOpen');
  hud.gamepad.press('Y');
  expect(shown()).toBe('LBOpen');
  hud.rerender(prompt('playstation'));
  expect(shown()).toBe('L1Open');
  expect(hud.pointer.down(5, 5, { pointerType: 'touch' })).toBe(false);
  expect(hud.queryByRole('img', { name: 'Touch' })).not.toBeNull();
  expect(hud.key('e')).toBe(false);
  expect(shown()).toBe('EOpen');
});

test('with onPress, its keys and a tap work, until it is disabled', () => {
  const [onPress, disabled] = [vi.fn(), signal(false)];
  const hud = renderHud(<ButtonPrompt keys={['e', 'GamepadX']} {...{ onPress, disabled }} children="Open" />);
  hud.key('e');
  hud.gamepad.press('X');
  hud.click(hud.getByRole('button'), { pointerType: 'touch' });
  disabled.value = true;
  expect(hud.key('e')).toBe(false);
  expect(onPress).toHaveBeenCalledTimes(3);
});
