import { composeStory, setProjectAnnotations, type Preview, type StoryObj } from '@storybook/react-vite';
import { hudPreview } from 'hudframe/storybook';
import { createElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';

setProjectAnnotations([]);

export function createCanvasElement() {
  const element = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => element.remove());
  return element;
}

/** Only the next story ends one, and the last of a file would stay on the page that test files share. */
async function tearDownStory() {
  await composeStory({ render: () => createElement('div') }, { title: 'Test' }, {}).run({
    canvasElement: document.createElement('div'),
  });
}

/** Runs a story as Storybook's test runner does, which first tears down the one before. */
export async function runStory(
  story: StoryObj,
  canvasElement = createCanvasElement(),
  preview: Preview = hudPreview({}),
) {
  onTestFinished(tearDownStory);
  await composeStory(story, { title: 'Test' }, preview).run({ canvasElement });
  return canvasElement;
}

/** For rendering the decorator by hand, to give it new args or globals, or wrap it as Storybook's own page can. */
export function createPage() {
  const canvasElement = createCanvasElement();
  const root = createRoot(canvasElement);
  onTestFinished(() => root.unmount());
  return { canvasElement, render: (node: ReactNode) => flushSync(() => root.render(node)) };
}

export async function passFrames(count: number) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}
