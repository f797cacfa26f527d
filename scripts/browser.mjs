import { resolve } from 'node:path';
import { chromium } from 'playwright';
import { isExecutable, placesOnPath } from './system.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

// Software rendering gives the same pixels on every machine, with or without a GPU.
const WEBGL_FLAGS = ['--enable-unsafe-swiftshader', '--use-angle=swiftshader'];
const WEBGPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
];

/**
 * The path of a Chromium: the one HUDFRAME_BROWSER names, else one on PATH, else Playwright's own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const setting = process.env.HUDFRAME_BROWSER;
  if (!setting) return [...COMMANDS.flatMap(placesOnPath), chromium.executablePath()].find(isExecutable);

  const found = [resolve(setting), ...placesOnPath(setting)].find(isExecutable);
  if (!found) throw new Error(`HUDFRAME_BROWSER must be the path or command of a Chromium; got "${setting}"`);
  return found;
}

/**
 * Chromium's command-line flags for drawing with the given renderer.
 * @param {'webgl' | 'webgpu'} [renderer]
 */
function browserFlags(renderer = 'webgl') {
  return [...QUIET_FLAGS, ...WEBGL_FLAGS, ...(renderer === 'webgpu' ? WEBGPU_FLAGS : [])];
}

/**
 * Options for Playwright's `chromium.launch`.
 * @param {'webgl' | 'webgpu'} [renderer]
 */
export function launchOptions(renderer = 'webgl') {
  return { executablePath: findBrowser(), args: browserFlags(renderer) };
}

/**
 * Starts a headless Chromium.
 * @param {'webgl' | 'webgpu'} [renderer]
 */
export function launchBrowser(renderer = 'webgl') {
  return chromium.launch(launchOptions(renderer));
}
