import fc from 'fast-check';
import { signal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Button, Modal, Tooltip } from 'hudframe/widgets';
import { expect, test, vi } from 'vitest';

function setUp(disabled = false) {
  const onClick = vi.fn();
  const hud = renderHud(
    <Tooltip label="Heals">
      <Button {...{ onClick, disabled }}>Drink</Button>
    </Tooltip>,
  );
  return { hud, onClick, showsAfter: (seconds: number) => (hud.advance(seconds), hud.queryByRole('tooltip') !== null) };
}

test('a tooltip shows after a while of hover, even in a pause, and goes with the pointer', () => {
  const { hud, showsAfter } = setUp();
  hud.root.paused = true;
  hud.pointer.move(10, 10);
  expect([showsAfter(0.3), showsAfter(0.2)]).toEqual([false, true]);
  hud.pointer.move(900, 10);
  expect(showsAfter(0)).toBe(false);
});

test('it shows for the focus of keys, until Escape', () => {
  const { hud, showsAfter } = setUp();
  hud.key('Tab');
  expect(showsAfter(0.5)).toBe(true);
  hud.key('Escape');
  expect(showsAfter(1)).toBe(false);
});

test.each([false, true])('a long press shows it and clicks nothing (disabled: %s)', (disabled) => {
  const { hud, onClick, showsAfter } = setUp(disabled);
  hud.pointer.down(10, 10, { pointerType: 'touch' });
  expect([showsAfter(0.45), showsAfter(0.1)]).toEqual([false, true]);
  hud.pointer.up(10, 10, { pointerType: 'touch' });
  expect([showsAfter(0), onClick.mock.calls]).toEqual([false, []]);
});

test('a tap and a slow click of the mouse still click', () => {
  const { hud, onClick, showsAfter } = setUp();
  hud.click(hud.getByRole('button'), { pointerType: 'touch' });
  hud.pointer.down(10, 10);
  expect(showsAfter(1)).toBe(false);
  hud.pointer.up();
  expect(onClick).toHaveBeenCalledTimes(2);
});

test('it stays in the safe area and off its child, wherever that moves', () => {
  const position = signal<[number, number]>([0, 0]);
  const hud = renderHud(null, { width: 360, height: 400, safeArea: { top: 30, left: 10, right: 0, bottom: 0 } });
  hud.key('Shift');
  const sides = fc.constantFrom('top', 'bottom', 'left', 'right');
  const property = fc.property(sides, fc.nat(320), fc.nat(360), (side, left, top) => {
    hud.rerender(
      <Tooltip side={side} delay={0} label={'A long line. '.repeat(6)} style={{ position, clip: true }}>
        <box autoFocus tabIndex={0} style={{ size: [40, 40] }} />
      </Tooltip>,
    );
    position.value = [left, top];
    hud.advance(0);
    const { x, y, width, height } = hud.getByRole('tooltip').rect;
    expect([x >= 10, y >= 30, x + width <= 360, y + height <= 400, width > 200]).not.toContain(false);
    expect(x >= left + 40 || x + width <= left || y >= top + 40 || y + height <= top).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('in a modal it lets the pointer through to what it covers', () => {
  const onClick = vi.fn();
  const hud = renderHud(
    <Modal>
      <Button name="Under" onClick={onClick} />
      <Tooltip label="Heals" delay={0}>
        <Button onClick={() => {}} />
      </Tooltip>
    </Modal>,
  );
  hud.key('Tab');
  const { x, y, width, height } = hud.getByRole('tooltip').rect;
  expect(hud.root.hitTest(x + width / 2, y + height / 2)?.name).toBe('Under');
});

test('an unknown side is refused', () => {
  expect(() => renderHud(<Tooltip side={'up' as never} />)).toThrow(/Tooltip: side .* got "up"/);
});
