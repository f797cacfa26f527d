import { isRecord, nonNegative, oneOf, record, reject, REQUIRED } from '../../core/parser.js';
import type { Vec3 } from '../../core/vec.js';
import type { Humanoid } from './humanoid.js';

/** What a humanoid asks of its body for one fixed step. */
export interface BodyWish {
  /** In the world's units a second, with `y` at 0. It is already slowed for climbing or swimming. */
  readonly velocity: Vec3;
  /** The upward speed to take off with. It is 0 except in the step that begins a jump. */
  readonly jumpSpeed: number;
}

/** What holds a body up. */
export type Footing = 'ground' | 'air' | 'ladder' | 'water';

/** What came of a wish. */
export interface BodyReport {
  readonly footing: Footing;
  /** How fast it went along the ground, the ladder or the water, which a wall may make less than was wished. */
  readonly speed: number;
}

/** Moves a humanoid's object. The humanoid turns the object itself, and takes its state from the report. */
export interface HumanoidBody {
  /** Called in each fixed step, whatever the state, so that the dead fall too. */
  step(humanoid: Humanoid, wish: BodyWish, dt: number): BodyReport;
}

export const bodyChoice = (raw: unknown): unknown =>
  raw === 'kinematic' || raw === null || (isRecord(raw) && typeof raw.step === 'function')
    ? raw
    : reject(raw, '"kinematic", null, or an object with a step method');

export const bodyReport = /* @__PURE__ */ record<BodyReport, BodyReport>({
  footing: [/* @__PURE__ */ oneOf('ground', 'air', 'ladder', 'water'), REQUIRED],
  speed: [nonNegative, REQUIRED],
});
