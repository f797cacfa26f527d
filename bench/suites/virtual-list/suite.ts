import type { Suite } from '../../page/suite';
import type { ScrollCase } from './hudframe';

export const virtualList: Suite<ScrollCase> = {
  title: 'Scrolling a list of 100,000 rows',
  notes: [
    'A row is a box with a badge and two texts. The window is 720 pixels high, and shows about 24.',
    "Main thread: the scroll, React's render and commit of the rows that enter, layout, then Pixi's render.",
    'Each step checks that the mounted rows cover the window.',
  ],
  cases: {
    '40 pixels a frame': { pixelsPerFrame: 40 },
    'Dragging the bar: every row is new in every frame': { pixelsPerFrame: 25_000 },
  },
  contenders: {
    fixed: { label: 'hudframe, fixed rows', load: async () => ({ mount: (await import('./hudframe')).mountFixed }) },
    measured: {
      label: 'hudframe, measured rows',
      load: async () => ({ mount: (await import('./hudframe')).mountMeasured }),
    },
  },
  steps: { warmUp: 60, measured: 40 },
  limits: { 'Most rows mounted': 99 },
};
