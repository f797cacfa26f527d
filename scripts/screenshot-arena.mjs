// Makes docs/images/arena.png: one staged moment of examples/arena, from a fixed seed.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { launchBrowser } from './browser.mjs';
import { projectRoot } from './manifest.mjs';

const PICTURE = 'docs/images/arena.png';

const server = await createServer({
  root: join(projectRoot, 'examples/arena'),
  configFile: join(projectRoot, 'vite.config.ts'),
  cacheDir: join(projectRoot, 'node_modules/.cache/arena'),
  // Found late, it would reload the page.
  optimizeDeps: { include: ['three', 'zod'] },
  server: { host: '127.0.0.1', hmr: false, watch: null },
  logLevel: 'error',
});
let browser;
try {
  await server.listen();
  browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1200, height: 675 }, locale: 'en' });
  page.setDefaultTimeout(180_000);
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    console.error(message.text());
    process.exitCode = 1;
  });
  // The game's own loop would run in real time.
  await page.route('**/main.ts*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: "import '/fonts.ts'" }),
  );
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate(stage);
  await page.screenshot({ path: join(projectRoot, PICTURE) });
  console.log(`${PICTURE}, ${Math.round(statSync(join(projectRoot, PICTURE)).size / 1000)} KB`);
} finally {
  await browser?.close();
  await server.close();
}

/** Runs in the page. */
async function stage() {
  const { createArena } = await import('/arena.tsx');
  const { Game } = await import('/rules/game.ts');
  const { ITEMS: items } = await import('/rules/items.ts');
  const { createSolo } = await import('/solo.ts');
  const { dropLoot } = await import('/rules/loot.ts');
  const { Monster, SPECIES } = await import('/rules/monster.ts');
  const { summon, Waves } = await import('/rules/waves.ts');
  await Promise.all(['600', '700'].map((weight) => document.fonts.load(`${weight} 14px Inter`)));
  const server = createSolo(11);
  const { local, root, step, draw } = await createArena(document.querySelector('canvas'), server, 'Robin');
  const game = server.rooms[0].world.find(Game).getComponent(Game);
  const [hero] = game.heroes;
  const play = (seconds) => {
    for (let frame = 0; frame < seconds * 60; frame++) root.flushSync(() => step(1 / 60));
  };
  const near = (x, z) => ({ x: hero.object.position.x + x, z: hero.object.position.z + z });
  const stack = (item, count) => ({ ...item, count });

  game.round.getComponent(Waves).destroy();
  hero.object.position = [4, 0, -11.5];
  game.world.find('Turret').position = [-7, 0, -18];
  game.wave = 6;
  game.score = 12840;
  hero.kit.hotbar = [items.dash, items.quake, items.frost, stack(items.potion, 3), stack(items.storm, 2), null];
  hero.kit.bag = [stack(items.shield, 2), stack(items.potion, 4), items.storm, ...Array(7).fill(null)];
  play(1.5);

  const { slime, imp, golem } = SPECIES;
  // prettier-ignore
  const crowd = [[golem, 9, -5], [slime, -5, -4], [slime, -7, 3.5], [imp, -15, -5], [slime, 1, -8], [imp, 5, 7], [slime, -13, 2], [imp, 16, 0.5], [golem, -24, 2]];
  for (const [species, x, z] of crowd) summon(game, species, near(x, z)).humanoid.health *= 0.85 + game.random() * 0.15;
  dropLoot(game, near(-3.5, 5.5), items.potion);
  dropLoot(game, near(10.5, 20), items.storm);
  dropLoot(game, near(0, 0), items.shield);
  game.room.toAll('herald', { text: 'The ground shakes. A golem!' });
  local.client.toServer('say', 'Two of them, actually');
  hero.kit.cooldowns = { frost: 6 };
  hero.humanoid.health = 68;
  play(0.55);
  hero.use(1);
  game.world.find(golem.name).getComponent(Monster).hurt(96, 0, true);
  play(0.1);
  hero.shoot({ x: 0.87, y: -0.5 });
  play(0.12);
  local.toggle('bag');
  play(0.3);

  // Pictures load, and are then drawn at their size, over several frames.
  for (let frame = 0; frame < 20; frame++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    step(0);
  }
  await new Promise(requestAnimationFrame);
  draw();
}
