import { expect, test } from 'vitest';
import { LONG_INPUTS } from './long-inputs.js';

// At this size a linear parser takes a fraction of a second, and one that backtracks takes minutes.
const SIZE = 500_000;

test.for(Object.entries(LONG_INPUTS))('%s', { timeout: 30_000 }, ([, [read, code]]) => {
  expect(read(SIZE).codes).toEqual(code ? [code] : []);
});
