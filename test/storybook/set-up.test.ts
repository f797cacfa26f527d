import { readFileSync } from 'node:fs';
import { loadConfig } from 'storybook/internal/csf-tools';
import { expect, test } from 'vitest';

test("Storybook's static analysis can read the preview.ts of the manual", () => {
  const manual = readFileSync(new URL('../../docs/storybook.md', import.meta.url), 'utf8');
  const [preview] = /\/\/ \.storybook\/preview\.ts[^`]*/.exec(manual)!;
  expect(loadConfig(preview).parse().getFieldValue(['tags'])).toEqual(['autodocs']);
});
