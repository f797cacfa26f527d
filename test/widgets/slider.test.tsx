import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Slider, type SliderProps } from 'hudframe/widgets';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';

/** The handle's centre goes from x = 9 to x = 109. */
function setUp(props: SliderProps = {}) {
  const [onChange, onChangeEnd, onRender] = [vi.fn(), vi.fn(), vi.fn()];
  const hud = renderHud(
    <Profiler id="" onRender={onRender}>
      <Slider style={{ size: [118, 0] }} {...{ onChange, onChangeEnd }} {...props} />
    </Profiler>,
  );
  return { hud, onRender, changes: () => onChange.mock.calls.flat(), ends: () => onChangeEnd.mock.calls.flat() };
}

test('a slider follows a drag beyond its ends, tells once of the release, and renders nothing', () => {
  const { hud, changes, ends, onRender } = setUp();
  hud.pointer.down(39, 15);
  hud.pointer.move(500, 300);
  hud.pointer.move(79, 300);
  hud.pointer.up();
  hud.pointer.move(20, 15);
  expect([changes(), ends()]).toEqual([[30, 100, 70], [70]]);
  expect(onRender).toHaveBeenCalledOnce();
  expect(hud.key('ArrowLeft')).toBe(false);
});

test('a second finger does not take a slider from the first', () => {
  const { hud, changes } = setUp();
  hud.pointer.down(39, 15, { pointerType: 'touch', pointerId: 1 });
  hud.pointer.down(99, 15, { pointerType: 'touch', pointerId: 2 });
  hud.pointer.up(99, 15, { pointerType: 'touch', pointerId: 2 });
  hud.pointer.move(49, 15, { pointerType: 'touch', pointerId: 1 });
  expect(changes()).toEqual([30, 40]);
});

test('keys and the d-pad move it by exact steps', () => {
  const { hud, changes, ends } = setUp({ autoFocus: true, max: 1, step: 0.1, defaultValue: 0.2 });
  hud.gamepad.press('Right');
  ['End', 'ArrowRight', 'PageDown', 'ArrowDown', 'Home'].forEach(hud.key);
  expect(changes()).toEqual([0.3, 1, 0.9, 0]);
  expect(ends()).toEqual(changes());
});

test('from right to left, it grows to the left', () => {
  const { hud, changes } = setUp({ dir: 'rtl' });
  hud.pointer.down(39, 15);
  hud.pointer.up();
  ['Tab', 'ArrowLeft'].forEach(hud.key);
  expect(changes()).toEqual([70, 71]);
});

test('it shows a signal within its range, and NaN as the least', () => {
  const value = signal(0);
  const { hud } = setUp({ label: 'Zoom', value, min: 10, format: (n) => `${n}%` });
  const shown = (n: number) => ((value.value = n), hud.getByRole('slider', { name: 'Zoom' }).textContent);
  expect([40, 900, NaN].map(shown)).toEqual(['Zoom40%', 'Zoom100%', 'Zoom10%']);
});

test.each([
  [{ min: NaN }, 'min must be a finite number; got NaN'],
  [{ min: 5, max: 1 }, 'max must be a number, 5 or more; got 1'],
  [{ step: -1 }, 'step must be a number, 0 or more; got -1'],
])('%j is refused', (props, message) => {
  expect(() => setUp(props)).toThrow(message);
});
