import { renderHud } from 'hudframe/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';

test('getByRole finds given and implied roles by their label or text, among what is shown', () => {
  const hud = renderHud(
    <box role="dialog" aria-label="Shop">
      <box name="Buy" onClick={() => {}} children={<text>Buy now</text>} />
      <box name="Sell" onClick={() => {}} aria-label="Sell" style={{ visible: false }} />
      <input name="Search" placeholder="Find" />
      <image name="Coin" aria-label="Gold" />
    </box>,
  );
  const found = [
    hud.getByRole('button', { name: /Buy/ }),
    hud.getByRole('button', { name: 'Sell', hidden: true }),
    hud.getByRole('textbox', { name: 'Find' }),
    hud.getByRole('img', { name: 'Gold' }),
  ];
  expect(found.map(({ name }) => name)).toEqual(['Buy', 'Sell', 'Search', 'Coin']);
  expect([hud.getAllByRole('button').length, hud.queryByRole('dialog', { name: 'Bag' })]).toEqual([1, null]);
  expect(() => hud.getByRole('slider')).toThrow('0 elements match "slider"');
});

test('a click goes to whatever covers the element', () => {
  const [below, above] = [vi.fn(), vi.fn()];
  const hud = renderHud(
    <>
      <box name="Below" onClick={below} />
      <box onClick={above} />
    </>,
  );
  hud.click(hud.getByName('Below'));
  expect([below.mock.calls.length, above.mock.calls.length]).toEqual([0, 1]);
});

test('a render that a click makes fail is thrown by that click', () => {
  function Bomb() {
    const [isLit, setLit] = useState(false);
    if (isLit) throw new Error('boom');
    return <box name="Fuse" onClick={() => setLit(true)} />;
  }
  const hud = renderHud(<Bomb />);
  expect(() => hud.click(hud.getByName('Fuse'))).toThrow('boom');
});

test('bad arguments are refused by name', () => {
  const hud = renderHud(<box name="Gone" />);
  const gone = hud.getByName('Gone');
  hud.rerender(null);
  expect(() => hud.click(gone)).toThrow('must be a mounted element; got "Gone"');
  expect(() => hud.pointer.down(NaN, 0)).toThrow('x must be');
  expect(() => hud.pointer.wheel(0, 0, 0, NaN)).toThrow('deltaY must be');
  expect(() => hud.key('')).toThrow('must be a key');
  expect(() => hud.gamepad.press('Z' as 'A')).toThrow('"Z"');
  expect(() => hud.gamepad.stick(0, NaN)).toThrow('gamepad.stick: y must be');
  expect(() => hud.gamepad.stick(0, 1, 'Right' as 'right')).toThrow('"Right"');
});
