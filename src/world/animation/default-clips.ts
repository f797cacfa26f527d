import type { AnimationAction } from './actions.js';
import type { Clip } from './clip.js';
import type { JointKey } from './keys.js';

/** Degrees. For a limb that hangs down, pitch swings it forward and roll to the character's right. */
type Turn = readonly [pitch: number, yaw: number, roll: number];

/** Where a joint is at the start of a cycle, and where halfway. */
type Swing = readonly [Turn, Turn];

interface Figure<Motion> {
  readonly Torso?: Motion;
  readonly Head?: Motion;
  /** The right one. The left mirrors it. */
  readonly arm: Motion;
  readonly leg?: Motion;
}

const mirrored = ([pitch, yaw, roll]: Turn): Turn => [pitch, -yaw, -roll];

function jointsOf<Motion>(
  { arm, leg, ...trunk }: Figure<Motion>,
  toLeft: (motion: Motion) => Motion,
  toKeys: (motion: Motion) => JointKey[],
): Clip['joints'] {
  const motions = {
    ...trunk,
    RightArm: arm,
    LeftArm: toLeft(arm),
    ...(leg && { RightLeg: leg, LeftLeg: toLeft(leg) }),
  };
  return Object.fromEntries(Object.entries(motions).map(([name, motion]) => [name, toKeys(motion)]));
}

/** Each joint swings there and back. The two sides move together, or take turns. */
function cycle(duration: number, sides: 'together' | 'inTurn', figure: Figure<Swing>): Clip {
  const toLeft = ([a, b]: Swing): Swing =>
    sides === 'together' ? [mirrored(a), mirrored(b)] : [mirrored(b), mirrored(a)];
  const toKeys = ([a, b]: Swing): JointKey[] =>
    [a, b, a].map((rotation, i) => ({ time: (i * duration) / 2, rotation }));
  return { duration, style: 'sine', joints: jointsOf(figure, toLeft, toKeys) };
}

/** The cross-fade is all the motion that it has. */
function still(duration: number, figure: Figure<Turn>): Clip {
  return { duration, joints: jointsOf(figure, mirrored, (rotation) => [{ time: 0, rotation }]) };
}

/** A foot comes down where its leg is furthest forward. */
function stride(duration: number, figure: Figure<Swing>): Clip {
  return { ...cycle(duration, 'inTurn', figure), markers: { step: [0, duration / 2] } };
}

/**
 * They only turn joints, so they fit a rig of any size, and they turn the torso little, so the limbs may be its
 * children or its siblings.
 */
// prettier-ignore
const CLIPS: Readonly<Record<AnimationAction, () => Clip>> = {
  idle: () => cycle(3.2, 'together', {
    Torso: [[0, 0, 0], [1.5, 0, 0]],
    Head: [[0, 0, 0], [-2, 0, 0]],
    arm: [[0, 0, 2], [2, 0, 5]],
  }),
  walk: () => stride(0.9, {
    Torso: [[-2, -3, 0], [-2, 3, 0]],
    arm: [[-24, 0, 3], [24, 0, 3]],
    leg: [[28, 0, 0], [-28, 0, 0]],
  }),
  run: () => stride(0.6, {
    Torso: [[-8, -6, 0], [-8, 6, 0]],
    arm: [[-45, 0, 6], [60, 0, 6]],
    leg: [[55, 0, 0], [-45, 0, 0]],
  }),
  jump: () => still(0.3, { Head: [10, 0, 0], arm: [140, 0, 10], leg: [-15, 0, 3] }),
  fall: () => cycle(0.7, 'inTurn', {
    Head: [[-12, 0, 0], [-12, 0, 0]],
    arm: [[10, 0, 100], [10, 0, 125]],
    leg: [[15, 0, 8], [-10, 0, 8]],
  }),
  climb: () => cycle(0.7, 'inTurn', {
    Head: [[15, 0, 0], [15, 0, 0]],
    arm: [[160, 0, 0], [100, 0, 0]],
    leg: [[10, 0, 0], [60, 0, 0]],
  }),
  swim: () => cycle(1, 'together', {
    Torso: [[-10, 0, 0], [-6, 0, 0]],
    Head: [[10, 0, 0], [6, 0, 0]],
    arm: [[100, 0, 5], [10, 0, 65]],
    leg: [[-35, 0, 2], [-10, 0, 22]],
  }),
  sit: () => still(1, { arm: [35, 0, 0], leg: [90, 0, 4] }),
  die: () => still(0.5, { Torso: [-12, 0, 0], Head: [-45, 0, 12], arm: [14, 0, -3], leg: [0, 0, 8] }),
};

/** For a plain rig whose joints are at the hips, neck and shoulders. */
export const defaultClip = (action: AnimationAction): Clip => CLIPS[action]();
