import { Application } from 'pixi.js';
import { createElement } from 'react';
import { expect, inject, test } from 'vitest';
import { RED, Shot } from '../shot.js';

test('hudframe draws in an app that was initialised before it was imported', async () => {
  const app = new Application();
  await app.init({ width: 20, height: 20, autoStart: false, preference: inject('renderer') });
  app.render();
  const { Box, createRoot } = await import('hudframe');
  const root = createRoot(app);
  root.flushSync(() => root.render(createElement(Box, { style: { backgroundColor: 'red' } })));
  app.render();
  expect(Shot.of(app.canvas).at(5, 5)).toEqual(RED);
  app.destroy(true);
});
