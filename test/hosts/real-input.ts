import { createRoot, type AppRootOptions } from 'hudframe';
import { Application, Sprite, Texture } from 'pixi.js';
import type { ReactNode } from 'react';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';

/** A point of the test's window. */
export type At = readonly [x: number, y: number];

export const send = (method: string, params: object) =>
  (cdp() as unknown as { send(method: string, params: object): Promise<unknown> }).send(method, params);

export const nextFrame = () => new Promise(requestAnimationFrame);

/** The test runs in an iframe, which the page around it places and scales. */
function onPage([x, y]: At) {
  const { left, top, width } = frameElement!.getBoundingClientRect();
  const scale = width / innerWidth;
  return { x: left + x * scale, y: top + y * scale };
}

let held: 'left' | 'right' | 'none' = 'none';

const sendMouse = (type: string, at: At, params: object = {}) =>
  send('Input.dispatchMouseEvent', { type, ...onPage(at), button: held, ...params });

export const mouse = {
  move: (at: At) => sendMouse('mouseMoved', at),
  async down(at: At, button: 'left' | 'right' = 'left', clickCount = 1) {
    await mouse.move(at);
    held = button;
    await sendMouse('mousePressed', at, { clickCount });
  },
  async up(at: At, clickCount = 1) {
    await sendMouse('mouseReleased', at, { clickCount });
    held = 'none';
  },
  async click(at: At, button: 'left' | 'right' = 'left', clickCount = 1) {
    await mouse.down(at, button, clickCount);
    await mouse.up(at, clickCount);
  },
  async drag(from: At, to: At) {
    await mouse.down(from);
    await mouse.move(to);
    await mouse.up(to);
  },
  async wheel(at: At, deltaY: number) {
    await mouse.move(at);
    await sendMouse('mouseWheel', at, { deltaX: 0, deltaY });
    await nextFrame();
  },
};

/** `fingers`, by id, are all that are down; for an end, they are those that lift. */
export async function touch(type: 'Start' | 'Move' | 'End' | 'Cancel', fingers: Record<number, At> = {}) {
  const touchPoints = Object.entries(fingers).map(([id, at]) => ({ id: Number(id), ...onPage(at) }));
  await send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
  await nextFrame();
}

// prettier-ignore
const KEY_CODES: Record<string, number> = {
  Backspace: 8, Tab: 9, Enter: 13, Escape: 27, ' ': 32, End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39,
  ArrowDown: 40,
};

/** `chord` is a key, after `Ctrl+` or `Shift+` if those are held. */
function sendKey(type: string, chord: string, params: object = {}) {
  const key = chord.split('+').at(-1)!;
  const modifiers = (chord.includes('Ctrl+') ? 2 : 0) | (chord.includes('Shift+') ? 8 : 0);
  const text = modifiers & 2 ? '' : key === 'Enter' ? '\r' : key.length === 1 ? key : '';
  const code = key === ' ' ? 'Space' : key.length === 1 ? `Key${key.toUpperCase()}` : key;
  const windowsVirtualKeyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  return send('Input.dispatchKeyEvent', { type, key, code, text, modifiers, windowsVirtualKeyCode, ...params });
}

export const keyboard = {
  down: (chord: string, params?: object) => sendKey('keyDown', chord, params),
  up: (chord: string) => sendKey('keyUp', chord),
  async press(...chords: string[]) {
    for (const chord of chords) await Promise.all([keyboard.down(chord), keyboard.up(chord)]);
  },
  type: (text: string) => keyboard.press(...text),
};

/** Records events on a target until the test ends. */
export function record(target: EventTarget, types: string[], describe = (event: Event) => event.type) {
  const heard: string[] = [];
  const listener = (event: Event) => void heard.push(describe(event) + (event.defaultPrevented ? ' prevented' : ''));
  for (const type of types) target.addEventListener(type, listener);
  onTestFinished(() => types.forEach((type) => target.removeEventListener(type, listener)));
  return heard;
}

/** Adds an element to the page until the test ends. */
export function added<T extends Element>(element: T, where: 'prepend' | 'append' = 'append') {
  document.body[where](element);
  onTestFinished(() => element.remove());
  return element;
}

/** One stopped 400 by 200 app at the window's top left for a whole file, with a sprite that covers it. */
export function sharedGame() {
  const app = new Application();
  const ground = new Sprite({ texture: Texture.WHITE, width: 400, height: 200, tint: 0, eventMode: 'static' });
  beforeAll(async () => {
    await app.init({ width: 400, height: 200, autoStart: false, preference: 'webgl' });
    app.stage.addChild(ground);
    app.stage.eventMode = 'static';
    document.body.append(app.canvas);
  });
  afterAll(() => app.destroy({ removeView: true }, { children: true }));

  function mount(children: ReactNode, options: AppRootOptions = {}) {
    app.canvas.style.cssText = 'position:absolute;left:0;top:0;touch-action:none';
    const errors: unknown[] = [];
    const root = createRoot(app, { onError: (error) => errors.push(error), ...options });
    const render = (next: ReactNode) => {
      root.flushSync(() => root.render(next));
      root.update(0);
    };
    render(children);
    // Pixi tests hits against what it last drew. Drawing the HUD as well would only cost time.
    root.container.renderable = false;
    app.render();
    root.container.renderable = true;
    onTestFinished(async () => {
      root.unmount();
      if (held !== 'none') await mouse.up([0, 0]);
      expect(errors).toEqual([]);
    });
    return { root, render, find: (path: string) => root.element.findByPath(path)! };
  }
  return { app, ground, mount };
}
