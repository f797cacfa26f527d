import { createCanvasRoot, Screen } from 'hudframe';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { mount } from '../game.js';

const override = (insets: object) => cdp().send('Emulation.setSafeAreaInsetsOverride', { insets });

async function setNotch(insets: object) {
  await override(insets);
  onTestFinished(async () => void (await override({})));
  dispatchEvent(new Event('resize'));
}

const screen = <Screen insets="device" style={{ backgroundColor: 'red' }} />;

test('a screen keeps clear of the safe area that CSS gives, and follows it', async () => {
  await setNotch({ left: 30, bottom: 10 });
  const { frame } = await mount(screen);
  expect(frame().bounds()).toEqual([30, 0, 170, 90]);
  await setNotch({ right: 30 });
  expect(frame().bounds()).toEqual([0, 0, 170, 100]);
});

test('only the part of the notch that reaches the canvas counts, in its own pixels', async () => {
  const { app, frame } = await mount(screen, { ownApp: true });
  Object.assign(app.canvas.style, { position: 'fixed', left: '10px', top: '0', width: '400px', height: '200px' });
  document.body.append(app.canvas);
  await setNotch({ left: 30, top: 8, right: 30 });
  expect(frame().bounds()).toEqual([10, 4, 190, 96]);
});

test('a safe area that is given wins', async () => {
  await setNotch({ left: 30 });
  const { frame } = await mount(screen, { root: { safeArea: { top: 5 } } });
  expect(frame().bounds()).toEqual([0, 5, 200, 95]);
});

test.each([{}, { safeArea: undefined }])('a screen in the world has no notch, with the options %o', async (options) => {
  await setNotch({ left: 30 });
  const root = await createCanvasRoot({ size: [100, 50], manual: true, ...options });
  onTestFinished(() => root.unmount());
  root.flushSync(() => root.render(screen));
  expect(root.element.children[0].rect).toEqual({ x: 0, y: 0, width: 100, height: 50 });
});
