import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';
import { createConsumer, type Origin } from './consumer.js';
import { countPixels, openPage } from './page.js';
import { run } from './run.js';
import { typeCheck } from './type-check.js';

const METER_GREEN = 0x00e132;

/** What a HUD pays for only if it imports it. */
const OPTIONAL = /hudframe\/dist\/(inspector|widgets|world)\/|@formatjs|intl-messageformat/;

/** The modules that have code in a build, as its source maps list them. */
function modulesIn(assets: string): string[] {
  const maps = readdirSync(assets).filter((file) => file.endsWith('.map'));
  return maps.flatMap((file) => JSON.parse(readFileSync(join(assets, file), 'utf8')).sources);
}

const readme = readFileSync(join(projectRoot, 'README.md'), 'utf8');
const [, firstExample] = /^```tsx\r?\n(.*?)^```/ms.exec(readme)!;

test.each<Origin>(['npm pack', 'a git URL'])(
  "installed from %s, the README's first example type-checks, and draws in a production build, with no inspector, widgets, world or ICU",
  async (origin) => {
    const root = createConsumer('readme', { 'main.tsx': firstExample }, origin);
    expect(typeCheck(root)).toEqual({ files: ['main.tsx'], errors: '' });

    run(root, process.execPath, join(projectRoot, 'node_modules/vite/bin/vite.js'), 'build', '--sourcemap');
    const modules = modulesIn(join(root, 'dist/assets'));
    expect(modules).toContainEqual(expect.stringContaining('hudframe/dist/react/root'));
    expect(modules.filter((module) => OPTIONAL.test(module))).toEqual([]);

    const server = await preview({ root, configFile: false, logLevel: 'error', preview: { port: 0 } });
    onTestFinished(() => server.close());

    const { page, errors } = await openPage();
    await page.goto(server.resolvedUrls!.local[0]);

    await expect.poll(() => countPixels(page, METER_GREEN)).toBeGreaterThan(500);
    expect(errors).toEqual([]);
  },
);
