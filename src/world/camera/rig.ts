import { signal, untracked } from '@preact/signals-core';
import { boolean, nonNegative, number, oneOf, reject } from '../../core/parser.js';
import { fromEuler, rotate, toEuler } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import { add, isSameVector, lengthOf, normalize, times, vec3, type Vec3Like } from '../../core/vec3-math.js';
import { change } from '../change.js';
import { Component } from '../component.js';
import type { EventMap } from '../events.js';
import type { GameObject } from '../game-object.js';
import { OBSTACLES } from '../member-keys.js';
import type { PhysicsClass } from '../obstacles.js';
import { parseProperty, type Properties } from '../properties.js';
import { limitsInside, within, type Limits } from './limits.js';
import { DEFAULTS, PRESETS, settingsOf, type CameraPreset } from './presets.js';
import { hitDistance, SpringArm, type CameraRaycast } from './spring-arm.js';
import { Followed, type CameraSubject } from './subject.js';
import { Trail, type Aim } from './trail.js';

/**
 * How a camera goes with its subject. `'orbit'` is turned by `orbit()`; `'chase'` turns with the subject as well;
 * `'fixed'` keeps its angles and ignores `orbit()`; `'watch'` stays where the game put it, and turns to look.
 */
export type FollowMode = 'orbit' | 'chase' | 'fixed' | 'watch';

const PRESET_NAMES = /* @__PURE__ */ Object.keys(PRESETS) as CameraPreset[];
const callback = (raw: unknown): unknown =>
  raw === null || typeof raw === 'function' ? raw : reject(raw, 'a function, or null');

/** The half of a camera that moves its object after a subject. With no subject it moves nothing. */
export abstract class CameraRig<Events extends EventMap<Events>> extends Component<Events> {
  // The preset comes first, so that the props given beside it win.
  static override properties: Properties = {
    preset: { options: PRESET_NAMES },
    subject: { hidden: true },
    followMode: { options: ['orbit', 'chase', 'fixed', 'watch'] },
    followsHeight: { parse: boolean },
    pivotOffset: { parse: vec3 },
    armOffset: { parse: vec3 },
    yaw: { parse: number },
    pitchLimits: { parse: limitsInside(-90, 90) },
    pitch: { range: [-90, 90] },
    zoomLimits: { parse: limitsInside(0, Infinity) },
    distance: {},
    positionLag: { parse: nonNegative },
    rotationLag: { parse: nonNegative },
    maxLagDistance: { range: [0, Infinity] },
    raycast: { parse: callback, hidden: true },
    armMargin: { parse: nonNegative },
    armRecovery: { parse: nonNegative },
  };

  /** Default `'orbit'`. */
  followMode: FollowMode = DEFAULTS.followMode;
  /** `false` keeps the camera at its height while the subject jumps or climbs. Default `true`. */
  followsHeight = true;
  /** From the subject to the point that the camera turns about, along the world's axes. Default 1.5 up. */
  pivotOffset: Vec3Like = vec3(DEFAULTS.pivotOffset);
  /** From the end of the arm to the camera, along the camera's axes: a positive `x` is over the right shoulder. */
  armOffset: Vec3Like = vec3(DEFAULTS.armOffset);
  /** Degrees to the left of -Z, or in `'chase'` mode of the way the subject faces. Default 0. */
  yaw = 0;
  /** Default `[-80, 80]`. */
  pitchLimits: Limits = DEFAULTS.pitchLimits;
  /** The least and the most `distance`. Make them equal to stop zooming. Default `[0.5, 128]`. */
  zoomLimits: Limits = DEFAULTS.zoomLimits;
  /** The seconds in which it makes up 63% of the subject's lead. Default 0, for no lag. */
  positionLag: number = DEFAULTS.positionLag;
  /** The same, for turning. Default 0. */
  rotationLag: number = DEFAULTS.rotationLag;
  /** The most that `positionLag` may leave it behind. Default `Infinity`. */
  maxLagDistance = Infinity;
  /** Finds the obstacles that shorten the arm. Default `null`: the solid parts, in a world that has physics. */
  raycast: CameraRaycast | null = null;
  /** How far short of an obstacle the arm ends. Default 0.25. */
  armMargin = 0.25;
  /** The seconds in which the arm grows 63% of the way back, once it has room. Default 0.2. */
  armRecovery = 0.2;

  readonly #followed = new Followed(this);
  readonly #preset = signal<CameraPreset>('default');
  readonly #pitch = signal<number>(DEFAULTS.pitch);
  readonly #distance = signal<number>(DEFAULTS.distance);
  readonly #focus = signal<Vec3 | null>(null);
  /** It starts afresh with each object, so that a respawn is a cut and not a flight across the map. */
  #motion: { readonly object: GameObject; readonly trail: Trail; readonly arm: SpringArm } | null = null;

  /** The preset that was set last. Setting one overwrites the field of view, mode, offsets, limits, pitch, distance and lags. */
  get preset(): CameraPreset {
    return this.#preset.value;
  }

  set preset(preset: CameraPreset) {
    change(() => {
      this.#preset.value = parseProperty(this, 'preset', oneOf(...PRESET_NAMES), preset);
      Object.assign(this, settingsOf(preset));
    });
  }

  /** What it follows. A player's character, or a component of one, gives way to the next on a respawn. Default `null`. */
  get subject(): CameraSubject | null {
    return this.#followed.subject;
  }

  set subject(subject: CameraSubject | null) {
    change(() => (this.#followed.subject = subject));
  }

  /** Degrees above the horizon that it looks, kept within `pitchLimits`. Default -15. */
  get pitch(): number {
    return within(this.pitchLimits, this.#pitch.value);
  }

  set pitch(pitch: number) {
    this.#pitch.value = untracked(() => within(this.pitchLimits, parseProperty(this, 'pitch', number, pitch)));
  }

  /** The length of the arm when nothing is in its way, kept within `zoomLimits`. Default 12. */
  get distance(): number {
    return within(this.zoomLimits, this.#distance.value);
  }

  set distance(distance: number) {
    this.#distance.value = untracked(() => within(this.zoomLimits, parseProperty(this, 'distance', number, distance)));
  }

  /** The point that it turned about in the last step, or null if it followed nothing. */
  get focus(): Vec3 | null {
    return this.#focus.value;
  }

  /** The parts between it and `focus`, nearest first, for a game to fade. It is reactive, and empty with no physics. */
  get obscuringParts(): PhysicsClass<'part'>[] {
    const { focus, world } = this;
    const subject = this.#motion?.object;
    void world.time;
    if (!focus || !subject || !world[OBSTACLES]) return [];
    const eye = this.object.worldPosition;
    return untracked(() => world[OBSTACLES]!.partsBetween(eye, focus, subject));
  }

  /** Turns it about its subject, by degrees to the left and up. It does nothing in `'fixed'` mode. */
  orbit(yaw: number, pitch: number = 0): void {
    parseProperty(this, 'the yaw', number, yaw);
    parseProperty(this, 'the pitch', number, pitch);
    change(() => {
      if (this.followMode !== 'fixed') Object.assign(this, { yaw: this.yaw + yaw, pitch: this.pitch + pitch });
    });
  }

  /** Moves it that much nearer to its subject, or further if it is negative. */
  zoom(amount: number): void {
    this.distance = untracked(() => this.distance) - parseProperty(this, 'the amount', number, amount);
  }

  /** Puts it in its place now, with no lag. Call it after a teleport. */
  snap(): void {
    this.#motion = null;
    change(() => this.#follow(0));
  }

  override onEnable(): void {
    this.snap();
  }

  override start(): void {
    this.snap();
  }

  override lateUpdate(dt: number): void {
    this.#follow(dt);
  }

  #follow(dt: number): void {
    this.#followed.findPlayer();
    const found = this.#followed.locate();
    if (this.#motion?.object !== found?.object) this.#motion = null;
    if (!found) return void (this.#focus.value = null);
    const goal = this.#goal(found.object, found.point);
    const { trail, arm } = (this.#motion ??= { object: found.object, trail: new Trail(goal), arm: new SpringArm() });
    const { pivot, heading, yaw, pitch } = trail.advance(goal, this, dt);
    if (!this.focus || !isSameVector(pivot, this.focus)) this.#focus.value = Object.freeze(pivot);
    if (this.followMode === 'watch') return this.object.lookAt(pivot);

    const orientation = fromEuler({ x: pitch, y: heading + yaw, z: 0 });
    const toCamera = rotate(orientation, add(vec3(this.armOffset), { x: 0, y: 0, z: this.distance }));
    const [wanted, direction] = [lengthOf(toCamera), normalize(toCamera)];
    const ray = [pivot, direction, wanted + this.armMargin, found.object] as const;
    const hit =
      wanted === 0 ? null : this.raycast ? this.raycast(...ray) : this.world[OBSTACLES]?.distanceToWall(...ray);
    const room = parseProperty(this, 'what raycast returns', hitDistance, hit) - this.armMargin;
    this.object.worldPosition = add(pivot, times(direction, arm.advance(wanted, room, this.armRecovery, dt)));
    this.object.worldOrientation = orientation;
  }

  #goal(subject: GameObject, point: Vec3): Aim {
    const pivot = add(point, vec3(this.pivotOffset));
    return {
      pivot: this.followsHeight || !this.#motion ? pivot : { ...pivot, y: this.#motion.trail.goal.pivot.y },
      heading: this.followMode === 'chase' ? toEuler(subject.worldOrientation).y : 0,
      yaw: this.yaw,
      pitch: this.pitch,
    };
  }
}
