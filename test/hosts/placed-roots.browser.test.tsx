import { createCanvasRoot, FocusScope, useHotkey, useInputDevice } from 'hudframe';
import { Container } from 'pixi.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RED, Shot } from '../shot.js';
import { keyboard, mouse, sharedGame } from './real-input.js';

const { app, mount } = sharedGame();

test('in split screen each root has its own half, its own gamepad, and only one the keyboard', async () => {
  const pads = [0, 1].map(() => ({ axes: [0, 0], buttons: [{ pressed: false }] }));
  const spy = vi.spyOn(navigator, 'getGamepads').mockReturnValue(pads as never);
  onTestFinished(() => spy.mockRestore());
  const log: string[] = [];
  function Menu({ player }: { player: number }) {
    useHotkey('m', () => log.push(`map ${player}`), { whileTrapped: true });
    return <FocusScope children={<box onClick={({ pointerType }) => log.push(`${pointerType} ${player}`)} />} />;
  }
  const roots = [0, 1].map((player) => {
    const parent = app.stage.addChild(new Container({ x: player * 200 }));
    onTestFinished(() => parent.destroy());
    return mount(<Menu player={player} />, { parent, size: [200, 200], gamepad: player, keyboard: player === 0 }).root;
  });
  for (const pad of pads.toReversed()) {
    pad.buttons[0].pressed = true;
    for (const root of roots) root.update(0);
  }
  await keyboard.press('m');
  await mouse.click([210, 50]);
  await mouse.click([190, 50]);
  expect(log).toEqual(['gamepad 1', 'gamepad 0', 'map 0', 'mouse 1', 'mouse 0']);
  expect(roots.map(({ focused }) => focused !== null)).toEqual([true, true]);
});

test("a root on a canvas of its own is pointed at by the game, from the page's real events, and typed into", async () => {
  mount(null);
  const root = await createCanvasRoot({ size: [100, 50], manual: true });
  onTestFinished(() => root.unmount());
  root.flushSync(() => root.render(<input name="Code" style={{ backgroundColor: 'red' }} />));
  root.update(0);
  expect([Shot.of(root.picture).at(5, 5), root.picture.isConnected]).toEqual([RED, false]);

  app.canvas.onpointerdown = (event) => root.pointer.down(event.clientX - 200, event.clientY, event);
  app.canvas.onpointerup = (event) => root.pointer.up(event.clientX - 200, event.clientY, event);
  onTestFinished(() => void (app.canvas.onpointerdown = app.canvas.onpointerup = null));
  await mouse.click([250, 25]);
  await keyboard.type('ab');
  await mouse.click([50, 25]);
  await keyboard.type('c');
  expect([root.element.findByPath('Code')!.value, root.focused]).toEqual(['ab', null]);
});

test('on a touch screen, the device is touch from the start', () => {
  const real = matchMedia;
  vi.stubGlobal('matchMedia', (query: string) => real(query === '(pointer: coarse)' ? 'all' : query));
  onTestFinished(() => void vi.unstubAllGlobals());
  const Device = () => <text>{useInputDevice()}</text>;
  expect(mount(<Device />).root.element.textContent).toBe('touch');
});
