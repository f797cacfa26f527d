import { expect, test } from 'vitest';
import { missingFiles } from './missing-files.js';

test('an install from a git URL builds every entry point and the command', () => {
  expect(missingFiles('a git URL')).toEqual([]);
});
