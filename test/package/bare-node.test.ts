import { expect, test } from 'vitest';
import { entryPoints } from '../../scripts/manifest.mjs';
import { createConsumer } from './consumer.js';
import { readFixture } from './fixture.js';
import { SERVER_ENTRY_POINTS } from './peers.js';
import { run } from './run.js';

test.each(entryPoints.map(({ specifier }) => specifier))(
  '%s imports in bare Node with only the peers that it needs, and leaves no navigator behind',
  (specifier) => {
    const origin = SERVER_ENTRY_POINTS.includes(specifier) ? 'npm pack, with no peers' : 'npm pack';
    const root = createConsumer('bare-node', readFixture('bare-node'), origin);

    const report = JSON.parse(run(root, process.execPath, 'import-entry.js', specifier));

    expect(report.exports).not.toEqual([]);
    expect(report.hasNavigator).toBe(false);
  },
);
