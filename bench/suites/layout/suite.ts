import type { Suite } from '../../page/suite';
import type { LayoutCase } from './scene';

export const layout: Suite<LayoutCase> = {
  title: 'A full layout of lists and grids',
  notes: [
    'Each step gives the tree a new width, which resizes every element. Heights come from content. Nothing is drawn.',
    "Like Yoga's, the first figure is of rectangles alone. A whole update also works out transforms and clips.",
    'Yoga runs as WebAssembly with rounding off. Its grids are rows that wrap, and its results are not read out.',
  ],
  cases: {
    '10,000 elements': { elements: 10_000 },
    '100,000 elements': { elements: 100_000 },
  },
  contenders: {
    layout: { label: 'hudframe, layout', load: async () => ({ mount: (await import('./hudframe')).mountLayout }) },
    update: {
      label: 'hudframe, whole update',
      load: async () => ({ mount: (await import('./hudframe')).mountUpdate }),
    },
    yoga: { label: 'yoga-layout', peer: 'yoga-layout', load: () => import('./yoga') },
  },
  steps: { warmUp: 20, measured: 30 },
  sameRectanglesAs: 'yoga',
  maxGrowth: 12,
};
