import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';

/** Runs the set-up on a machine whose only commands are the given shell scripts. */
function setUp(commands: Record<string, string>, env: Record<string, string> = {}) {
  const bin = mkdtempSync(join(inject('scratchFolder'), 'bin-'));
  for (const [name, script] of Object.entries(commands)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const result = spawnSync(process.execPath, [join(projectRoot, 'scripts/set-up.mjs'), '--browser'], {
    env: { PATH: bin, PLAYWRIGHT_BROWSERS_PATH: bin, ...env },
    encoding: 'utf8',
  });
  return { ...result, bin };
}

/** Which of the two runs depends on the user and the system. */
const installers = (script: string) => ({ 'apt-get': script, npx: script });

describe.skipIf(process.platform === 'win32')('the set-up', () => {
  test('installs nothing when a browser is on PATH', () => {
    expect(setUp({ chromium: '' })).toMatchObject({ status: 0, stdout: '' });
  });

  test('takes the browser that HUDFRAME_BROWSER names', () => {
    expect(setUp({ edge: '' }, { HUDFRAME_BROWSER: 'edge' })).toMatchObject({ status: 0, stdout: '' });
  });

  test('rejects a HUDFRAME_BROWSER that does not exist, even with another browser at hand', () => {
    const { status, stderr } = setUp({ chromium: '' }, { HUDFRAME_BROWSER: 'edge' });
    expect(status).toBe(1);
    expect(stderr).toContain('got "edge"');
  });

  test('installs a browser when there is none', () => {
    const { status, bin } = setUp(installers('/bin/cp "$0" "$PATH/chromium"'));
    expect(status).toBe(0);
    expect(existsSync(join(bin, 'chromium'))).toBe(true);
  });

  test('says what to install when it cannot', () => {
    const { status, stderr } = setUp(installers('exit 1'));
    expect(status).toBe(1);
    expect(stderr).toContain('npx playwright install --with-deps chromium');
  });
});
