import { oneOf, parsePart, reject } from '../../core/parser.js';
import { TIME_SLACK } from '../../core/time.js';
import type { Footing } from './body.js';

/** What a humanoid is doing. `'running'` includes standing still. */
export type HumanoidState =
  | 'running'
  | 'jumping'
  | 'freefall'
  | 'landed'
  | 'climbing'
  | 'swimming'
  | 'seated'
  | 'platformStanding'
  | 'fallingDown'
  | 'ragdoll'
  | 'gettingUp'
  | 'dead';

interface Rules {
  /** The share of `walkSpeed` that it moves at. A state with a pace follows the body's footing. */
  readonly pace: number;
  /** Whether `jump()` works, given something to push off from. */
  readonly canJump?: true;
  /** The state that comes by itself, and after how many seconds. */
  readonly leadsTo?: readonly [state: HumanoidState, seconds: number];
}

export const RULES: Readonly<Record<HumanoidState, Rules>> = {
  running: { pace: 1, canJump: true },
  jumping: { pace: 1 },
  freefall: { pace: 1 },
  landed: { pace: 1, canJump: true },
  climbing: { pace: 0.7, canJump: true },
  swimming: { pace: 0.875, canJump: true },
  seated: { pace: 0, canJump: true },
  platformStanding: { pace: 0 },
  fallingDown: { pace: 0, leadsTo: ['gettingUp', 3] },
  ragdoll: { pace: 0, leadsTo: ['gettingUp', 1] },
  gettingUp: { pace: 0, leadsTo: ['running', 0] },
  dead: { pace: 0 },
};

export const STATES = /* @__PURE__ */ Object.keys(RULES) as HumanoidState[];

const STATE_ON: Readonly<Record<Footing, HumanoidState>> = {
  ground: 'running',
  air: 'freefall',
  ladder: 'climbing',
  water: 'swimming',
};

/** `'running'` is not among them, since it stands in for the others. */
export function statesToDisable(raw: unknown): readonly HumanoidState[] {
  if (!Array.isArray(raw)) return reject(raw, 'a list of states');
  const optional = oneOf(...STATES.filter((state) => state !== 'running'));
  return Object.freeze(raw.map((state, index) => parsePart(optional, state, `[${index}]`)));
}

/** The state that is due after `elapsed` seconds in this one. `footing` is null where there is no body. */
export function stateAfter(
  state: HumanoidState,
  elapsed: number,
  footing: Footing | null,
  disabled: readonly HumanoidState[],
): HumanoidState {
  const { pace, leadsTo } = RULES[state];
  if (leadsTo) return elapsed >= leadsTo[1] - TIME_SLACK ? leadsTo[0] : state;
  if (pace === 0 || !footing) return state;
  const next = state === 'freefall' && footing === 'ground' ? 'landed' : STATE_ON[footing];
  return disabled.includes(next) ? 'running' : next;
}
