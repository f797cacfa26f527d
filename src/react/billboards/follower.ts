import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { HudError, messageOf } from '../../core/errors.js';
import { BadValue, locate } from '../../core/parser.js';
import { RADIANS } from '../../core/quat.js';
import type { Point, Vec3 } from '../../core/vec.js';
import type { Sides } from '../../tree/box-values.js';
import { Dirty } from '../../tree/dirty.js';
import type { HudNode } from '../../tree/node.js';
import { pathOf } from '../../tree/path.js';
import { Sighting, type BillboardCamera, type Lens } from './lens.js';
import { readTarget } from './target.js';

/** What a billboard's children can know of its target. They keep their values while it is hidden. */
export interface BillboardState {
  /** From the camera, in world units. */
  readonly distance: ReadonlySignal<number>;
  /** Whether it is outside the viewport or behind the camera. */
  readonly isOffScreen: ReadonlySignal<boolean>;
  /** The way to it from the centre of the viewport, with length 1 and y downwards. */
  readonly direction: ReadonlySignal<Point>;
  /** The same in degrees clockwise from the top: the `rotation` for an arrow that is drawn pointing up. */
  readonly angle: ReadonlySignal<number>;
}

export class Signals implements BillboardState {
  readonly distance = signal(0);
  readonly isOffScreen = signal(false);
  readonly angle = signal(0);
  readonly direction = computed(() => ({
    x: Math.sin(this.angle.value * RADIANS),
    y: -Math.cos(this.angle.value * RADIANS),
  }));
}

/** A billboard's props, parsed. */
export interface Settings {
  readonly target: unknown;
  readonly camera: BillboardCamera | null;
  /** Its camera stands in when there is no other. */
  readonly world: { readonly camera: BillboardCamera | null } | null;
  readonly offset: Point;
  readonly worldOffset: Vec3;
  /** 0 for a size in pixels. */
  readonly pixelsPerUnit: number;
  readonly minScale: number;
  readonly maxScale: number;
  readonly maxDistance: number;
  readonly stickToEdge: boolean;
  readonly edgeMargin: number;
  readonly isOccluded: ((point: Vec3, eye: Vec3) => boolean) | undefined;
  /** Tells whether there is anything to show from that far. */
  readonly showsAt: ((distance: number) => boolean) | undefined;
  readonly signals: Signals | null;
}

/** What all the billboards of a root share. Lengths are in viewport pixels. */
export interface Surroundings {
  readonly width: number;
  readonly height: number;
  readonly insets: Sides<number>;
  lensOf(camera: BillboardCamera): Lens;
}

/** How far, in its own units, a billboard's children may spill out of it and still be drawn when it is out of view. */
const SPILL = 256;

/**
 * Keeps one billboard on its target. It moves a pin: an element of no size, around the user's box. Nothing in layout
 * depends on the pin's place, scale or visibility, so those are written directly, and only its transform is redone.
 */
export class Follower extends Sighting {
  /** It must look at its target again. */
  isStale = true;
  isShown = false;
  /** Its turn among its siblings, as a part of a `zIndex`: between -1 and 0, and 0 until it has one. */
  rank = 0;
  private hasFailed = false;
  /** The prop whose code is running, to blame if that throws. */
  private reading = '';

  constructor(
    readonly pin: HudNode,
    readonly box: HudNode,
    public settings: Settings,
  ) {
    super();
  }

  /** Tells whether it may have changed anything. */
  step(around: Surroundings): boolean {
    const wasStale = this.isStale;
    const wasShown = this.isShown;
    if (wasStale) {
      this.isStale = false;
      try {
        this.isShown = this.sight(around);
      } catch (thrown) {
        this.isShown = false;
        this.report(thrown);
      }
    }
    if (this.isShown !== wasShown) {
      Object.assign(this.pin.style, { visibility: this.isShown ? null : 'hidden' });
      this.pin.invalidate(Dirty.Transform | Dirty.Meaning);
    }
    return (this.isShown && this.place(around)) || wasStale;
  }

  /** Runs all of the user's code, and tells whether the billboard is to be shown. */
  private sight(around: Surroundings): boolean {
    const { point, settings } = this;
    const { worldOffset, signals, isOccluded, showsAt } = settings;
    const camera = settings.camera ?? settings.world?.camera;
    this.reading = 'target';
    if (!camera || !readTarget(settings.target, point)) return false;
    point.x += worldOffset.x;
    point.y += worldOffset.y;
    point.z += worldOffset.z;
    this.reading = 'camera';
    const lens = around.lensOf(camera);
    if (!this.look(lens, around.width, around.height) || this.distance > settings.maxDistance) return false;
    if (this.isOffScreen && !settings.stickToEdge && (this.isBehind || this.isOutOfReach(around))) return false;
    if (showsAt && !showsAt(this.distance)) return false;
    this.reading = 'isOccluded';
    if (isOccluded?.(point, lens.eye)) return false;
    if (signals) {
      signals.distance.value = this.distance;
      signals.isOffScreen.value = this.isOffScreen;
      signals.angle.value = Math.atan2(this.x, 0 - this.y) / RADIANS;
    }
    return true;
  }

  private isOutOfReach({ width, height }: Surroundings): boolean {
    const { box, pin } = this;
    const { offset } = this.settings;
    const unit = pin.parent!.world.scale;
    const size = Math.abs(box.x) + Math.abs(box.y) + (box.width + box.height) * box.style.uiScale + SPILL;
    const reach = (size * this.scaleIn(unit) + Math.abs(offset.x) + Math.abs(offset.y)) * unit;
    return Math.abs(this.x) > width / 2 + reach || Math.abs(this.y) > height / 2 + reach;
  }

  /** `unit` is the viewport pixels in one of its parent's units. */
  private scaleIn(unit: number): number {
    const { pixelsPerUnit, minScale, maxScale } = this.settings;
    if (pixelsPerUnit === 0) return 1;
    return Math.max(minScale, Math.min(maxScale, this.magnification / pixelsPerUnit / unit));
  }

  private place(around: Surroundings): boolean {
    const { pin, settings } = this;
    const { world, scroller } = pin.parent!;
    const unit = world.scale;
    const scale = this.scaleIn(unit);
    const shift = this.isBehind ? 0 : unit;
    let fromCenterX = this.x + settings.offset.x * shift;
    let fromCenterY = this.y + settings.offset.y * shift;
    if (settings.stickToEdge) {
      const share = this.shareInView(around, fromCenterX, fromCenterY, unit, scale);
      fromCenterX *= share;
      fromCenterY *= share;
    }
    const screenX = around.width / 2 + fromCenterX;
    const screenY = around.height / 2 + fromCenterY;
    const x = world.inverseX(screenX, screenY) + (scroller ? scroller.position.x : 0);
    const y = world.inverseY(screenX, screenY) + (scroller ? scroller.position.y : 0);
    const style: { uiScale: number; position: HudNode['style']['position'] } = pin.style;
    // A parent that is scaled to nothing has no place for it, and shows nothing.
    if ((x === pin.x && y === pin.y && scale === style.uiScale) || !Number.isFinite(x + y + scale)) return false;
    // Layout then arrives at the same place, whenever it has its own reason to run.
    style.position.xOffset += x - pin.x;
    style.position.yOffset += y - pin.y;
    style.uiScale = scale;
    pin.x = x;
    pin.y = y;
    pin.invalidate(Dirty.Transform);
    return true;
  }

  /** How much of the way from the centre to `x` and `y` it can go with its whole box inside the margins. */
  private shareInView(
    { width, height, insets }: Surroundings,
    x: number,
    y: number,
    unit: number,
    scale: number,
  ): number {
    const { box } = this;
    const { uiScale } = box.style;
    const margin = this.settings.edgeMargin * unit;
    const beyondX = (x < 0 ? -box.x : box.x + box.width * uiScale) * scale * unit;
    const beyondY = (y < 0 ? -box.y : box.y + box.height * uiScale) * scale * unit;
    const roomX = Math.max(0, width / 2 - margin - beyondX - (x < 0 ? insets.left : insets.right));
    const roomY = Math.max(0, height / 2 - margin - beyondY - (y < 0 ? insets.top : insets.bottom));
    const share = Math.min(x === 0 ? Infinity : roomX / Math.abs(x), y === 0 ? Infinity : roomY / Math.abs(y));
    return this.isBehind ? share : Math.min(1, share);
  }

  /** Once, since it would fail the same way in every frame. */
  private report(cause: unknown): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const path = pathOf(this.box);
    this.pin.host!.report(
      cause instanceof BadValue
        ? locate(cause, 'bad-prop', path, this.reading)
        : new HudError('callback-failed', path, `${this.reading} threw: ${messageOf(cause)}`, { cause }),
    );
  }
}
