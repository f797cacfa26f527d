import type { Point, Root } from 'hudframe';
import { onTestFinished, vi } from 'vitest';
import { cdp } from 'vitest/browser';
// Gives `cdp()` its methods.
import type {} from '@vitest/browser-playwright';

/** A real mouse or finger. Points are in the canvas's pixels. */
export interface Pointer {
  down(point: Point): Promise<unknown>;
  move(point: Point): Promise<unknown>;
  up(point: Point): Promise<unknown>;
}

/** Chromium takes points of the top page, in which the test's iframe is moved and scaled to fit. */
function onPage(canvas: HTMLElement, { x, y }: Point) {
  const frame = window.frameElement!.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { left, top } = canvas.getBoundingClientRect();
  return { x: frame.left + (left + x) * scale, y: frame.top + (top + y) * scale };
}

export function mouseOn(canvas: HTMLElement): Pointer {
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', buttons: number) => (point: Point) =>
    cdp().send('Input.dispatchMouseEvent', { type, ...onPage(canvas, point), button: 'left', buttons, clickCount: 1 });
  return { down: send('mousePressed', 1), move: send('mouseMoved', 1), up: send('mouseReleased', 0) };
}

export function fingerOn(canvas: HTMLElement): Pointer & { cancel(): Promise<unknown> } {
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel', ...points: Point[]) =>
    cdp().send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point) => onPage(canvas, point)) });
  return {
    down: (point) => send('touchStart', point),
    move: (point) => send('touchMove', point),
    up: () => send('touchEnd'),
    cancel: () => send('touchCancel'),
  };
}

const KEY_CODES = { Enter: 13, Escape: 27, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, Delete: 46 };

export type Key = keyof typeof KEY_CODES;

/** Presses and releases real keys, one after another. */
export async function pressKeys(...keys: Key[]) {
  for (const key of keys) {
    for (const type of ['rawKeyDown', 'keyUp'] as const) {
      await cdp().send('Input.dispatchKeyEvent', { type, key, code: key, windowsVirtualKeyCode: KEY_CODES[key] });
    }
  }
}

/** Where the standard mapping has them. */
const BUTTONS = { A: 0, B: 1, Y: 3, Up: 12, Down: 13, Left: 14, Right: 15 };

export type Button = keyof typeof BUTTONS;

/** A simulated pad. Each press or push lasts a frame of `root`, and is followed by one at rest. */
export function plugInGamepad(root: Root) {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, touched: false, value: 0 }));
  const pad = { index: 0, connected: true, mapping: 'standard', buttons, axes: [0, 0, 0, 0] };
  const spy = vi.spyOn(navigator, 'getGamepads').mockReturnValue([pad as unknown as Gamepad, null]);
  onTestFinished(() => spy.mockRestore());
  dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }));
  return {
    press(...names: Button[]) {
      for (const name of names) {
        for (const pressed of [true, false]) {
          buttons[BUTTONS[name]] = { pressed, touched: pressed, value: Number(pressed) };
          root.update(1 / 60);
        }
      }
    },
    pushStick(x: number, y: number) {
      for (const reach of [1, 0]) {
        pad.axes = [x * reach, y * reach, 0, 0];
        root.update(1 / 60);
      }
    },
  };
}
