import type { Suite } from '../../page/suite';
import { churnTargets, contendersOf, PEER_NOTES } from '../scene-kit/contest';
import { SCREEN } from '../scene-kit/look';
import { LIFE, type DamageCase } from './scene';

const SMALL = '50 a frame';

export const damageNumbers: Suite<DamageCase> = {
  title: 'Damage numbers',
  notes: [
    `A number pops, rises and fades for ${LIFE} frames, so 50 a frame keep 1,000 on the screen. Ours are \`<DamageNumbers>\`, with no outline.`,
    'Every peer has a pool. The React ones set a text by state and move it through a ref, and the Pixi ones have a render group for the births of each frame.',
    'react-dom uses no CSS animation, which could not be stepped with the others.',
    ...PEER_NOTES,
  ],
  cases: { [SMALL]: { born: 50 }, '500 a frame': { born: 500 } },
  caseOptions: {
    [SMALL]: { elements: 1000, changing: 1000 },
    '500 a frame': { tenTimes: SMALL, elements: 10_000, changing: 10_000, steps: { warmUp: 4, measured: 5 } },
  },
  contenders: contendersOf<DamageCase>({
    hudframe: () => import('./hudframe'),
    'pixi-react': () => import('./pixi-react'),
    pixi: () => import('./pixi'),
    'react-dom': () => import('./react-dom'),
  }),
  steps: { warmUp: 40, measured: 20 },
  targets: [...churnTargets(SMALL), { case: SMALL, contender: 'hudframe', bytesPerChange: 16 }],
  picture: {
    ...SCREEN,
    reference: 'react-dom',
    flaws: {
      'one missing number': (host) => host.querySelector('.amount[style*="matrix(1.5"]')!.remove(),
    },
  },
};
