import type { Suite } from '../../page/suite';
import type { HitTestCase } from './hudframe';

export const hitTest: Suite<HitTestCase> = {
  title: 'A hit test among 10,000 elements',
  notes: [
    'The target is 167 µs, a hundredth of a frame at 60 Hz. Each step makes 50 tests at scattered points, and checks each answer.',
    'The µs are of `root.hitTest` alone: the mean within a step, then the median of the steps. The milliseconds are of all a step does.',
    'A move shifts a different element each time. Its layout is either done beforehand, as by a frame, or left to the hit test.',
  ],
  cases: {
    'Flat: 10,000 siblings, each at its own position': { side: 100, layout: false },
    'Nested: 100 grids of 100 cells': { side: 10, layout: true },
  },
  contenders: {
    rest: { label: 'hudframe, at rest', load: async () => ({ mount: (await import('./hudframe')).mountAtRest }) },
    moved: { label: 'hudframe, after a move', load: async () => ({ mount: (await import('./hudframe')).mountMoved }) },
    unsettled: {
      label: 'hudframe, with the layout of a move',
      load: async () => ({ mount: (await import('./hudframe')).mountUnsettled }),
    },
  },
  steps: { warmUp: 10, measured: 20 },
};
