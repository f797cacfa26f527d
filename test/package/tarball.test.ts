import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entryPoints, projectRoot } from '../../scripts/manifest.mjs';
import { packedTarball } from './consumer.js';
import { run } from './run.js';

function runTool(name: string, ...args: string[]): string {
  return run(projectRoot, join(projectRoot, 'node_modules/.bin', name), ...args);
}

test('publint has nothing to say about the tarball', () => {
  expect(runTool('publint', 'run', packedTarball(), '--strict')).toContain('All good!');
});

test('are-the-types-wrong finds the right types for each entry point, from ESM and in a bundler', () => {
  const report = runTool(
    'attw',
    packedTarball(),
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--format',
    'ascii',
  );

  for (const { specifier } of entryPoints) expect(report).toContain(`"${specifier}"`);
});
