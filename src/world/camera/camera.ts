import { computed, signal, untracked } from '@preact/signals-core';
import { HudError } from '../../core/errors.js';
import { vec2 } from '../../core/lengths.js';
import { number, oneOf, positive, reject } from '../../core/parser.js';
import { sameValue } from '../../core/same-value.js';
import type { Point, Vec2 } from '../../core/vec.js';
import { vec3, type Vec3Like } from '../../core/vec3-math.js';
import { change } from '../change.js';
import { parseProperty, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';
import { Blend, blendInfo, type BlendInfo, type View } from './blend.js';
import {
  FIELD_OF_VIEW_LIMITS,
  FIELD_OF_VIEW_MODES,
  slopeOf,
  spanOf,
  verticalAngle,
  widen,
  type ChosenAngle,
  type FieldOfViewMode,
} from './field-of-view.js';
import { within } from './limits.js';
import { DEFAULTS } from './presets.js';
import {
  aspectOf,
  project,
  projectionMatrix,
  rayThrough,
  viewMatrix,
  type CameraMatrix,
  type Lens,
  type Pose,
  type ProjectedPoint,
  type Ray,
} from './projection.js';
import { CameraRig } from './rig.js';
import { shakeOptions, Shakes, type ShakeOptions } from './shake.js';

/** The events of a camera. */
export interface CameraEvents {
  /** A switch by `activate` has arrived at its view. One that is interrupted never does. */
  switched: [];
}

const FIRST_SIZE: Point = /* @__PURE__ */ Object.freeze({ x: 1280, y: 720 });

function point(raw: unknown): Point {
  const { x, y } = vec2(raw);
  return Object.freeze({ x, y });
}

function size(raw: unknown): Point {
  const parsed = point(raw);
  return parsed.x >= 0 && parsed.y >= 0 ? parsed : reject(raw, 'a width and a height, 0 or more');
}

/** A view of the world from its object, which looks along -Z. It draws nothing: it tells where things appear. */
export class Camera extends CameraRig<CameraEvents> {
  static override properties: Properties = {
    viewportSize: {},
    viewportPosition: { parse: point },
    projection: { options: ['perspective', 'orthographic'] },
    fieldOfViewMode: { options: FIELD_OF_VIEW_MODES },
    fieldOfView: { range: FIELD_OF_VIEW_LIMITS },
    orthographicHeight: { parse: positive },
    near: { parse: positive },
    far: { parse: positive },
  };

  static {
    registerComponent('Camera', this);
  }

  /** Never set: it lets `addComponent` take what the setter takes. */
  declare readonly '~props'?: { viewportSize: Vec2 };

  /** Default `'perspective'`. */
  projection: 'perspective' | 'orthographic' = 'perspective';
  /** How much of the world an orthographic camera sees from top to bottom. Default 20. */
  orthographicHeight = 20;
  /** The least depth that it sees. Default 0.1. */
  near = 0.1;
  /** The greatest depth that it sees. Default 10,000. */
  far = 10_000;
  /** Where the viewport's top left corner is on the screen, for `worldToScreen` and `screenToRay`. Default `[0, 0]`. */
  viewportPosition: Vec2 = point([0, 0]);

  readonly #size = signal(FIRST_SIZE);
  #hasOwnSize = false;
  readonly #angle = signal<ChosenAngle>({
    degrees: DEFAULTS.fieldOfView,
    aspect: aspectOf(FIRST_SIZE),
    mode: 'vertical',
  });
  readonly #shakes = new Shakes();
  readonly #blend = signal<Blend | null>(null);
  /** Its view with no blend. Other cameras blend from this one, so two can never wait for each other. */
  readonly #own: View = {
    pose: computed(() =>
      this.#shakes.applyTo({ position: this.object.worldPosition, orientation: this.object.worldOrientation }),
    ),
    lens: computed(() => this.#ownLens()),
  };
  readonly #pose = computed((): Pose => this.#blend.value?.poseTowards(this.#own.pose.value) ?? this.#own.pose.value);
  readonly #lens = computed((): Lens => this.#blend.value?.lensTowards(this.#own.lens.value) ?? this.#own.lens.value);
  readonly #viewMatrix = computed(() => viewMatrix(this.#pose.value));
  readonly #projectionMatrix = computed(() => projectionMatrix(this.#lens.value, this.viewportSize));

  constructor() {
    super();
    // It must see where every other component has left its subject.
    this.weight = Number.MAX_VALUE;
  }

  /** In pixels. Until you set it, a `<Billboard>` keeps it at the size of the HUD. Default 1280 by 720. */
  get viewportSize(): Point {
    return this.#size.value;
  }

  set viewportSize(viewportSize: Vec2) {
    const next = parseProperty(this, 'viewportSize', size, viewportSize);
    this.#hasOwnSize = true;
    this.#resize(next);
  }

  /** Billboards call it by name, since they import no value from here. It sets `viewportSize`, unless the game ever has. */
  private offerViewport(width: number, height: number): void {
    if (!this.#hasOwnSize) this.#resize(parseProperty(this, 'viewportSize', size, [width, height]));
  }

  /** Degrees from the top of the viewport to its bottom, kept from 1 to 120. Default 70. */
  get fieldOfView(): number {
    return verticalAngle(this.#angle.value, aspectOf(this.viewportSize));
  }

  set fieldOfView(degrees: number) {
    this.#setAngle('vertical', parseProperty(this, 'fieldOfView', number, degrees));
  }

  /** Which angle stays the same when the viewport changes shape. Default `'vertical'`. */
  get fieldOfViewMode(): FieldOfViewMode {
    return this.#angle.value.mode;
  }

  set fieldOfViewMode(mode: FieldOfViewMode) {
    parseProperty(this, 'fieldOfViewMode', oneOf(...FIELD_OF_VIEW_MODES), mode);
    this.#angle.value = untracked(() => ({ degrees: this.fieldOfView, aspect: aspectOf(this.viewportSize), mode }));
  }

  /** Degrees from side to side. Setting it changes `fieldOfView`. */
  get horizontalFieldOfView(): number {
    return this.#angleAcross('horizontal');
  }

  set horizontalFieldOfView(degrees: number) {
    this.#setAngle('horizontal', parseProperty(this, 'horizontalFieldOfView', number, degrees));
  }

  /** Degrees from corner to corner. Setting it changes `fieldOfView`. */
  get diagonalFieldOfView(): number {
    return this.#angleAcross('diagonal');
  }

  set diagonalFieldOfView(degrees: number) {
    this.#setAngle('diagonal', parseProperty(this, 'diagonalFieldOfView', number, degrees));
  }

  /** Degrees along the longer side. Setting it changes `fieldOfView`. */
  get maxAxisFieldOfView(): number {
    return this.#angleAcross('maxAxis');
  }

  set maxAxisFieldOfView(degrees: number) {
    this.#setAngle('maxAxis', parseProperty(this, 'maxAxisFieldOfView', number, degrees));
  }

  /** Where it sees from: its object's place in the world, with shake and blend. */
  get pose(): Pose {
    return this.#pose.value;
  }

  /** From the world to the camera's space, with shake and blend. It is the same object until it changes. */
  get matrixWorldInverse(): CameraMatrix {
    return this.#viewMatrix.value;
  }

  /** From the camera's space to WebGL's clip space, with blend. It is the same object until it changes. */
  get projectionMatrix(): CameraMatrix {
    return this.#projectionMatrix.value;
  }

  get isBlending(): boolean {
    return this.#blend.value !== null;
  }

  /** Where a point of the world appears, in pixels from the viewport's top left corner. */
  worldToViewport(worldPoint: Vec3Like): ProjectedPoint {
    return project(parseProperty(this, 'the point', vec3, worldPoint), this.pose, this.#lens.value, this.viewportSize);
  }

  /** The same, from the screen's top left corner. */
  worldToScreen(worldPoint: Vec3Like): ProjectedPoint {
    const [seen, corner] = [this.worldToViewport(worldPoint), point(this.viewportPosition)];
    return { ...seen, x: seen.x + corner.x, y: seen.y + corner.y };
  }

  /** The ray through a pixel of the viewport. Its origin is the point of the world that appears there at `depth`. */
  viewportToRay(pixel: Vec2, depth: number = 0): Ray {
    const at = parseProperty(this, 'the pixel', point, pixel);
    return rayThrough(at, parseProperty(this, 'depth', number, depth), this.pose, this.#lens.value, this.viewportSize);
  }

  /** The same, through a pixel of the screen. */
  screenToRay(pixel: Vec2, depth: number = 0): Ray {
    const [at, corner] = [parseProperty(this, 'the pixel', point, pixel), point(this.viewportPosition)];
    return this.viewportToRay([at.x - corner.x, at.y - corner.y], depth);
  }

  /** Shakes the view, and not the object. Shakes add up. Returns the function that stops this one. */
  shake(options: ShakeOptions = {}): () => void {
    return this.#shakes.start(parseProperty(this, 'options', shakeOptions, options));
  }

  /** Makes it `world.camera` now. With a time or a `BlendInfo`, its view starts as the last camera's and moves to its own. */
  activate(blend: number | BlendInfo = 0): void {
    const info = parseProperty(this, 'the blend', blendInfo, blend);
    change(() => {
      if (this.isDestroyed) throw new HudError('destroyed', this.path, 'activate was called after destroy');
      const last = this.world.camera;
      if (last === this && this.isBlending && info.time > 0) return;
      // One that never steps would never arrive.
      const isCut = !last || last === this || info.time === 0 || !this.enabled || !this.updates;
      this.#blend.value = isCut ? null : new Blend(last.#leave(), info);
      this.world.camera = this;
      if (isCut) this.emit('switched');
    });
  }

  override onLoad(): void {
    this.world.camera ??= this;
  }

  override lateUpdate(dt: number): void {
    this.#shakes.advance(dt);
    super.lateUpdate(dt);
    const blend = this.#blend.value;
    if (blend && (this.world.camera !== this || blend.advance(dt))) this.#endBlend();
  }

  override onDisable(): void {
    this.#shakes.stop();
    if (this.isBlending) this.#endBlend();
  }

  /** If it was `world.camera`, the oldest camera that is left takes over. */
  override destroy(): void {
    const { world } = this;
    change(() => {
      const wasCurrent = world.camera === this;
      super.destroy();
      if (!wasCurrent) return;
      const others = world.findAll(Camera).flatMap((object) => object.getComponents(Camera));
      world.camera ??= others.find((other) => !other.isDestroyed) ?? null;
    });
  }

  /** The view for the next camera to blend from. A blend that is interrupted stands still where it had got to. */
  #leave(): View {
    if (!this.isBlending) return this.#own;
    const still = { pose: { value: this.pose }, lens: { value: this.#lens.value } };
    this.#blend.value = null;
    return still;
  }

  #endBlend(): void {
    this.#blend.value = null;
    if (this.world.camera === this) this.emit('switched');
  }

  #resize(next: Point): void {
    if (!sameValue(next, this.#size.peek())) this.#size.value = next;
  }

  #angleAcross(line: FieldOfViewMode): number {
    return widen(this.fieldOfView, spanOf(line, aspectOf(this.viewportSize)));
  }

  #setAngle(line: FieldOfViewMode, across: number): void {
    const [last, aspect] = [this.#angle.peek(), aspectOf(this.#size.peek())];
    const degrees = within(FIELD_OF_VIEW_LIMITS, widen(across, 1 / spanOf(line, aspect)));
    if (degrees !== last.degrees || aspect !== last.aspect) this.#angle.value = { ...last, degrees, aspect };
  }

  #ownLens(): Lens {
    // Not an error, since they are set one at a time.
    const range = { near: this.near, far: Math.max(this.far, this.near * 1.001) };
    return this.projection === 'perspective'
      ? { base: 0, slope: slopeOf(this.fieldOfView), ...range }
      : { base: this.orthographicHeight / 2, slope: 0, ...range };
  }
}
