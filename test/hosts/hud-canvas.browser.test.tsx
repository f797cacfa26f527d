/** @jsxImportSource react */
import { cleanup, render } from '@testing-library/react';
import { Box, type Root } from 'hudframe';
import { HudCanvas } from 'hudframe/dom';
import { Application } from 'pixi.js';
import { StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { RED, Shot } from '../shot.js';
import { Boundary, testHudCanvas } from './hud-canvas-cases.js';
import { added, mouse } from './real-input.js';

beforeEach(() => {
  added(document.createElement('style')).textContent = 'body > div { height: 100px }';
});
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

test('it starts Pixi once in StrictMode, draws, takes the mouse and follows its size', async () => {
  const init = vi.spyOn(Application.prototype, 'init');
  const onReady = vi.fn<(root: Root, app: Application) => void>();
  const onClick = vi.fn();
  const page = (width: number) => (
    <StrictMode>
      <HudCanvas onReady={onReady} style={{ position: 'absolute', left: 20, top: 10, width, height: 100 }}>
        <Box onClick={onClick} style={{ size: ['50%', 50], backgroundColor: 'red' }} />
      </HudCanvas>
    </StrictMode>
  );
  const { rerender, unmount } = render(page(200));
  await expect.poll(() => onReady).toHaveBeenCalledOnce();
  const [root, app] = onReady.mock.calls[0];

  rerender(page(300));
  await expect.poll(() => root.element.rect.width).toBe(300);
  await mouse.click([160, 20]);
  app.render();

  expect(Shot.of(app.canvas).at(140, 10)).toEqual(RED);
  expect(onClick).toHaveBeenCalledOnce();
  expect(init).toHaveBeenCalledOnce();
  unmount();
  expect([app.renderer, document.querySelector('canvas')]).toEqual([null, null]);
});

test('an unmount while Pixi starts destroys the app, and onReady is not called', async () => {
  const { init } = Application.prototype;
  const starting = new Promise<void>((resolve) => {
    vi.spyOn(Application.prototype, 'init').mockImplementationOnce(function (this: Application, options) {
      resolve();
      return init.call(this, options);
    });
  });
  const destroy = vi.spyOn(Application.prototype, 'destroy');
  const onReady = vi.fn();
  const { unmount } = render(<HudCanvas onReady={onReady} />);
  await starting;

  unmount();

  await expect.poll(() => destroy).toHaveReturnedTimes(1);
  expect(onReady).not.toHaveBeenCalled();
  expect(document.querySelector('canvas')).toBeNull();
});

test('a renderer that it cannot draw with is blamed on HudCanvas', async () => {
  const onCaughtError = vi.fn();
  render(<Boundary children={<HudCanvas appOptions={{ preference: 'canvas' }} />} />, { onCaughtError });
  await expect.poll(() => onCaughtError).toHaveBeenCalled();
  expect(onCaughtError.mock.calls[0][0]).toMatchObject({ code: 'unsupported-renderer', path: 'HudCanvas' });
});

describe('with Testing Library', testHudCanvas);
