import type { Suite } from '../../page/suite';
import type { WorldCase } from './hudframe';

export const world: Suite<WorldCase> = {
  title: 'A step of a world',
  notes: [
    'Each object has two components, of two classes and five weights: one with `update`, and one with `physicsUpdate` and `lateUpdate`.',
    'With churn, each step also destroys one object in a hundred and spawns as many. The run fails if any component misses a call.',
  ],
  cases: { '10,000 components': { components: 10_000 }, '100,000 components': { components: 100_000 } },
  contenders: {
    steady: { label: 'hudframe, steady', load: async () => ({ mount: (await import('./hudframe')).mountSteady }) },
    churn: { label: 'hudframe, with churn', load: async () => ({ mount: (await import('./hudframe')).mountChurn }) },
  },
  steps: { warmUp: 60, measured: 60 },
  maxGrowth: 12,
};
