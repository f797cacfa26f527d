import { expect, test } from 'vitest';
import { parsePage, readManual } from './pages.js';
import { typeErrorsIn } from './type-check.js';

const FENCE = '```';

// A page's samples may use what test/docs/assumed/<page>.ts exports, and with no imports also test/docs/library.ts.
test('every TypeScript sample of the manual compiles', { timeout: 300_000 }, () => {
  expect(typeErrorsIn(readManual())).toEqual([]);
});

test('a wrong prop, an unknown name and a missing import are each found, on their line', { timeout: 300_000 }, () => {
  const samples = [
    "<box />\n<box style={{ zIndex: 'top' }} />",
    'signal(ammo);',
    "import { signal } from 'hudframe';\ncomputed(() => signal(1));",
  ];
  const page = parsePage('wrong.md', samples.map((code) => `${FENCE}tsx\n${code}\n${FENCE}\n`).join(''));
  expect(typeErrorsIn([page])).toEqual([
    expect.stringMatching(/^wrong.md:3: .*not assignable/),
    "wrong.md:6: Cannot find name 'ammo'.",
    "wrong.md:10: Cannot find name 'computed'.",
  ]);
});
