import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer } from './consumer.js';
import { run } from './run.js';

// Its third call is cut short as Ctrl-C would cut it.
const PROVIDER = `
  let calls = 0;
  export default (texts) => ++calls < 3 ? ['done'] : new Promise(() => process.kill(process.pid, 'SIGINT'));
`;

test('the installed command collects text, and keeps its translations on Ctrl-C', () => {
  const root = createConsumer('command', {
    'src/hud.tsx': '[<text>One</text>, <text>Two</text>, <text>Three</text>]',
    'provider.mjs': PROVIDER,
  });
  const hudframe = join(root, '../node_modules/.bin/hudframe');

  expect(run(root, hudframe, 'locale', 'collect', '--locales', 'de')).toContain('3 rows added');
  const { status } = spawnSync(hudframe, ['locale', 'translate', '--provider', 'provider.mjs', '--batch-size', '1'], {
    cwd: root,
  });

  expect(status).toBe(130);
  expect(readFileSync(join(root, 'translations.csv'), 'utf8')).toMatch(/One,done\s+Two,done\s+Three,\s*$/);
});
