import { expect, test } from 'vitest';
import type { Origin } from '../consumer.js';
import { missingFiles } from './missing-files.js';

test.each<Origin>(['npm pack', 'npm pack, with no peers'])(
  'an install from %s has every entry point and the command',
  (origin) => {
    expect(missingFiles(origin)).toEqual([]);
  },
);
