import type { Suite } from '../../page/suite';
import type { PhysicsCase } from './scene';

const CASES = { '1,000 parts in a heap': { isDrifting: false }, '1,000 parts adrift': { isDrifting: true } };

const loadRapier = (reads: boolean) => async () => {
  const { mount } = await import('./rapier');
  return { mount: (params: PhysicsCase) => mount(params, reads) };
};

export const physics: Suite<PhysicsCase> = {
  title: 'A step of physics',
  notes: [
    'In the heap, one crate in 60 is thrown up in each step, so none sleeps. Adrift, all move and none meets another, which leaves Rapier the least to do.',
    'Bare Rapier only steps, though a game must also read the poses to draw them. hudframe also gives each object its new position and orientation, and keeps track of every touch.',
  ],
  cases: CASES,
  contenders: {
    hudframe: { label: 'hudframe', load: () => import('./hudframe') },
    rapier: { label: 'Bare Rapier', peer: 'bare Rapier', load: loadRapier(false) },
    reading: { label: 'Bare Rapier, reading each pose', peer: 'bare Rapier', load: loadRapier(true) },
  },
  steps: { warmUp: 120, measured: 120 },
  targets: Object.keys(CASES).map((name) => ({
    case: name,
    contender: 'hudframe',
    peer: 'bare Rapier',
    timesAsLong: 1.5,
  })),
};
