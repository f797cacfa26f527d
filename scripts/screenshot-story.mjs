// Saves stories as PNG files, each once its play function has finished.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { freePort } from './free-port.mjs';
import { projectRoot } from './manifest.mjs';

const USAGE = `Usage: node scripts/screenshot-story.mjs [options] [story-id…]

With no id, it saves every story.

  --size 960x540      the page, in CSS pixels
  --ratio 1           the device pixel ratio
  --args health:40    story args, as in a Storybook URL
  --globals locale:de the toolbar's choices, likewise: locale:de;device:phone
  --out screenshots   the folder for <story-id>.png
  --url <address>     a Storybook that is already running, which is quicker than starting one`;

const TIMEOUT_MS = 180_000;

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function main() {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      size: { type: 'string', default: '960x540' },
      ratio: { type: 'string', default: '1' },
      args: { type: 'string', default: '' },
      globals: { type: 'string', default: '' },
      out: { type: 'string', default: 'screenshots' },
      url: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (options.help) return console.log(USAGE);
  const screen = parseScreen(options);

  const storybook = options.url ? { url: options.url } : await startStorybook();
  let browser;
  try {
    const ids = await chooseStories(storybook.url, positionals);
    browser = await launchBrowser();
    for (const id of ids) {
      const page = await browser.newPage(screen);
      const path = join(options.out, `${id}.png`);
      const query = `id=${id}&viewMode=story&args=${options.args}&globals=${options.globals}`;
      await showStory(page, new URL(`/iframe.html?${query}`, storybook.url), id);
      await page.screenshot({ path });
      await page.close();
      console.log(path);
    }
  } finally {
    await browser?.close();
    storybook.process?.kill();
  }
}

function parseScreen({ size, ratio }) {
  const [, width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(size) ?? [];
  if (!width) throw new Error(`--size must be like 960x540; got "${size}"`);
  if (!(Number(ratio) > 0)) throw new Error(`--ratio must be a positive number; got "${ratio}"`);
  return { viewport: { width: Number(width), height: Number(height) }, deviceScaleFactor: Number(ratio) };
}

async function startStorybook() {
  const port = await freePort();
  const command = join(projectRoot, 'node_modules/storybook/dist/bin/dispatcher.js');
  const flags = ['--ci', '--quiet', '--no-version-updates', '--loglevel=error', '--host=127.0.0.1', `--port=${port}`];
  const child = spawn(process.execPath, [command, 'dev', ...flags], { cwd: projectRoot, stdio: 'inherit' });

  const url = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + TIMEOUT_MS;
  while (child.exitCode === null && Date.now() < deadline) {
    const response = await fetch(url).catch(() => undefined);
    if (response?.ok) return { url, process: child };
    await sleep(250);
  }
  child.kill();
  throw new Error('Storybook did not start.');
}

async function chooseStories(url, wanted) {
  const { entries } = await (await fetch(new URL('/index.json', url))).json();
  const all = Object.keys(entries).filter((id) => entries[id].type === 'story');
  const unknown = wanted.find((id) => !all.includes(id));
  if (unknown) throw new Error(`There is no story "${unknown}". The stories are:\n  ${all.join('\n  ')}`);
  return wanted.length > 0 ? wanted : all;
}

/** A story that fails is still shown, since the picture is the quickest way to see why. */
async function showStory(page, url, id) {
  const fail = (message) => {
    console.error(`${id}: ${message}`);
    process.exitCode = 1;
  };
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on('pageerror', (error) => fail(error.message));
  page.on('console', (message) => message.type() === 'error' && fail(message.text()));

  await page.goto(url.href);
  await page.waitForFunction(
    () =>
      window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished') ||
      document.body.classList.contains('sb-show-errordisplay'),
  );
  await page.waitForLoadState('networkidle');
  await page.evaluate(async () => {
    await document.fonts.ready;
    // One frame to take up the fonts and images that have just loaded, and one to show them.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  });
}
