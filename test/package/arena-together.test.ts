import { join } from 'node:path';
import type { HudElement } from 'hudframe';
import type { Page } from 'playwright';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import type { createArena } from '../../examples/arena/arena.js';
import { Game } from '../../examples/arena/rules/game.js';
import { Waves } from '../../examples/arena/rules/waves.js';
import { startServer } from '../../examples/arena/server.js';
import { launchBrowser } from '../../scripts/browser.mjs';
import { projectRoot } from '../../scripts/manifest.mjs';

declare const arena: Awaited<ReturnType<typeof createArena>>;

/** Added to the page's own script. Two pages that drew each frame in software would starve the server. */
const PROBE = '\nglobalThis.arena = { ...arena }; arena.draw = () => {};';

async function servePages(): Promise<string> {
  const vite = await createServer({
    root: join(projectRoot, 'examples/arena'),
    configFile: join(projectRoot, 'vite.config.ts'),
    cacheDir: join(projectRoot, 'node_modules/.cache/arena-together'),
    // Found late, it would reload the pages.
    optimizeDeps: { include: ['socket.io-client'] },
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
    plugins: [{ name: 'probe', transform: (code, id) => (id.endsWith('/arena/main.ts') ? code + PROBE : null) }],
    logLevel: 'error',
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  return vite.resolvedUrls!.local[0];
}

/** The text and the width of the element at the end of a path of names, or null. */
function look(page: Page, ...path: string[]) {
  return page.evaluate((names) => {
    const inside = (element: HudElement): HudElement[] => element.children.flatMap((each) => [each, ...inside(each)]);
    let found: HudElement | undefined = arena.root.element;
    for (const name of names) found = found && inside(found).find((element) => element.name === name);
    return found ? { text: found.textContent, width: found.rect.width } : null;
  }, path);
}

const textOf = (page: Page, name: string) => expect.poll(async () => (await look(page, name))?.text);

async function say(page: Page, text: string) {
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => arena.root.holdsKeyboard());
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test("two pages play the arena together, and each sees the other's health and chat", async () => {
  const server = await startServer(0);
  onTestFinished(() => server.close());
  // With no monsters, health changes only as the test says.
  server.on('room', (room) => room.world.every(0.05, () => room.world.find(Waves)?.getComponent(Waves)!.destroy()));
  const [address, browser] = await Promise.all([servePages(), launchBrowser()]);
  onTestFinished(() => browser.close());

  const errors: string[] = [];
  async function open(name: string, locale: string): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 640, height: 400 }, locale });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${address}?${new URLSearchParams({ server: `http://127.0.0.1:${server.port}`, name })}`);
    await page.waitForFunction(() => 'arena' in globalThis);
    return page;
  }
  // "Golem" and "Bag" have translations, which a player's name and words must not get.
  const [ann, golem] = await Promise.all([open('Ann', 'ja'), open('Golem', 'en')]);
  await textOf(ann, 'Ally').toBe('Golem');
  await textOf(golem, 'Ally').toBe('Ann');
  await textOf(ann, 'Chat').toContain('闘技場へようこそ！');
  await textOf(golem, 'Chat').toContain('Welcome to the arena!');

  const [room] = server.rooms;
  const game = room.world.find(Game)!.getComponent(Game)!;
  const heroOf = (name: string) => game.heroes.find(({ player }) => player.name === name)!;
  const allyHealth = (page: Page) => expect.poll(async () => (await look(page, 'Ally', 'Fill'))!.width / whole);
  await expect.poll(async () => (await look(ann, 'Ally', 'Fill'))!.width).toBeGreaterThan(0);
  const whole = (await look(ann, 'Ally', 'Fill'))!.width;
  Object.assign(heroOf('Ann').humanoid, { regeneration: 0, health: 30 });
  Object.assign(heroOf('Golem').humanoid, { regeneration: 0, health: 80 });
  await allyHealth(golem).toBeCloseTo(0.3, 1);
  await allyHealth(ann).toBeCloseTo(0.8, 1);

  // One's menu stops nothing, and the other's potion shows behind it.
  await golem.keyboard.press('Escape');
  await expect.poll(() => look(golem, 'Language')).not.toBeNull();
  await ann.keyboard.press('Digit4');
  await textOf(ann, 'Meter').toContain('70 / 100');
  await allyHealth(golem).toBeCloseTo(0.7, 1);
  await golem.keyboard.press('Escape');
  await expect.poll(() => look(golem, 'Language')).toBeNull();

  await say(ann, '<b>Hi</b> {0}');
  await textOf(golem, 'Chat').toMatch(/Ann.*<b>Hi<\/b> \{0\}/);
  await say(golem, 'Bag');
  await textOf(ann, 'Chat').toMatch(/Golem.*Bag/);

  await ann.keyboard.down('w');
  await golem.waitForFunction(() => arena.local.world.players.some((p) => !p.isLocal && p.character!.position.z < -2));
  await ann.keyboard.up('w');
  await expect.poll(() => heroOf('Ann').humanoid.speed).toBe(0);

  room.kick(heroOf('Ann').player);
  await textOf(ann, 'Connection').toContain('切断されました');
  await textOf(golem, 'Chat').toContain('Ann has left');
  expect([await look(golem, 'Ally'), errors]).toEqual([null, []]);
});
