import { signal } from 'hudframe';
import { ActionButton, CameraPad, Joystick, type JoystickProps } from 'hudframe/widgets';
import { describe, expect, test, vi } from 'vitest';
import { renderCounted } from './counted.js';

const finger = (pointerId: number) => ({ pointerId, pointerType: 'touch' }) as const;
const near = (x: number, y: number) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

/** Its centre is at 100, 100. */
function stick(props: JoystickProps = {}) {
  const [onMove, onFire] = [vi.fn(), vi.fn()];
  const hud = renderCounted(
    <Joystick radius={50} deadZone={0.2} style={{ size: [200, 200] }} {...{ onMove, onFire }} {...props} />,
  );
  return { ...hud, onMove, onFire };
}

describe('Joystick', () => {
  test('gives a push from 0 at the dead zone to 1 at the rim, and 0 on release, with no render', () => {
    const { pointer, onMove, commits } = stick();
    pointer.down(105, 100, finger(1));
    pointer.move(130, 100, finger(1));
    pointer.move(100, 900, finger(1));
    pointer.up(100, 900, finger(1));
    expect(onMove.mock.calls.flat()).toEqual([near(0.5, 0), near(0, 1), { x: 0, y: 0 }]);
    expect(commits()).toBe(0);
  });

  test('keeps to its first finger', () => {
    const { pointer, onMove } = stick();
    pointer.down(150, 100, finger(1));
    pointer.down(50, 100, finger(2));
    pointer.move(40, 100, finger(2));
    pointer.up(40, 100, finger(2));
    expect(onMove.mock.calls.flat()).toEqual([near(1, 0)]);
  });

  test('floating, it starts from wherever the thumb lands', () => {
    const { pointer, onMove } = stick({ floating: true });
    pointer.down(20, 180, finger(1));
    pointer.move(20, 130, finger(1));
    expect(onMove.mock.calls.flat()).toEqual([near(0, -1)]);
  });

  test.each(['cancelled', 'unmounted'])('stops, and does not fire, when it is %s', (how) => {
    const { pointer, onMove, onFire, rerender } = stick();
    pointer.down(150, 100, finger(1));
    if (how === 'cancelled') pointer.cancel();
    else rerender(null);
    expect(onMove).toHaveBeenLastCalledWith({ x: 0, y: 0 });
    expect(onFire).not.toHaveBeenCalled();
  });

  test('fires where it was aimed, with null for a tap, and not after a return to the middle', () => {
    const { pointer, onFire } = stick();
    for (const path of [[130], [], [150, 100]]) {
      pointer.down(100, 100, finger(1));
      for (const x of path) pointer.move(x, 100, finger(1));
      pointer.up(undefined, undefined, finger(1));
    }
    expect(onFire.mock.calls.flat()).toEqual([near(1, 0), null]);
  });

  test("with an interval, fires while a thumb or a pad's stick pushes it", () => {
    const { gamepad, advance, onFire, onMove } = stick({ fireInterval: 0.25, stick: 'right' });
    gamepad.stick(1, 0);
    advance(1);
    gamepad.stick(0, -1, 'right');
    for (let i = 0; i < 12; i++) advance(0.05);
    gamepad.stick(0.05, 0, 'right');
    advance(1);
    expect(onFire.mock.calls.flat()).toEqual(Array(3).fill(near(0, -1)));
    expect(onMove.mock.calls.flat()).toEqual([near(0, -1), { x: 0, y: 0 }]);
  });

  test('names a bad radius', () =>
    expect(() => stick({ radius: 0 })).toThrow('Joystick: radius must be a number above 0; got 0'));
});

describe('ActionButton', () => {
  test('is pressed at once and released once, by a thumb or by confirm, unless it is disabled', () => {
    const log: string[] = [];
    const disabled = signal(false);
    const hud = renderCounted(
      <ActionButton
        label="Jump"
        disabled={disabled}
        onPress={() => log.push('press')}
        onRelease={() => log.push('release')}
      />,
    );
    const button = hud.getByRole('button', { name: 'Jump' });
    hud.pointer.down(30, 30, finger(1));
    expect(log).toEqual(['press']);
    hud.pointer.up(30, 30, finger(1));
    button.focus();
    hud.gamepad.press('A');
    disabled.value = true;
    hud.click(button);
    expect([log.join(' '), hud.commits()]).toEqual(['press release press release', 0]);
  });
});

describe('CameraPad', () => {
  function pad() {
    const [onLook, onZoom, onMove] = [vi.fn(), vi.fn(), vi.fn()];
    const hud = renderCounted(
      <>
        <CameraPad onLook={onLook} onZoom={onZoom} stick="right" />
        <Joystick radius={40} onMove={onMove} />
      </>,
    );
    return { ...hud, onLook, onZoom, onMove };
  }

  test('looks with one thumb while the other steers', () => {
    const { pointer, onLook, onZoom, onMove } = pad();
    pointer.down(50, 50, finger(1));
    pointer.down(600, 300, finger(2));
    pointer.move(90, 50, finger(1));
    pointer.move(610, 295, finger(2));
    pointer.move(630, 295, finger(2));
    expect(onLook.mock.calls.flat()).toEqual([near(10, -5), near(20, 0)]);
    expect([onMove.mock.calls.flat(), onZoom.mock.calls]).toEqual([[near(1, 0)], []]);
  });

  test('zooms by a pinch or the wheel, looks again with the finger that is left, and follows a stick', () => {
    const { pointer, gamepad, advance, onLook, onZoom } = pad();
    pointer.down(500, 300, finger(1));
    pointer.down(600, 300, finger(2));
    pointer.move(700, 300, finger(2));
    pointer.up(500, 300, finger(1));
    pointer.move(701, 300, finger(2));
    pointer.wheel(600, 300, 0, 500);
    gamepad.stick(0, 0.5, 'right');
    advance(0.1);
    expect(onZoom.mock.calls.flat()).toEqual([2, 0.5]);
    expect(onLook.mock.calls.flat()).toEqual([near(1, 0), near(0, 30)]);
  });
});
