import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/manifest.mjs';
import { createConsumer } from './consumer.js';
import { readFixture } from './fixture.js';
import { run } from './run.js';

test.each(entryPoints.map(({ specifier }) => specifier))(
  '%s imports in bare Node and leaves no navigator behind',
  (specifier) => {
    const root = createConsumer('bare-node', readFixture('bare-node'));

    const report = JSON.parse(run(root, process.execPath, 'import-entry.js', specifier));

    expect(report.exports).not.toEqual([]);
    expect(report.hasNavigator).toBe(false);
  },
);
