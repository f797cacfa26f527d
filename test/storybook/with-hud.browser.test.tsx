import { composeStory, setProjectAnnotations, type Preview, type StoryObj } from '@storybook/react-vite';
import { signal, useFrame } from 'hudframe';
import { getHud, startHud, withHud } from 'hudframe/storybook';
import { createElement, StrictMode, useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';

setProjectAnnotations([]);

function createCanvasElement() {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

/** Runs a story as Storybook's test runner does, which first tears down the one before. */
async function runStory(story: StoryObj, canvasElement = createCanvasElement()) {
  const preview: Preview = { decorators: [withHud], beforeEach: startHud };
  await composeStory(story, { title: 'Test' }, preview).run({ canvasElement });
  return canvasElement;
}

/** Renders the decorator by hand, to give it new args or wrap it as Storybook's own page can. */
function createPage() {
  const canvasElement = createCanvasElement();
  const root = createRoot(canvasElement);
  onTestFinished(() => root.unmount());
  return { canvasElement, render: (node: ReactNode) => flushSync(() => root.render(node)) };
}

test('a story without a play function is mounted, and fills the page, by the time it has run', async () => {
  const mounted = vi.fn();
  const canvasElement = await runStory({ render: () => <box name="Panel" ref={() => void mounted()} /> });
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

  const { getByName } = await getHud(canvasElement);
  expect(getByName('Panel').rect.height).toBe(90);
  expect(canvasElement.querySelectorAll('canvas')).toHaveLength(1);
});
