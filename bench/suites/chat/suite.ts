import type { Suite } from '../../page/suite';
import { contendersOf, PEER_NOTES, wholeFrameTarget } from '../scene-kit/contest';
import { LOG, type ChatCase } from './scene';

const SMALL = '100 messages';

export const chat: Suite<ChatCase> = {
  title: 'A scrolling chat',
  notes: [
    'A message is a name and one to three wrapped lines. In each frame one in a hundred arrives, as many go, and the log keeps to its end.',
    'All keep the whole history mounted. The Pixi peers measure each message once, and hide those that are out of view.',
    ...PEER_NOTES,
  ],
  cases: { [SMALL]: { history: 100, arriving: 1 }, '1,000 messages': { history: 1000, arriving: 10 } },
  caseOptions: {
    [SMALL]: { elements: 300 },
    '1,000 messages': { tenTimes: SMALL, elements: 3000, steps: { warmUp: 20, measured: 10 } },
  },
  contenders: contendersOf<ChatCase>({
    hudframe: () => import('./hudframe'),
    'pixi-react': () => import('./pixi-react'),
    'pixi-layout': async () => ({ mount: (await import('./pixi-react')).mountWithLayout }),
    pixi: () => import('./pixi'),
    'react-dom': () => import('./react-dom'),
  }),
  steps: { warmUp: 120, measured: 20 },
  targets: [wholeFrameTarget(SMALL)],
  picture: {
    ...LOG,
    reference: 'react-dom',
    flaws: {
      'one message behind': (host) => host.querySelector('.line:last-child')!.remove(),
      'one missing name': (host) => host.querySelector('.line:last-child .name')!.remove(),
    },
  },
};
