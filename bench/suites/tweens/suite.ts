import type { Suite } from '../../page/suite';
import { WRONG_VALUES, type TweenCase } from './scene';

export const tweens: Suite<TweenCase> = {
  title: 'One step of running tweens',
  notes: [
    'Each tween moves the numbers of its own plain object, easing out by a square. None starts or ends in a measured step.',
    "hudframe's step is a whole update of an empty root. The target is to be no slower than either library.",
    'After the last step, every value of every contender must be within 0.0001 of what the formula gives.',
  ],
  cases: {
    '10,000 tweens of one number': { tweens: 10_000, keys: ['x'] },
    '10,000 tweens of three numbers': { tweens: 10_000, keys: ['x', 'y', 'angle'] },
  },
  contenders: {
    hudframe: { label: 'hudframe', load: () => import('./hudframe') },
    'tween-group': {
      label: 'tween.js, in a group',
      peer: 'tween.js',
      load: async () => ({ mount: (await import('./tween-js')).mountGroup }),
    },
    'tween-array': {
      label: 'tween.js, in an array',
      peer: 'tween.js',
      load: async () => ({ mount: (await import('./tween-js')).mountArray }),
    },
    gsap: { label: 'GSAP', peer: 'GSAP', load: () => import('./gsap') },
  },
  steps: { warmUp: 200, measured: 100 },
  limits: { [WRONG_VALUES]: 0 },
};
