import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Hotbar, Panel } from 'hudframe/widgets';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import { potions, sword } from './loot.js';

test('a number key or a click selects a slot and uses its item', () => {
  const [onSelect, onUse] = [vi.fn(), vi.fn()];
  const hud = renderHud(<Hotbar value={[sword, potions(2)]} capacity={10} onSelect={onSelect} onUse={onUse} />);
  hud.key('2');
  hud.key('0');
  hud.click(hud.getByRole('button', { name: 'Sword' }));
  expect(onSelect.mock.calls).toEqual([[1], [9], [0]]);
  expect(onUse.mock.calls).toEqual([
    [potions(2), 1],
    [sword, 0],
  ]);
});

test('the game keeps the keys that it has no use for, also after a click', () => {
  const hud = renderHud(<Hotbar value={[sword, null]} />);
  hud.click(hud.getAllByName('Slot')[0]);
  expect(['2', '3', 'Space'].map(hud.key)).toEqual([true, false, false]);
  hud.rerender(<Hotbar value={[sword, null]} hotkeys={false} />);
  expect(hud.key('2')).toBe(false);
});

test.each([
  ['ltr', [2, 0, 1]],
  ['rtl', [1, 0, 2]],
] as const)('in %s, shoulder buttons go round the way they point, and only the trigger uses', (dir, expected) => {
  const [onSelect, onUse] = [vi.fn(), vi.fn()];
  const hud = renderHud(<Hotbar value={[sword, sword, sword]} onSelect={onSelect} onUse={onUse} />, { dir });
  (['LB', 'RB', 'RB', 'RT'] as const).forEach(hud.gamepad.press);
  expect(onSelect.mock.calls.flat()).toEqual(expected);
  expect(onUse.mock.calls).toEqual([[sword, expected[2]]]);
});

test('a controlled selection stays where it is put', () => {
  const onSelect = vi.fn();
  const hud = renderHud(<Hotbar capacity={3} selected={-1} onSelect={onSelect} />);
  (['RB', 'RB', 'LB'] as const).forEach(hud.gamepad.press);
  expect(onSelect.mock.calls.flat()).toEqual([0, 0, 2]);
});

test('an item cannot be used until it has cooled down, and neither that nor selecting renders', () => {
  const [remaining, onUse, onRender] = [signal(3), vi.fn(), vi.fn()];
  const hud = renderHud(
    <Profiler id="bar" onRender={onRender}>
      <Hotbar value={[null, { ...sword, cooldown: { remaining, duration: 4 } }]} onUse={onUse} />
    </Profiler>,
  );
  onRender.mockClear();
  hud.key('2');
  expect(hud.getByName('Sweep').textContent).toBe('3');
  remaining.value = 0;
  hud.key('2');
  expect(onUse).toHaveBeenCalledTimes(1);
  expect(onRender).not.toHaveBeenCalled();
});

test.each([{ capacity: 3, disabled: true }, {}])('with %j, keys and pads do nothing', (props) => {
  const onSelect = vi.fn();
  const hud = renderHud(<Hotbar {...props} onSelect={onSelect} />);
  hud.key('2');
  hud.gamepad.press('RB');
  expect(onSelect).not.toHaveBeenCalled();
});

test.each([
  ['by itself', <Hotbar capacity={10} />],
  [
    'in a panel as wide as the screen',
    <Panel style={{ size: ['100%', 0], autoSize: 'y' }}>
      <Hotbar capacity={10} />
    </Panel>,
  ],
])('%s, ten slots shrink to one row on a phone, and no further than they must', (_, jsx) => {
  const hud = renderHud(jsx);
  const rects = () => hud.getAllByName('Slot').map(({ rect }) => rect);
  expect(rects()[9]).toMatchObject({ width: expect.closeTo(52), height: expect.closeTo(52) });
  hud.resize(360, 640);
  const { x, y, width, height } = rects()[9];
  expect(x + width).toBeLessThanOrEqual(360);
  expect(y).toBe(rects()[0].y);
  expect(height).toBeGreaterThan(26);
  expect(Math.abs(width - height)).toBeLessThan(2);
});
