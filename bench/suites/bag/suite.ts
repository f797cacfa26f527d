import type { Suite } from '../../page/suite';
import { churnTargets, contendersOf, PEER_NOTES } from '../scene-kit/contest';
import { screenOf, type BagCase } from './scene';

const SMALL: BagCase = { columns: 25, rows: 16, isKept: false };
const LARGE: BagCase = { columns: 80, rows: 50, isKept: false };

const partOfOneSlot = (host: HTMLElement, part: string): HTMLElement => host.querySelectorAll<HTMLElement>(part)[210]!;

export const bag: Suite<BagCase> = {
  title: 'Closing and opening a bag',
  notes: [
    'A step is two frames: one closes the bag and one opens it. A slot is a rounded box, an icon and a count.',
    'Closing unmounts the slots, except in the case that keeps them and only hides the bag.',
    'Every contender has its icons loaded ahead, ours with `preloadImages`.',
    'hudframe, @pixi/layout and react-dom lay out a grid. The other two are told where each slot goes.',
    ...PEER_NOTES,
  ],
  cases: { '400 slots': SMALL, '400 slots, kept': { ...SMALL, isKept: true }, '4,000 slots': LARGE },
  caseOptions: {
    '400 slots': { elements: 1200 },
    '400 slots, kept': { elements: 1200, contenders: ['hudframe', 'pixi-react', 'pixi', 'react-dom'] },
    '4,000 slots': {
      tenTimes: '400 slots',
      elements: 12_000,
      screen: screenOf(LARGE),
      steps: { warmUp: 2, measured: 3 },
      contenders: ['hudframe', 'pixi-react', 'pixi', 'react-dom'],
    },
  },
  contenders: contendersOf<BagCase>({
    hudframe: () => import('./hudframe'),
    'pixi-react': () => import('./pixi-react'),
    'pixi-layout': async () => ({ mount: (await import('./pixi-react')).mountWithLayout }),
    pixi: () => import('./pixi'),
    'react-dom': () => import('./react-dom'),
  }),
  steps: { warmUp: 12, measured: 20 },
  targets: churnTargets('400 slots'),
  picture: {
    ...screenOf(SMALL),
    reference: 'react-dom',
    flaws: {
      'one missing icon': (host) => partOfOneSlot(host, '.icon').remove(),
      'one missing count': (host) => partOfOneSlot(host, '.count').remove(),
    },
  },
};
