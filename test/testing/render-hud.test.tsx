import { renderHud } from 'hudframe/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

const bag = (
  <box name="Bag" style={{ size: [200, 100] }}>
    <text name="Slot">Axe</text>
    <text name="Slot">
      Magic <text name="Rare">Bow</text>
    </text>
  </box>
);

test('queries find elements by name and by their innermost text', () => {
  const hud = renderHud(bag);
  expect(hud.getAllByName('Slot').map((slot) => slot.textContent)).toEqual(['Axe', 'Magic Bow']);
  expect([hud.getByText('Magic Bow').name, hud.getByText(/Bow/).name]).toEqual(['Slot', 'Rare']);
  expect([hud.queryByText('Sword'), hud.queryAllByName((name) => name.length > 9)]).toEqual([null, []]);
});

test('a query that finds too few or too many says so, and shows the tree', () => {
  const hud = renderHud(bag);
  expect(() => hud.getByText(/Sword/)).toThrow('getByText: 0 elements match /Sword/ in\n<box name="Bag"> 0,0 200×100');
  expect(() => hud.queryByName('Slot')).toThrow('2 elements match "Slot"');
  expect(() => hud.getAllByName('Purse')).toThrow('[query-failed]');
});

test('debug prints the tree', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  renderHud(bag).debug();
  expect(log.mock.calls[0][0]).toContain('\n  <text name="Slot"> 0,0 200×100 "Axe"\n');
  log.mockRestore();
});

test('any call commits state that was set from outside', () => {
  let set = (_: number) => {};
  function Counter() {
    const [count, setCount] = useState(0);
    set = setCount;
    return <text>{count}</text>;
  }
  const hud = renderHud(<Counter />);
  set(3);
  hud.advance(0);
  expect(hud.root.element.textContent).toBe('3');
});
