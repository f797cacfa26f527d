import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/manifest.mjs';
import { readPage } from './pages.js';

const sorted = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, code]) => code).sort();

test('docs/errors.md has one row for each HudErrorCode, and no other', () => {
  const [union] = /type HudErrorCode =[^;]*/.exec(readFileSync(join(projectRoot, 'src/core/errors.ts'), 'utf8'))!;
  const codes = sorted(union, /'([^']+)'/g);
  expect(codes).toContain('bad-style');
  expect(sorted(readPage('docs/errors.md').prose, /^\| `([^`]+)`/gm)).toEqual(codes);
});
