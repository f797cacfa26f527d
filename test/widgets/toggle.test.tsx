import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Toggle } from 'hudframe/widgets';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';

test('a toggle is turned by a click, a key and a gamepad, and renders nothing for that', () => {
  const [onChange, onRender] = [vi.fn(), vi.fn()];
  const hud = renderHud(
    <Profiler id="" onRender={onRender}>
      <Toggle label="Music" onChange={onChange} />
    </Profiler>,
  );
  hud.click(hud.getByRole('switch', { name: 'Music' }));
  ['Tab', 'Space'].forEach(hud.key);
  hud.gamepad.press('A');
  expect(onChange.mock.calls.flat()).toEqual([true, false, true]);
  expect(onRender).toHaveBeenCalledOnce();
});

test('a controlled toggle stays as it is told, and a disabled one says nothing', () => {
  const [onChange, disabled] = [vi.fn(), signal(false)];
  const hud = renderHud(<Toggle value disabled={disabled} onChange={onChange} />);
  const click = () => hud.click(hud.getByRole('switch'));
  click();
  click();
  disabled.value = true;
  click();
  expect(onChange.mock.calls.flat()).toEqual([false, false]);
});

test.each([
  ['ltr', 18],
  ['rtl', -18],
] as const)('in %s, the handle moves %d pixels to turn on', (dir, distance) => {
  const value = signal(false);
  const hud = renderHud(<Toggle dir={dir} value={value} />);
  const handle = hud.getByRole('switch').children[0].children[1];
  const before = handle.rect.x;
  value.value = true;
  hud.advance(1);
  expect(handle.rect.x - before).toBe(distance);
});
