import { createOverlayRoot, signal, type OverlayRootOptions } from 'hudframe';
import type { ReactNode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { countDrawCalls } from '../game.js';
import { RED, Shot } from '../shot.js';
import { added, keyboard, mouse, nextFrame, record } from './real-input.js';

/** A game's canvas in a frame, 400 by 200 at 20, 30 unless the styles say otherwise. */
function page(frameStyle = '', canvasStyle = '') {
  const frame = added(document.createElement('div'));
  const game = frame.appendChild(Object.assign(document.createElement('canvas'), { width: 400, height: 200 }));
  frame.style.cssText = `position:fixed;left:20px;top:30px;width:400px;height:200px;${frameStyle}`;
  game.style.cssText = `display:block;width:100%;height:100%;${canvasStyle}`;
  return { frame, game };
}

async function mount(host: HTMLElement, children: ReactNode, options: OverlayRootOptions = { manual: true }) {
  const root = await createOverlayRoot(host, options);
  onTestFinished(() => root.unmount());
  root.flushSync(() => root.render(children));
  root.update(0);
  return root;
}

const rectOf = (element: Element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
};

test.each(['canvas', 'frame'])(
  "over the game's %s it draws, takes its own input and leaves the game the rest",
  async (host) => {
    const { frame, game } = page('', 'cursor:crosshair');
    const onClick = vi.fn();
    const root = await mount(
      host === 'frame' ? frame : game,
      <>
        <box onClick={onClick} style={{ size: [100, 50], backgroundColor: 'red', cursor: 'pointer' }} />
        <input name="Say" style={{ position: [0, 100], size: [100, 30] }} />
      </>,
    );
    expect(Shot.of(root.picture).at(50, 25)).toEqual(RED);
    const heard = record(game, ['pointerdown', 'click']);
    const keys = record(window, ['keydown']);

    await mouse.click([70, 55]);
    expect([onClick.mock.calls.length, heard, game.style.cursor]).toEqual([1, [], 'pointer']);
    await mouse.click([70, 145]);
    await keyboard.type('hi');
    expect([root.element.findByPath('Say')!.value, keys]).toEqual(['hi', []]);
    await mouse.click([300, 100]);
    expect([heard, game.style.cursor]).toEqual([['pointerdown', 'click'], 'crosshair']);
  },
);

test('it follows the picture through a move, a resize, a transform, a letterbox, a new parent and hiding', async () => {
  const { frame, game } = page();
  const root = await mount(game, <box />);
  const after = (change: () => unknown) => {
    change();
    root.update(0);
    return [...rectOf(root.picture), root.element.rect.width, root.picture.width];
  };
  expect(after(() => {})).toEqual([20, 30, 400, 200, 400, 400]);
  expect(after(() => Object.assign(frame.style, { left: '50px', width: '600px' }))).toEqual([
    50, 30, 600, 200, 600, 600,
  ]);
  expect(after(() => (game.style.objectFit = 'contain'))).toEqual([150, 30, 400, 200, 400, 400]);
  expect(after(() => (frame.style.cssText += ';transform-origin:0 0;scale:0.5'))).toEqual([
    100, 30, 200, 100, 400, 200,
  ]);
  expect(after(() => (game.hidden = Boolean((game.style.display = 'none'))))).toEqual([0, 0, 0, 0, 400, 200]);
  const other = page('left:0;top:0;padding:10px').frame;
  expect(after(() => (other.replaceChildren(game), (game.style.display = 'block')))).toEqual([
    10, 10, 400, 200, 400, 400,
  ]);

  vi.stubGlobal('devicePixelRatio', 2);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(after(() => {})).toEqual([10, 10, 400, 200, 400, 800]);
});

test.each(['canvas', 'frame'])('it shows, and takes clicks, when the %s is full screen', async (host) => {
  const { frame, game } = page();
  const element = host === 'frame' ? frame : game;
  const onClick = vi.fn();
  const root = await mount(
    element,
    <box onClick={onClick} style={{ align: { centerX: true, centerY: true }, size: [50, 50] }} />,
  );
  game.onclick = () => element.requestFullscreen();
  await mouse.click([30, 40]);
  await expect.poll(() => document.fullscreenElement).toBe(element);
  onTestFinished(() => (document.fullscreenElement ? document.exitFullscreen() : undefined));
  await nextFrame();
  root.update(0);
  expect([root.element.rect.width, root.picture.matches(':popover-open')]).toEqual([innerWidth, host === 'canvas']);
  const at = { clientX: innerWidth / 2, clientY: innerHeight / 2, bubbles: true };
  for (const type of ['pointerdown', 'pointerup']) game.dispatchEvent(new PointerEvent(type, at));
  expect(onClick).toHaveBeenCalledOnce();

  await document.exitFullscreen();
  root.update(0);
  expect(rectOf(root.picture)).toEqual([20, 30, 400, 200]);
});

test('it draws nothing while nothing changes, and clears what has gone', async () => {
  const [color, visible] = [signal('blue'), signal(true)];
  const root = await mount(page().game, <box style={{ backgroundColor: color, visible }} />);
  const clear = vi.spyOn(WebGL2RenderingContext.prototype, 'clear');
  onTestFinished(() => clear.mockRestore());
  expect([countDrawCalls(() => root.update(1)), clear.mock.calls.length]).toEqual([0, 0]);
  color.value = 'red';
  expect([countDrawCalls(() => root.update(1)), Shot.of(root.picture).at(5, 5)]).toEqual([1, RED]);
  visible.value = false;
  root.update(1);
  expect(Shot.of(root.picture).at(5, 5)).not.toEqual(RED);
});

test('by itself it runs each frame, and draws again after a lost context', async () => {
  const color = signal('blue');
  const root = await mount(page().game, <text style={{ backgroundColor: color }}>Hi</text>, {});
  color.value = 'red';
  await expect.poll(() => Shot.of(root.picture).at(5, 5)).toEqual(RED);
  const before = Shot.of(root.picture).image.data;
  const control = root.picture.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
  const happened = (type: string) =>
    new Promise((resolve) => root.picture.addEventListener(type, () => setTimeout(resolve)));
  control.loseContext();
  await happened('webglcontextlost');
  control.restoreContext();
  await happened('webglcontextrestored');
  await expect.poll(() => Shot.of(root.picture).image.data.every((byte, i) => byte === before[i])).toBe(true);
});

test('a bad element is named', async () => {
  await expect(createOverlayRoot(null as never)).rejects.toThrow(
    'createOverlayRoot: the element must be a canvas or another element; got null',
  );
});
