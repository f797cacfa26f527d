import { signal, useFrame } from 'hudframe';
import { getHud, startHud, withHud } from 'hudframe/storybook';
import { createElement, StrictMode, useEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createCanvasElement, createPage, passFrames, runStory } from './page.js';

test('a story without a play function is mounted, and fills the page, by the time it has run', async () => {
  const mounted = vi.fn();
  const story = { render: () => <box name="Panel" ref={() => void mounted()} /> };
  const canvasElement = await runStory(story, undefined, { decorators: [withHud], beforeEach: startHud });
  expect(mounted).toHaveBeenCalledOnce();

  const { getByName } = await getHud(canvasElement);
  expect(getByName('Panel').rect).toEqual({ x: 0, y: 0, width: innerWidth, height: innerHeight });
  expect(() => getByName('Missing')).toThrow('0 elements match "Missing"');
});

test("React's and hudframe's hooks work in a render function", async () => {
  const canvasElement = await runStory({
    render: function Frames() {
      const [frames, setFrames] = useState(0);
      useFrame(() => setFrames((count) => Math.min(count + 1, 3)));
      return <text name="Frames">{frames}</text>;
    },
  });
  const { getByName } = await getHud(canvasElement);
  await expect.poll(() => getByName('Frames').textContent).toBe('3');
});

test('an error in the HUD fails the story', async () => {
  await expect(runStory({ render: () => <box>bare</box> })).rejects.toThrow('bare-text');
});

test('an error that a game would survive fails the story too', async () => {
  await expect(runStory({ render: () => <box style={{ opacity: signal(NaN) }} /> })).rejects.toThrow('bad-signal');
});

test('the next story unmounts the last one and destroys its app', async () => {
  const cleanUp = vi.fn();
  const first = await runStory({
    render: function First() {
      useEffect(() => cleanUp, []);
      return <box />;
    },
  });
  const { app } = await getHud(first);
  const { canvas } = app;

  await runStory({ render: () => <box /> });

  expect(cleanUp).toHaveBeenCalledOnce();
  expect(app.renderer).toBeNull();
  expect(canvas.isConnected).toBe(false);
  await expect(getHud(first)).rejects.toThrow('no-root');
});

test('parameters.hud.root gives the root its options, and signals among them stay live', async () => {
  const uiScale = signal(2);
  const { getByName } = await getHud(
    await runStory({
      parameters: { hud: { root: { uiScale } } },
      render: () => <box name="Panel" style={{ size: [10, 10] }} />,
    }),
  );
  expect(getByName('Panel').rect.width).toBe(20);

  uiScale.value = 3;

  expect(getByName('Panel').rect.width).toBe(30);
});

test('a bad root option fails its own story, and not the next', async () => {
  const canvasElement = createCanvasElement();
  const render = () => <box />;
  const bad = { parameters: { hud: { root: { uiScale: -1 } } }, render };

  await expect(runStory(bad, canvasElement)).rejects.toThrow('uiScale');
  await expect(runStory({ render }, canvasElement)).resolves.toBe(canvasElement);
});

test('the canvas follows the device pixel ratio', async () => {
  const { app } = await getHud(await runStory({ render: () => <box /> }));
  onTestFinished(() => void vi.unstubAllGlobals());

  vi.stubGlobal('devicePixelRatio', 1.5);

  await expect.poll(() => app.canvas.width).toBe(Math.round(innerWidth * 1.5));
  expect(app.canvas.clientWidth).toBe(innerWidth);
});

test('new args render again without remounting', async () => {
  const { canvasElement, render } = createPage();
  let label = 'before';
  const Story = () => <text name="Label">{label}</text>;
  await startHud({ canvasElement });
  render(withHud(Story, { canvasElement, parameters: {} }));
  const { getByName } = await getHud(canvasElement);
  const element = getByName('Label');

  label = 'after';
  render(withHud(Story, { canvasElement, parameters: {} }));

  expect(getByName('Label')).toBe(element);
  expect(element.textContent).toBe('after');
});

test('under StrictMode, a docs page gets one canvas of the height it asks for', async () => {
  const { canvasElement, render } = createPage();
  const context = { canvasElement, viewMode: 'docs', parameters: { hud: { docsHeight: 90 } } };
  await startHud(context);

  render(
    createElement(
      StrictMode,
      null,
      withHud(() => <box name="Panel" />, context),
    ),
  );

  const { getByName } = await vi.waitFor(() => getHud(canvasElement), 15_000);
  expect(getByName('Panel').rect.height).toBe(90);
  expect(canvasElement.querySelectorAll('canvas')).toHaveLength(1);
});

test('a change of story leaves no listener, element or WebGL context behind', async () => {
  const canvasElement = createCanvasElement();
  const story = { globals: { device: 'phone', inspector: 'on' }, render: () => <input autoFocus /> };
  await runStory(story, canvasElement);
  const [added, removed] = (['addEventListener', 'removeEventListener'] as const).map((method) =>
    [window, document, screen.orientation].map((target: EventTarget) => vi.spyOn(target, method)),
  );
  onTestFinished(() => void vi.restoreAllMocks());
  const callsOf = (spies: typeof added) => spies.flatMap(({ mock }) => mock.calls);
  await runStory(story, canvasElement);
  const listeners = callsOf(added);
  const elements = document.querySelectorAll('*').length;
  const gl = (await getHud(canvasElement)).app.canvas.getContext('webgl2')!;

  await runStory(story, canvasElement);

  const left = listeners.filter(
    ([type, listener, options]) =>
      !(options as AddEventListenerOptions | undefined)?.signal?.aborted &&
      !callsOf(removed).some((call) => call[0] === type && call[1] === listener),
  );
  expect(listeners).not.toEqual([]);
  expect(left).toEqual([]);
  expect(document.querySelectorAll('*')).toHaveLength(elements);
  expect(gl.isContextLost()).toBe(true);
});

test('each of 30 stories on a docs page is drawn, and takes a click, when it is scrolled to', async () => {
  const clicked: number[] = [];
  const pages = Array.from({ length: 30 }, createPage);
  onTestFinished(() => scrollTo(0, 0));
  for (const [index, { canvasElement, render }] of pages.entries()) {
    const context = { canvasElement, viewMode: 'docs' };
    canvasElement.style.width = '40px';
    await startHud(context);
    render(withHud(() => <box style={{ backgroundColor: 'red' }} onClick={() => clicked.push(index)} />, context));
  }

  for (const { canvasElement } of [...pages, pages[0]]) {
    canvasElement.scrollIntoView();
    const { app, root } = await vi.waitFor(() => getHud(canvasElement), { timeout: 15_000, interval: 5 });
    root.update(0);
    app.render();
    const copy = new OffscreenCanvas(1, 1).getContext('2d')!;
    copy.drawImage(app.canvas, -20, -20);
    expect([...copy.getImageData(0, 0, 1, 1).data]).toEqual([255, 0, 0, 255]);
    const { left, top } = app.canvas.getBoundingClientRect();
    for (const type of ['pointerdown', 'pointerup'])
      app.canvas.dispatchEvent(new PointerEvent(type, { clientX: left + 20, clientY: top + 20, bubbles: true }));
  }

  expect(clicked).toEqual([...pages.keys(), 0]);
  await passFrames(2);
  expect(pages.filter(({ canvasElement }) => canvasElement.querySelector('canvas')).length).toBeLessThan(6);
});
