import { RULES, type HumanoidState } from '../humanoid/states.js';
import type { AnimationAction } from './actions.js';

/** Speeds here are shares of the animator's `runSpeed`. */
const WALKS_ABOVE = 0.01;
/** Between the two it keeps its gait, so that a speed that wavers does not flicker. */
const RUNS_ABOVE = 0.7;
const RUNS_DOWN_TO = 0.6;

/** The speed at which a clip with no `pace` plays at speed 1. */
const PACES: Partial<Record<AnimationAction, number>> = {
  walk: 0.5,
  run: 1,
  climb: RULES.climbing.pace,
  swim: RULES.swimming.pace,
};

/** A swimmer who goes nowhere treads water. */
const LEAST_SWIM_RATE = 0.4;

/** Null where the speed decides. */
const SHOWN: Readonly<Record<HumanoidState, AnimationAction | null>> = {
  running: null,
  landed: null,
  jumping: 'jump',
  freefall: 'fall',
  climbing: 'climb',
  swimming: 'swim',
  seated: 'sit',
  platformStanding: 'idle',
  fallingDown: 'fall',
  ragdoll: 'fall',
  gettingUp: 'idle',
  dead: 'die',
};

export function actionFor(state: HumanoidState, speed: number, current: AnimationAction | null): AnimationAction {
  if (SHOWN[state]) return SHOWN[state];
  if (speed > (current === 'run' ? RUNS_DOWN_TO : RUNS_ABOVE)) return 'run';
  return speed > WALKS_ABOVE ? 'walk' : 'idle';
}

/** How fast an action's clip plays, or null if the character's speed has no say in that. */
export function rateFor(action: AnimationAction, speed: number, pace: number | null): number | null {
  const usual = PACES[action];
  return usual ? Math.max(action === 'swim' ? LEAST_SWIM_RATE : 0, speed / (pace ?? usual)) : null;
}
