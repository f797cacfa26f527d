import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { aliases } from './scripts/aliases.mjs';
import { launchOptions } from './scripts/browser.mjs';
import { entryPoints, manifest, projectRoot } from './scripts/manifest.mjs';

type Renderer = 'webgl' | 'webgpu';

declare module 'vitest' {
  interface ProvidedContext {
    /** The Pixi renderer that this browser was started for. */
    renderer: Renderer;
  }
}

const BROWSER_TESTS = 'test/**/*.browser.test.{ts,tsx}';
const PIXEL_TESTS = 'test/**/*.pixels.test.{ts,tsx}';
const PACKAGE_TESTS = 'test/package/**/*.test.{ts,tsx}';
const INSTALL_TESTS = 'test/package/install/*.test.ts';

// Only the `hudframe` command imports these, and it runs in Node.
const COMMAND_DEPENDENCIES = ['@babel/parser', 'commander', 'tinyglobby', 'write-file-atomic'];

const runtimeDependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) =>
    !name.startsWith('@types/') &&
    !COMMAND_DEPENDENCIES.includes(name) &&
    !manifest.peerDependenciesMeta?.[name]?.optional,
);

// Vite scans the tests for imports only on a cold cache, so with a warm one it would find a new use of these late.
const BROWSER_TEST_DEPENDENCIES = [
  '@dimforge/rapier3d-compat',
  '@storybook/react-vite',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
  'axe-core',
  'fast-check',
  'react-dom',
  'react-dom/client',
  'three',
  'zod',
];

// Loading React and Pixi, and compiling shaders in software, again for each file would double the time.
const SHARED_MODULES = { isolate: false };

function inChromium(renderer: Renderer): TestProjectInlineConfiguration['test'] {
  return {
    provide: { renderer },
    // A software GPU already uses every core.
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      connectTimeout: 180_000,
      viewport: { width: 1280, height: 720 },
      provider: playwright({ launchOptions: launchOptions(renderer) }),
      instances: [{ browser: 'chromium' }],
    },
  };
}

const OUTSIDE_THE_CHECKOUT = {
  globalSetup: 'test/package/scratch-folder.ts',
  testTimeout: 600_000,
  hookTimeout: 600_000,
};

// The package tests use what the install tests leave. Those take minutes on one core, so they run beside Node's.
const FIRST = { sequence: { groupOrder: 0 }, maxWorkers: Math.max(2, availableParallelism() - 1) };

const projects: TestProjectInlineConfiguration[] = [
  { test: { name: 'install', include: [INSTALL_TESTS], ...FIRST, ...OUTSIDE_THE_CHECKOUT } },
  {
    test: {
      name: 'node',
      ...FIRST,
      ...SHARED_MODULES,
      include: ['test/**/*.test.{ts,tsx}'],
      exclude: [BROWSER_TESTS, PIXEL_TESTS, PACKAGE_TESTS],
    },
  },
  { test: { name: 'webgl', include: [BROWSER_TESTS, PIXEL_TESTS], ...SHARED_MODULES, ...inChromium('webgl') } },
  { test: { name: 'webgpu', include: [PIXEL_TESTS], ...SHARED_MODULES, ...inChromium('webgpu') } },
  {
    plugins: [storybookTest({ configDir: join(projectRoot, '.storybook') })],
    test: { name: 'stories', ...SHARED_MODULES, ...inChromium('webgl') },
  },
  {
    test: {
      name: 'package',
      include: [PACKAGE_TESTS],
      exclude: [INSTALL_TESTS],
      fileParallelism: false,
      ...OUTSIDE_THE_CHECKOUT,
    },
  },
];

export default defineConfig({
  // Only for Fast Refresh. Given `jsxImportSource`, the plugin would pre-bundle a second copy of src.
  plugins: process.env.VITEST ? [] : [react()],
  oxc: { jsx: { runtime: 'automatic', importSource: 'hudframe' } },
  resolve: { alias: aliases },
  // A dependency that Vite finds late reloads the page in the middle of a test, so it is told of all of them first.
  optimizeDeps: {
    include: [
      ...runtimeDependencies,
      'pixi.js/unsafe-eval',
      'react/jsx-runtime',
      'react/jsx-dev-runtime',
      ...(process.env.VITEST ? BROWSER_TEST_DEPENDENCIES : []),
    ],
    entries: entryPoints.map(({ source }) => source),
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    // After those, one project at a time.
    projects: projects.map((project, groupOrder) => ({
      ...project,
      extends: true,
      test: { sequence: { groupOrder }, ...project.test },
    })),
  },
});
