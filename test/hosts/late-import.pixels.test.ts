import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { RED, Shot } from '../shot.js';
import type * as Page from './late-import-page.js';

test('hudframe draws in an app that was initialised before it was imported', async () => {
  // Test files share their modules, so only a frame of its own has not imported hudframe yet.
  const frame = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => frame.remove());
  const inside = frame.contentWindow as Window & typeof globalThis;
  // Vitest rewrites each dynamic import to pass through its runner.
  Object.assign(inside, { __vitest_browser_runner__: { wrapDynamicImport: (load: () => unknown) => load() } });
  const page: typeof Page = await inside.eval(`import('${location.origin}/test/hosts/late-import-page.ts')`);
  const look = vi.fn((canvas: HTMLCanvasElement) => Shot.of(canvas).at(5, 5));
  await page.drawLate(inject('renderer'), look);
  expect(look).toHaveReturnedWith(RED);
});
