import type { Vec3Like } from '../../core/vec3-math.js';
import type { Limits } from './limits.js';
import type { FollowMode } from './rig.js';

/** The name of a ready-made set of a camera's properties. */
export type CameraPreset =
  'default' | 'firstPerson' | 'thirdPerson' | 'topDown' | 'overShoulder' | 'firstPersonShooter';

interface Settings {
  readonly fieldOfView: number;
  readonly followMode: FollowMode;
  readonly pivotOffset: Vec3Like;
  readonly armOffset: Vec3Like;
  readonly zoomLimits: Limits;
  readonly distance: number;
  readonly pitchLimits: Limits;
  readonly pitch: number;
  readonly positionLag: number;
  readonly rotationLag: number;
}

/** Limits come before what they limit. Lengths suit a character 5 units tall, whose origin is at its middle. */
export const DEFAULTS = {
  fieldOfView: 70,
  followMode: 'orbit',
  pivotOffset: [0, 1.5, 0],
  armOffset: [0, 0, 0],
  zoomLimits: [0.5, 128],
  distance: 12,
  pitchLimits: [-80, 80],
  pitch: -15,
  positionLag: 0,
  rotationLag: 0,
} as const satisfies Settings;

/** Each sets the same keys, so that nothing of one is left in the next. */
export function settingsOf(preset: CameraPreset): Settings {
  return { ...DEFAULTS, ...PRESETS[preset] };
}

export const PRESETS: Readonly<Record<CameraPreset, Partial<Settings>>> = {
  default: {},
  firstPerson: { zoomLimits: [0, 0], distance: 0, pitch: 0 },
  thirdPerson: { zoomLimits: [4, 30], distance: 14, pitchLimits: [-70, 40], pitch: -20, positionLag: 0.1 },
  topDown: { fieldOfView: 50, followMode: 'fixed', zoomLimits: [20, 80], distance: 40, pitch: -45, positionLag: 0.15 },
  overShoulder: { fieldOfView: 60, armOffset: [2, 0.75, 0], zoomLimits: [6, 6], pitchLimits: [-60, 60], pitch: 0 },
  firstPersonShooter: {
    fieldOfView: 80,
    armOffset: [0, 0, -0.5],
    zoomLimits: [0, 0],
    pitchLimits: [-89, 89],
    pitch: 0,
  },
};
