import type { Suite } from '../../page/suite';
import { contendersOf, PEER_NOTES, wholeFrameTarget } from '../scene-kit/contest';
import { SCREEN } from '../scene-kit/look';
import type { PlatesCase } from './scene';

const SMALL = '500 plates';

export const nameplates: Suite<PlatesCase> = {
  title: 'Moving nameplates',
  notes: [
    'A plate is a `<Billboard>` with a name and a bar. In each frame all move, their depth order changes, and one bar in 50 does.',
    'The peers project with one division and sort by `zIndex`. The React ones move a plate through a ref, with no render.',
    ...PEER_NOTES,
  ],
  cases: { [SMALL]: { count: 500 }, '5,000 plates': { count: 5000 } },
  caseOptions: {
    [SMALL]: { elements: 2000, changing: 500 },
    '5,000 plates': { tenTimes: SMALL, elements: 20_000, changing: 5000, steps: { warmUp: 6, measured: 5 } },
  },
  contenders: contendersOf<PlatesCase>({
    hudframe: () => import('./hudframe'),
    'pixi-react': () => import('./pixi-react'),
    pixi: () => import('./pixi'),
    'react-dom': () => import('./react-dom'),
  }),
  steps: { warmUp: 60, measured: 20 },
  targets: [wholeFrameTarget(SMALL), { case: SMALL, contender: 'hudframe', bytesPerChange: 16 }],
  picture: {
    ...SCREEN,
    reference: 'react-dom',
    flaws: {
      'one missing plate': (host) => host.querySelector('.plate')!.remove(),
      'no depth order': (host) =>
        host.querySelectorAll<HTMLElement>('.plate').forEach(({ style }) => (style.zIndex = '')),
    },
  },
};
