import { signal, useHotkey } from 'hudframe';
import { renderHud, type RenderedHud } from 'hudframe/testing';
import { Button, Modal, Slider } from 'hudframe/widgets';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';

function Game({ onSlot = () => {} }) {
  const [open, setOpen] = useState(false);
  useHotkey('1', onSlot);
  useHotkey('m', () => setOpen(!open), { whileTrapped: true });
  return (
    <>
      <Button name="Opener" onClick={() => setOpen(true)} />
      <Modal
        open={open}
        title="Quit?"
        onClose={() => setOpen(false)}
        actions={<Button name="Stay" onClick={() => {}} />}
      >
        Progress will be lost.
      </Modal>
    </>
  );
}

test.each<[string, (hud: RenderedHud) => unknown]>([
  ['Escape', (hud) => hud.key('Escape')],
  ['B', (hud) => hud.gamepad.press('B')],
  ['its hotkey', (hud) => hud.key('m')],
  ['its close button', (hud) => hud.click(hud.getByRole('button', { name: 'Close' }))],
  ['a click outside', (hud) => hud.click(hud.getByName('Opener'))],
])('in a paused game, %s closes a modal, which gives the focus back', (_, close) => {
  const hud = renderHud(
    <StrictMode>
      <Game />
    </StrictMode>,
  );
  hud.root.paused = true;
  ['Tab', 'Enter'].forEach(hud.key);
  hud.advance(1);
  expect(hud.root.focused?.name).toBe('Stay');
  hud.click(hud.getByText('Progress will be lost.'));
  hud.getByRole('dialog', { name: 'Quit?' });
  close(hud);
  expect(hud.root.focused?.name).toBe('Opener');
  hud.advance(1);
  expect(hud.queryByRole('dialog')).toBeNull();
});

test('it keeps Tab inside, and silences the game’s hotkeys', () => {
  const onSlot = vi.fn();
  const hud = renderHud(<Game onSlot={onSlot} />);
  ['m', '1', 'Tab', 'Tab'].forEach(hud.key);
  expect([hud.root.focused?.name, onSlot.mock.calls.length]).toEqual(['Stay', 0]);
  ['m', '1'].forEach(hud.key);
  expect(onSlot).toHaveBeenCalledOnce();
});

test('a drag that ends outside does not close it', () => {
  const onClose = vi.fn();
  const hud = renderHud(
    <Modal onClose={onClose}>
      <Slider />
    </Modal>,
  );
  const { x, y } = hud.getByRole('slider').rect;
  hud.pointer.down(x + 20, y + 10);
  hud.pointer.move(5, 5);
  hud.pointer.up();
  expect(onClose).not.toHaveBeenCalled();
});

test('with no onClose it has no close button, and still blocks the pointer', () => {
  const hud = renderHud(<Modal title="Saving" />);
  expect([hud.queryByRole('button'), hud.pointer.down(5, 5)]).toEqual([null, true]);
});

test('on a small screen its body scrolls, by keys too, and its actions stay in view', () => {
  const hud = renderHud(
    <Modal title="Terms" actions={<Button onClick={() => {}} />}>
      {'word '.repeat(400)}
    </Modal>,
    { width: 320, height: 240 },
  );
  expect(hud.getByRole('dialog').rect).toEqual({ x: 12, y: 12, width: 296, height: 216 });
  expect(hud.getByRole('button').rect.y).toBeCloseTo(174);
  ['ArrowUp', 'ArrowDown'].forEach(hud.key);
  expect(hud.root.focused?.scrollPosition.y).toBe(38);
});

test('the modal that is opened later is in front, wherever it stands', () => {
  const [open, onClick] = [signal(false), vi.fn()];
  const hud = renderHud(
    <>
      <Modal open={open}>
        <Button name="Later" onClick={onClick} />
      </Modal>
      <Modal>
        <Button onClick={() => {}} />
      </Modal>
    </>,
  );
  open.value = true;
  hud.advance(1);
  hud.click(hud.getByName('Later'));
  expect(onClick).toHaveBeenCalledOnce();
});
