import { number, oneOf, parseArgument, reject, string } from '../core/parser.js';
import type { Point } from '../core/vec.js';
import { BUTTONS, type GamepadButton } from '../input/gamepads.js';
import type { PointerInput } from '../input/gesture.js';
import { chord, type KeyInput } from '../input/hotkeys.js';
import { textBlockOf } from '../layout/text.js';
import { urgently } from '../react/priority.js';
import type { ReactRoot } from '../react/root.js';
import type { Stage } from '../react/stage.js';
import { graphemeStarts } from '../text/graphemes.js';
import type { HudElement } from '../tree/element.js';
import type { Modifiers } from '../tree/events.js';
import type { Fragment } from '../tree/fragments.js';
import { HudNode } from '../tree/node.js';
import { contains } from '../tree/semantics.js';
import { typeKey } from './typing.js';

/** Which pointer a test moves. By default it is the mouse, with its main button. */
export interface PointerOptions extends Partial<Modifiers> {
  pointerId?: number;
  pointerType?: 'mouse' | 'touch' | 'pen';
  button?: number;
}

/** The player's hands, in a test. A call that returns a boolean tells whether the HUD kept the event from the game. */
export interface TestPlayer {
  /** Presses and releases the mouse at an element's centre. Whatever is in front there gets the click. */
  click(element: HudElement, options?: PointerOptions): boolean;
  /** Positions are in viewport pixels. With none, `up` is where the pointer last was. */
  readonly pointer: {
    down(x: number, y: number, options?: PointerOptions): boolean;
    move(x: number, y: number, options?: PointerOptions): boolean;
    up(x?: number, y?: number, options?: PointerOptions): boolean;
    /** Cancels one pointer, or all. */
    cancel(pointerId?: number): void;
    wheel(x: number, y: number, deltaX: number, deltaY: number): boolean;
  };
  /** Presses and releases a key, such as `'Enter'`, `'ArrowLeft'` or `'Shift+Tab'`. */
  key(name: string): boolean;
  /** Presses the key of each character in turn. */
  type(text: string): void;
  /** A simulated pad. What is held repeats as time advances. */
  readonly gamepad: {
    press(button: GamepadButton): void;
    down(button: GamepadButton): void;
    up(button: GamepadButton): void;
    /** Holds a stick there: by default the left one. */
    stick(x: number, y: number, side?: 'left' | 'right'): void;
  };
}

const gamepadButton = oneOf(...BUTTONS);
const stickSide = oneOf('left', 'right');

function keyInputOf(name: string, modifiers: Partial<Modifiers>): KeyInput {
  const key = name === 'Space' ? ' ' : name === '\n' ? 'Enter' : name;
  const code =
    key === ' ' ? 'Space' : /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : /^\d$/.test(key) ? `Digit${key}` : key;
  return { ...modifiers, key, code, repeat: false, device: 'keyboard' };
}

function mounted(raw: unknown): HudNode {
  return raw instanceof HudNode && raw.host
    ? raw
    : reject(raw instanceof HudNode ? raw.name : raw, 'a mounted element');
}

/** Its centre, or for a span, which has no box, that of its first word. */
function middleOf(node: HudNode): Point {
  let text = node;
  while (text.isSpan) text = text.parent!;
  if (text === node) return node.toScreen(node.width / 2, node.height / 2);
  const { pieces, count } = textBlockOf(text);
  const piece = pieces.slice(0, count).find(({ atom }) => atom && contains(node, (atom.span.source as Fragment).node));
  return piece
    ? text.toScreen(piece.x + piece.atom!.width / 2, piece.y - piece.run.face.ascent / 2)
    : text.toScreen(0, 0);
}

/** Makes a change, and commits and lays out all that follows from it. */
export function settleChange<T>(root: ReactRoot, change: () => T): T {
  const { stage } = root;
  root.settle(() => {});
  // Not inside React's batch, so that each event commits before the next, as it does on a page.
  const result = urgently(change);
  root.settle(() => {});
  root.settle(() => stage.input.update(0));
  root.settle(() => stage.flush());
  return result;
}

/** `step` runs a change, and commits all that follows from it. */
export function createPlayer(stage: Stage, step: <T>(change: () => T) => T): TestPlayer {
  const { input } = stage;
  const { pointers, keys } = input;
  const last = new Map<number, PointerInput>();
  const pad = { buttons: BUTTONS.map(() => ({ pressed: false })), axes: [0, 0, 0, 0] };
  const { readPads } = input;
  input.readPads = () => [...readPads(), pad];

  function pointerAt(x: number | undefined, y: number | undefined, options: PointerOptions = {}): PointerInput {
    const { pointerId = 1 } = options;
    const before = last.get(pointerId);
    const held = pointers.isDown(pointerId) ? before : undefined;
    const place = {
      x: parseArgument(number, x ?? before?.x ?? 0, 'pointer', 'x'),
      y: parseArgument(number, y ?? before?.y ?? 0, 'pointer', 'y'),
      time: stage.time,
    };
    const next: PointerInput = {
      pointerType: held?.pointerType ?? 'mouse',
      button: held?.button ?? 0,
      ...options,
      pointerId,
      ...place,
    };
    last.set(pointerId, next);
    input.use(next.pointerType === 'mouse' ? 'mouse' : 'touch');
    return next;
  }

  const pointer: TestPlayer['pointer'] = {
    down: (x, y, options) => step(() => pointers.down(pointerAt(x, y, options))),
    move: (x, y, options) => step(() => pointers.move(pointerAt(x, y, options))),
    up: (x, y, options) =>
      step(() => {
        const release = pointerAt(x, y, options);
        const isTaken = pointers.up(release);
        if (isTaken && release.button === 2) pointers.contextMenu(release);
        return isTaken;
      }),
    cancel: (pointerId) =>
      step(() => void (pointerId === undefined ? pointers.cancelAll() : pointers.cancel(pointerId))),
    wheel(x, y, across, down) {
      const deltaX = parseArgument(number, across, 'pointer.wheel', 'deltaX');
      const deltaY = parseArgument(number, down, 'pointer.wheel', 'deltaY');
      return step(() => pointers.wheel({ ...pointerAt(x, y), deltaX, deltaY }));
    },
  };

  function press(key: KeyInput): boolean {
    const result = step(() => {
      input.use('keyboard');
      const outcome = keys.down(key);
      // As on a page that holds nothing but the HUD, Tab comes into it and goes round.
      if (key.key === 'Tab' && outcome !== 'used') input.focus.step(!!key.shiftKey, true);
      else if (outcome === 'typed') typeKey(input.editing, key.key, !!key.shiftKey, !!(key.ctrlKey || key.metaKey));
      return outcome;
    });
    step(() => keys.up(key));
    return result !== 'ignored';
  }

  function hold(button: GamepadButton, pressed: boolean): void {
    const index = BUTTONS.indexOf(parseArgument(gamepadButton, button, 'gamepad', 'the button'));
    step(() => void (pad.buttons[index].pressed = pressed));
  }

  return {
    pointer,
    click(element, options): boolean {
      const node = parseArgument(mounted, element, 'click', 'the element');
      stage.settle();
      const { x, y } = middleOf(node);
      pointer.move(x, y, options);
      pointer.down(x, y, options);
      return pointer.up(x, y, options);
    },
    key(name): boolean {
      const { name: key, ...modifiers } = parseArgument(chord, name, 'key', 'the name');
      return press(keyInputOf(key, modifiers));
    },
    type(text): void {
      const cuts = graphemeStarts(parseArgument(string, text, 'type', 'the text'));
      for (let i = 1; i < cuts.length; i++) press(keyInputOf(text.slice(cuts[i - 1], cuts[i]), {}));
    },
    gamepad: {
      press: (button) => (hold(button, true), hold(button, false)),
      down: (button) => hold(button, true),
      up: (button) => hold(button, false),
      stick(x, y, side = 'left'): void {
        const caller = 'gamepad.stick';
        const axes = [parseArgument(number, x, caller, 'x'), parseArgument(number, y, caller, 'y')];
        const first = parseArgument(stickSide, side, caller, 'the side') === 'left' ? 0 : 2;
        step(() => pad.axes.splice(first, 2, ...axes));
      },
    },
  };
}
