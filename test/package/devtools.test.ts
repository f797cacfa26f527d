import { expect, test } from 'vitest';
import { createConsumer } from './consumer.js';
import { readFixture } from './fixture.js';
import { run } from './run.js';

test('the renderer registers with React DevTools and reports each commit', () => {
  const root = createConsumer('devtools', readFixture('devtools'));

  const { renderers, commits } = JSON.parse(run(root, process.execPath, 'record-hook.js'));

  expect(renderers).toEqual(['hudframe']);
  expect(commits).toEqual([
    { rendererId: 1, scores: [1] },
    { rendererId: 1, scores: [2] },
  ]);
});
