import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { createConsumer } from './consumer.js';
import { readFixture } from './fixture.js';
import { countPixels, openPage } from './page.js';

const RED = 0xff0000;
const BLUE = 0x0000ff;

test('editing a component changes the picture and keeps its state', async () => {
  const files = readFixture('refresh');
  const root = createConsumer('refresh', files);
  const plugins = [react({ jsxImportSource: 'hudframe' })];
  const server = await createServer({ root, plugins, configFile: false, logLevel: 'error', server: { port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const { page, errors } = await openPage();
  await page.goto(server.resolvedUrls!.local[0]);
  await page.waitForSelector('canvas');
  await expect.poll(() => countPixels(page, RED)).toBe(100 * 10);
  await page.keyboard.press('Space');
  await expect.poll(() => countPixels(page, RED)).toBe(300 * 10);

  await writeFile(join(root, 'bar.tsx'), files['bar.tsx'].replace('#ff0000', '#0000ff'));

  await expect.poll(() => countPixels(page, BLUE)).toBe(300 * 10);
  expect(errors).toEqual([]);
});
