// Runs stories, with their play functions, in Firefox.
import { spawnSync } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { preview } from 'vite';
import { projectRoot } from './manifest.mjs';
import { installFromApt, isExecutable, isRootOnDebian, placesOnPath } from './system.mjs';

const GROUPS = ['health-meter', 'layout', 'paint', 'motion', 'text', 'input'];

const USAGE = `Usage: npm run test:firefox -- [options] [start-of-story-id…]

With no id, it runs ${GROUPS.join(', ')}.

  --out <folder>         saves a picture of each story there
  --storybook <folder>   a Storybook that is already built, which is quicker than building one

HUDFRAME_FIREFOX is the path of a Firefox, for one that is not on PATH.`;

const TIMEOUT_MS = 120_000;

/** Testing Library adds the whole page to a message. */
const firstLine = (text) => text.split('\n')[0];

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function main() {
  const { values: options, positionals } = parseArgs({
    allowPositionals: true,
    options: { out: { type: 'string' }, storybook: { type: 'string' }, help: { type: 'boolean' } },
  });
  if (options.help) return console.log(USAGE);
  const executablePath = findFirefox();
  // Headless, Firefox has no WebGL 2, so it needs a screen to open its window on.
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return runOnVirtualScreen();

  const folder = options.storybook ? resolve(options.storybook) : await mkdtemp(join(tmpdir(), 'hudframe-'));
  let server, browser;
  try {
    if (!options.storybook) buildStorybook(folder);
    const ids = await chooseStories(folder, positionals.length > 0 ? positionals : GROUPS);
    server = await preview({ configFile: false, build: { outDir: folder }, preview: { host: '127.0.0.1', port: 0 } });
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: false,
      defaultViewport: { width: 960, height: 540 },
      // Firefox refuses a software GPU otherwise.
      extraPrefsFirefox: { 'webgl.force-enabled': true },
    });
    if (options.out) await mkdir(options.out, { recursive: true });

    const page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT_MS);
    let passed = 0;
    for (const id of ids) {
      const url = new URL(`/iframe.html?id=${id}&viewMode=story`, server.resolvedUrls.local[0]);
      const problems = await runStory(page, url, options.out && join(options.out, `${id}.png`));
      console.log([`${problems.length > 0 ? 'FAIL' : 'ok  '} ${id}`, ...problems.map(firstLine)].join('\n       '));
      if (problems.length === 0) passed++;
    }
    console.log(`\n${passed} of ${ids.length} stories pass in ${await browser.version()}.`);
    if (passed < ids.length) process.exitCode = 1;
  } finally {
    await browser?.close();
    await server?.close();
    if (!options.storybook) await rm(folder, { recursive: true });
  }
}

/** The path of one of these commands. As root on Debian, it installs the packages if there is none. */
function findOrInstall(commands, packages, advice) {
  const find = () => commands.flatMap(placesOnPath).find(isExecutable);
  if (!find() && isRootOnDebian()) installFromApt(...packages);
  if (!find())
    throw new Error(`No ${commands[0]} was found. On Debian: apt-get install ${packages.join(' ')}\n${advice}`);
  return find();
}

function findFirefox() {
  const setting = process.env.HUDFRAME_FIREFOX;
  if (setting && !isExecutable(setting))
    throw new Error(`HUDFRAME_FIREFOX must be the path of a Firefox; got "${setting}"`);
  const packages = ['firefox-esr', 'libgl1', 'libegl1', 'libgl1-mesa-dri'];
  return setting || findOrInstall(['firefox', 'firefox-esr'], packages, 'Or set HUDFRAME_FIREFOX to the path of one.');
}

function runOnVirtualScreen() {
  const xvfb = findOrInstall(['xvfb-run'], ['xvfb', 'xauth'], 'Or run this on a desktop.');
  const { status } = spawnSync(xvfb, ['--auto-servernum', ...process.argv], { stdio: 'inherit' });
  process.exitCode = status ?? 1;
}

function buildStorybook(folder) {
  const command = join(projectRoot, 'node_modules/storybook/dist/bin/dispatcher.js');
  const flags = ['--test', '--quiet', '--loglevel=error', `--output-dir=${folder}`];
  const { status } = spawnSync(process.execPath, [command, 'build', ...flags], { cwd: projectRoot, stdio: 'inherit' });
  if (status !== 0) throw new Error('Storybook did not build.');
}

async function chooseStories(folder, starts) {
  const { entries } = JSON.parse(await readFile(join(folder, 'index.json'), 'utf8'));
  const all = Object.keys(entries).filter((id) => entries[id].type === 'story');
  const unknown = starts.find((start) => !all.some((id) => id.startsWith(start)));
  if (unknown) throw new Error(`No story's id starts with "${unknown}". The stories are:\n  ${all.join('\n  ')}`);
  return all.filter((id) => starts.some((start) => id.startsWith(start)));
}

/** Gives what went wrong. */
async function runStory(page, url, picturePath) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  try {
    await page.goto(url.href);
    await page.waitForFunction(
      () =>
        window.__STORYBOOK_ADDONS_CHANNEL__?.last('storyFinished') ||
        document.body.classList.contains('sb-show-errordisplay'),
    );
    problems.push(...(await page.evaluate(findProblems)));
    if (picturePath) await page.screenshot({ path: picturePath });
  } catch (error) {
    problems.push(error.message);
  }
  page.removeAllListeners('pageerror').removeAllListeners('console');
  return problems;
}

/** Runs in the page, once its story has finished. */
async function findProblems() {
  const last = (event) => window.__STORYBOOK_ADDONS_CHANNEL__.last(event)?.[0];
  if (last('storyFinished')?.status !== 'success' || last('playFunctionThrewException'))
    return [(last('playFunctionThrewException') ?? last('storyThrewException'))?.message ?? 'It did not finish.'];

  // A play function reads the element tree, which is right even if a shader fails and nothing is drawn.
  const copy = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const { width, height } = copy.canvas;
  await document.fonts.ready;
  for (let frame = 0; frame < 100; frame++) {
    // Pixi asked for this frame first, so its picture is still in the canvas.
    await new Promise(requestAnimationFrame);
    copy.drawImage(document.querySelector('#storybook-root canvas'), 0, 0, width, height);
    if (frame > 1 && copy.getImageData(0, 0, width, height).data.some(Boolean)) return [];
  }
  return ['It drew nothing.'];
}
