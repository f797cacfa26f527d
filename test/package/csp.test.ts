import { join } from 'node:path';
import { preview } from 'vite';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';
import { countPixels, openPage } from './page.js';
import { run } from './run.js';

type Policy = Record<string, string>;

/** The one in docs/browsers.md, with all else forbidden. */
const STRICT: Policy = {
  'default-src': "'none'",
  'script-src': "'self'",
  'img-src': "'self' data:",
  'require-trusted-types-for': "'script'",
};
const COLORS = { text: 0xff0000, image: 0x0000ff, widget: 0x00ff00, "widget's icon": 0xff00ff };

const outDir = join(inject('scratchFolder'), 'csp');

beforeAll(() => {
  const vite = join(projectRoot, 'node_modules/vite/bin/vite.js');
  const flags = ['--config', 'vite.config.ts', '--outDir', outDir];
  run(projectRoot, process.execPath, vite, 'build', 'test/package/fixtures/csp', ...flags);
});

/** Opens a page for the cases of the fixture. `visit` gives how one ended, and its violations go to `errors`. */
async function openFixture() {
  const { page, errors } = await openPage();
  await page.setViewportSize({ width: 420, height: 320 });
  // Code that catches a refusal logs nothing, but the browser still reports it.
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => console.error(`Violated ${event.effectiveDirective}`));
  });

  async function visit(name: string, policy: Policy): Promise<string> {
    const header = Object.entries(policy).map((directive) => directive.join(' '));
    const headers = { 'Content-Security-Policy': header.join('; ') };
    const server = await preview({ configFile: false, build: { outDir }, preview: { port: 0, headers } });
    onTestFinished(() => server.close());
    await page.goto(`${server.resolvedUrls!.local[0]}?${name}`);
    await expect.poll(() => page.title(), { timeout: 120_000 }).not.toBe('');
    return page.title();
  }
  return { page, errors, visit };
}

test.each(['createRoot', 'createOverlayRoot', 'createSharedRoot', 'HudCanvas'])(
  'under a strict policy, %s draws text, an image and a widget, with no violation',
  async (name) => {
    const { page, errors, visit } = await openFixture();
    expect(await visit(name, STRICT)).toBe('Done');
    for (const [message, color] of Object.entries(COLORS)) {
      await expect.poll(() => countPixels(page, color), { message }).toBeGreaterThan(100);
    }
    expect(errors).toEqual([]);
  },
);

test.each<[string, Policy]>([
  ['physics', { 'script-src': "'self' 'wasm-unsafe-eval'" }],
  ['blobImage', { 'img-src': "'self' blob:", 'connect-src': 'blob:' }],
  ['inlineSound', { 'connect-src': 'data:' }],
])('%s needs %j, and no more', async (name, needs) => {
  const { errors, visit } = await openFixture();
  expect([await visit(name, { ...STRICT, ...needs }), errors]).toEqual(['Done', []]);

  expect(await visit(name, STRICT)).toMatch(/^Failed/);
  for (const directive of Object.keys(needs)) await expect.poll(() => errors).toContain(`Violated ${directive}`);
});
