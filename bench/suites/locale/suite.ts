import type { Suite } from '../../page/suite';
import type { LocaleCase } from './hudframe';

export const locale: Suite<LocaleCase> = {
  title: '10,000 lookups in a translation table',
  notes: [
    'Each step translates 500 different texts 20 times, as strings that are joined anew. They are spread evenly over the table, and every answer is checked.',
    'Half the rows are patterns. All of those share their first and last words, so only the middle tells them apart.',
    'No result is cached. The target is for 100,000 rows to cost at most twice as much as 1,000.',
  ],
  cases: { '1,000 rows': { rows: 1_000 }, '100,000 rows': { rows: 100_000 } },
  contenders: {
    exact: { label: 'hudframe, exact', load: async () => ({ mount: (await import('./hudframe')).mountExact }) },
    pattern: {
      label: 'hudframe, by pattern',
      load: async () => ({ mount: (await import('./hudframe')).mountPattern }),
    },
  },
  steps: { warmUp: 20, measured: 40 },
  maxGrowth: 2,
};
