// A bot plays the arena for a long time, and what the page holds must stop growing.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';
import { launchOptions } from '../../scripts/browser.mjs';
import { OUT_DIR } from '../runner/output.mjs';
import { integer } from '../runner/table.mjs';
import { takeSnapshot, weighSnapshot } from './snapshot.mjs';
import { describeSample, judge, LEAST_SAMPLES } from './verdict.mjs';

const USAGE = `Usage: npm run soak -- [options]

  --frames 50000   the least to play. Each life is played to its end, and there are ${LEAST_SAMPLES} or more.
                   A short run may fail only because its caches are still filling.
  --snapshots      saves the heap after each life in bench/dist/soak, for Chromium's Memory panel to compare`;

const FOLDER = join(OUT_DIR, 'soak');
/** Sounds run on the real clock, and hold their nodes until they end. */
const LONGEST_SOUND_MS = 500;

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function main() {
  const { values: options } = parseArgs({
    options: {
      frames: { type: 'string', default: '50000' },
      snapshots: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (options.help) return console.log(USAGE);
  if (!/^[1-9]\d*$/.test(options.frames))
    throw new Error(`--frames must be a whole number above 0; got "${options.frames}"`);

  const server = await serve();
  let browser;
  try {
    const { executablePath, args } = launchOptions();
    // V8 would drop the code of the start-up after some minutes, which could hide a leak.
    browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--no-flush-bytecode'] });
    const samples = await play(browser, server.resolvedUrls.local[0], options);
    const { frames, deeds } = samples.at(-1);
    const { report, atlases, failures } = judge(samples);
    const done = Object.entries(deeds).map(([deed, count]) => `${integer(count)} ${deed}`);
    console.log(
      `\n${integer(frames)} frames in Chromium ${browser.version()}: ${done.join(', ')}.\n\n${report}\n\n${atlases}`,
    );
    if (failures.length > 0) throw new Error(failures.join('\n'));
    console.log('All is flat.');
  } finally {
    await browser?.close();
    await server.close();
  }
}

async function serve() {
  const config = {
    configFile: false,
    root: fileURLToPath(new URL('.', import.meta.url)),
    logLevel: 'error',
    resolve: { alias: aliases },
    // Not minified, so that a snapshot has the names of classes.
    build: { outDir: FOLDER, emptyOutDir: true, target: 'esnext', minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  return preview(config);
}

async function play(browser, url, options) {
  const page = await browser.newPage({ viewport: { width: 800, height: 480 } });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  const check = () => {
    if (complaints.length > 0) throw new Error(`The page complained:\n${complaints.join('\n')}`);
  };
  const devTools = await page.context().newCDPSession(page);
  await page.goto(url);
  await page.waitForFunction(() => window.playLife, null, { timeout: 120_000 }).finally(check);
  // The browser plays sound only after a real key or click.
  await page.keyboard.press('x');

  const samples = [];
  while (samples.length < LEAST_SAMPLES || samples.at(-1).frames < Number(options.frames)) {
    const life = await page.evaluate(() => window.playLife());
    check();
    const held = await weigh(devTools);
    const snapshot = await takeSnapshot(devTools);
    // Each atlas has a copy of its pixels in an array buffer.
    samples.push({ ...life, ...held, ...weighSnapshot(snapshot), buffers: held.buffers - life.atlases });
    console.log(describeSample(samples.at(-1)));
    if (options.snapshots) await writeFile(join(FOLDER, `${life.frames}.heapsnapshot`), snapshot);
  }
  return samples;
}

/** What survives a collection. The counts of nodes and listeners take in those that are off the page but still held. */
async function weigh(devTools) {
  await sleep(LONGEST_SOUND_MS);
  // An object of the browser's and its wrapper may take a collection each.
  for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
  const { backingStorageSize, embedderHeapUsedSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  return {
    buffers: backingStorageSize,
    browser: embedderHeapUsedSize,
    nodes,
    listeners: jsEventListeners,
  };
}
