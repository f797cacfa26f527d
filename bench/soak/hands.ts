// Input as DOM events, made in the page. A step of the bot is a generator, and each `yield` lets one frame pass.
import type { HudElement, Point } from 'hudframe';

export const FRAME_SECONDS = 1 / 30;

export type Frames = Generator<void, void>;

export function* wait(seconds: number): Frames {
  for (let left = seconds; left > 0; left -= FRAME_SECONDS) yield;
}

function sendKey(type: string, key: string): void {
  const code = /^\d$/.test(key) ? `Digit${key}` : /^[a-z]$/.test(key) ? `Key${key.toUpperCase()}` : key;
  const init = { key, code: key === ' ' ? 'Space' : code, bubbles: true, cancelable: true };
  document.activeElement!.dispatchEvent(new KeyboardEvent(type, init));
}

export function* press(key: string, seconds = FRAME_SECONDS): Frames {
  sendKey('keydown', key);
  try {
    yield* wait(seconds);
  } finally {
    sendKey('keyup', key);
  }
  yield;
}

/** Into the field that has the focus, if one has. */
export function* type(text: string): Frames {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { inputType: 'insertText', data: text, bubbles: true }));
  yield;
}

const centerOf = ({ rect }: HudElement): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });

function sendPointer(type: string, { x, y }: Point, buttons: number): void {
  const mouse = { pointerId: 1, pointerType: 'mouse', isPrimary: true, button: type === 'pointermove' ? -1 : 0 };
  const init = { ...mouse, clientX: x, clientY: y, buttons, bubbles: true, cancelable: true };
  document.querySelector('canvas')!.dispatchEvent(new PointerEvent(type, init));
}

export function* hover(element: HudElement, seconds: number): Frames {
  sendPointer('pointermove', centerOf(element), 0);
  yield* wait(seconds);
}

export function* drag(source: HudElement, target: HudElement): Frames {
  const [from, to] = [centerOf(source), centerOf(target)];
  yield* hover(source, FRAME_SECONDS);
  sendPointer('pointerdown', from, 1);
  try {
    for (const share of [0.25, 0.5, 0.75, 1]) {
      sendPointer('pointermove', { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }, 1);
      yield;
    }
  } finally {
    sendPointer('pointerup', to, 0);
  }
  yield* wait(0.4);
}

export const click = (element: HudElement): Frames => drag(element, element);
