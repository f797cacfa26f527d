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

/** Turns the state of gamepads into presses, repeats and releases of keys. */
export class Gamepads {
  /** One bit for each button that any pad holds. The left stick counts as the d-pad. */
  private held = 0;
  private untilRepeat = 0;

  constructor(private readonly keys: { down(input: KeyInput): unknown; up(input: KeyInput): unknown }) {}

  update(pads: readonly (GamepadState | null)[], dt: number): void {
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
