import type { Suite } from '../../page/suite';
import { contendersOf } from '../scene-kit/contest';
import { SCREEN } from '../scene-kit/look';
import { MISMATCH, type ArenaCase } from './scene';

const SMALL = '30 monsters';

export const arena: Suite<ArenaCase> = {
  title: "The arena's HUD",
  notes: [
    'The whole HUD of `examples/arena`, in a scripted fight. It is built on our widgets, so it has no peers and no floor.',
    'In each frame the hero and all monsters move, the cooldowns run, and one monster in 30 is hit. The fallen are replaced.',
    "The time has the client taking in a tick's events and changes, React's commit, our update and Pixi's render.",
    "The server and the step of the client's world are left out of the time but not of the heap, and no 3D scene is drawn.",
  ],
  cases: { [SMALL]: { monsters: 30 }, '300 monsters': { monsters: 300 } },
  caseOptions: {
    [SMALL]: { screen: SCREEN },
    '300 monsters': { tenTimes: SMALL, screen: SCREEN, steps: { warmUp: 70, measured: 20 } },
  },
  contenders: contendersOf<ArenaCase>({ hudframe: () => import('./hudframe') }),
  steps: { warmUp: 240, measured: 60 },
  limits: { [MISMATCH]: 0 },
};
