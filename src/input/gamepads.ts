import { signal, type Signal } from '@preact/signals-core';
import { ORIGIN } from '../core/lengths.js';
import type { Point } from '../core/vec.js';
import type { KeyInput } from './hotkeys.js';

/** As much of the Gamepad API as is read. */
export interface GamepadState {
  readonly buttons: readonly { readonly pressed: boolean }[];
  readonly axes: readonly number[];
}

export const NO_PADS: readonly GamepadState[] = [];

/** The standard mapping, by index. */
// prettier-ignore
export const BUTTONS = [
  'A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'Back', 'Start', 'LS', 'RS', 'Up', 'Down', 'Left', 'Right', 'Home',
] as const;

export type GamepadButton = (typeof BUTTONS)[number];

const [UP, DOWN, LEFT, RIGHT] = [12, 13, 14, 15];
const DIRECTIONS = 0b1111 << UP;
/** The stick counts as pushed past the first, and until it is back within the second. */
const STICK_ON = 0.6;
const STICK_OFF = 0.4;
const REPEAT_DELAY = 0.4;
const REPEAT_INTERVAL = 0.1;

function keyOf(index: number, repeat: boolean): KeyInput {
  const name = BUTTONS[index];
  const code = `Gamepad${name}`;
  const key = name === 'A' ? 'Enter' : name === 'B' ? 'Escape' : (1 << index) & DIRECTIONS ? `Arrow${name}` : code;
  return { key, code, repeat, device: 'gamepad' };
}

/** A stick at rest is seldom at 0. */
const DRIFT = 0.15;

/** Takes the stick that is pushed furthest, of those whose first axis is `axis`. */
function readStick(stick: Signal<Point>, pads: readonly (GamepadState | null)[], axis: number): void {
  let [x, y, most] = [0, 0, DRIFT];
  for (const pad of pads) {
    const reach = Math.hypot(pad?.axes[axis] ?? 0, pad?.axes[axis + 1] ?? 0);
    if (reach > most) [x, y, most] = [pad!.axes[axis], pad!.axes[axis + 1], reach];
  }
  if (x !== stick.peek().x || y !== stick.peek().y) stick.value = { x, y };
}

/** Turns the state of gamepads into presses, repeats and releases of keys. */
export class Gamepads {
  /** Null until a component asks, so that other HUDs do not pay for it. */
  private followed: Record<'left' | 'right', Signal<Point>> | null = null;
  /** One bit for each button that any pad holds. The left stick counts as the d-pad. */
  private held = 0;
  private untilRepeat = 0;

  constructor(private readonly keys: { down(input: KeyInput): unknown; up(input: KeyInput): unknown }) {}

  get sticks(): Record<'left' | 'right', Signal<Point>> {
    return (this.followed ??= { left: signal(ORIGIN), right: signal(ORIGIN) });
  }

  update(pads: readonly (GamepadState | null)[], dt: number): void {
    if (this.followed) {
      readStick(this.followed.left, pads, 0);
      readStick(this.followed.right, pads, 2);
    }
    const before = this.held;
    let now = 0;
    for (const pad of pads) if (pad) now |= this.read(pad);
    this.held = now;
    if ((now | before) === 0) return;
    const repeats = (now & DIRECTIONS) === (before & DIRECTIONS) && (this.untilRepeat -= dt) <= 1e-9;
    if (repeats) this.untilRepeat = REPEAT_INTERVAL;
    else if ((now ^ before) & DIRECTIONS) this.untilRepeat = REPEAT_DELAY;
    for (let index = 0, bit = 1; index < BUTTONS.length; index++, bit <<= 1) {
      if (before & ~now & bit) this.keys.up(keyOf(index, false));
      else if (now & ~before & bit) this.keys.down(keyOf(index, false));
      else if (repeats && now & DIRECTIONS & bit) this.keys.down(keyOf(index, true));
    }
  }

  private read({ buttons, axes: [x = 0, y = 0] }: GamepadState): number {
    let bits = 0;
    for (let index = 0; index < BUTTONS.length; index++) if (buttons[index]?.pressed) bits |= 1 << index;
    const heading = 1 << (Math.abs(x) > Math.abs(y) ? (x < 0 ? LEFT : RIGHT) : y < 0 ? UP : DOWN);
    return Math.max(Math.abs(x), Math.abs(y)) > (this.held & heading ? STICK_OFF : STICK_ON) ? bits | heading : bits;
  }
}
