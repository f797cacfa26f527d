import type { Suite } from '../../page/suite';
import type { SharedContextCase } from './hudframe';

export const sharedContext: Suite<SharedContextCase> = {
  title: 'The cost of sharing a context',
  notes: [
    'A step is `root.update` and the drawing of a box and a word, on a canvas of 200 by 100, so nearly all of it is overhead.',
    'The GPU is idle as each step starts. In a game, a read of state also waits for what the game has just drawn.',
  ],
  cases: { 'Nothing changes': { moves: false }, 'The box moves': { moves: true } },
  contenders: {
    app: { label: 'createRoot', load: async () => ({ mount: (await import('./hudframe')).mountInApp }) },
    watched: {
      label: 'createSharedRoot',
      load: async () => ({ mount: (await import('./hudframe')).mountShared(true) }),
    },
    read: {
      label: 'createSharedRoot, watchState: false',
      load: async () => ({ mount: (await import('./hudframe')).mountShared(false) }),
    },
  },
  steps: { warmUp: 200, measured: 30 },
};
