import { signal, untracked } from '@preact/signals-core';
import { facing, IDENTITY, invert, multiply, quat, rotate, type Quat } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { add, FORWARD, isSameVector, ONE, RIGHT, subtract, UP, vec3, ZERO, type Vec3Like } from '../core/vec3-math.js';
import { EventSource, type EventMap } from './events.js';
import { FRAME, MOVED, SET_WORLD_POSE } from './member-keys.js';
import { parseProperty } from './properties.js';

const scaled = (a: Vec3, by: Vec3): Vec3 => (by === ONE ? a : { x: a.x * by.x, y: a.y * by.y, z: a.z * by.z });

const isSameTurn = (a: Quat, b: Quat): boolean => a.x === b.x && a.y === b.y && a.z === b.z && a.w === b.w;

/** What is scaled to nothing has every point at its origin. */
const unscaled = (a: Vec3, by: Vec3): Vec3 => ({ x: by.x && a.x / by.x, y: by.y && a.y / by.y, z: by.z && a.z / by.z });

/** Where an object is. Space is right-handed with Y up, and forward is -Z. Its vectors are frozen: assign new ones. */
export abstract class Spatial<Events extends EventMap<Events>> extends EventSource<Events> {
  readonly #position = signal(ZERO);
  readonly #orientation = signal(IDENTITY);
  readonly #scale = signal(ONE);

  abstract readonly path: string;
  /** @internal What it moves with. Null at the top of the world. */
  abstract readonly [FRAME]: Spatial<Events> | null;
  /** @internal Called when the game has set its transform. */
  abstract [MOVED](): void;

  /** In its parent's space. */
  get position(): Vec3 {
    return this.#position.value;
  }

  set position(position: Vec3Like) {
    const next = parseProperty(this, 'position', vec3, position);
    if (isSameVector(next, this.#position.peek())) return;
    this[MOVED]();
    this.#position.value = next;
  }

  /** In its parent's space. */
  get orientation(): Quat {
    return this.#orientation.value;
  }

  set orientation(orientation: Quat) {
    const next = parseProperty(this, 'orientation', quat, orientation);
    if (isSameTurn(next, this.#orientation.peek())) return;
    this[MOVED]();
    this.#orientation.value = next;
  }

  /** Along its own axes. One number sets all three. */
  get scale(): Vec3 {
    return this.#scale.value;
  }

  set scale(scale: Vec3Like | number) {
    const next = parseProperty(this, 'scale', vec3, typeof scale === 'number' ? [scale, scale, scale] : scale);
    if (isSameVector(next, this.#scale.peek())) return;
    this[MOVED]();
    this.#scale.value = next;
  }

  get worldPosition(): Vec3 {
    return this[FRAME] ? Object.freeze(this[FRAME].#outward(this.position)) : this.position;
  }

  set worldPosition(position: Vec3Like) {
    this.position = untracked(
      () => this[FRAME]?.toLocal(parseProperty(this, 'worldPosition', vec3, position)) ?? position,
    );
  }

  /** It takes no account of a parent's uneven scale. */
  get worldOrientation(): Quat {
    let { orientation } = this;
    for (let frame = this[FRAME]; frame; frame = frame[FRAME]) orientation = multiply(frame.orientation, orientation);
    return Object.freeze(orientation);
  }

  set worldOrientation(orientation: Quat) {
    const outer = untracked(() => this[FRAME]?.worldOrientation);
    this.orientation = outer
      ? multiply(invert(outer), parseProperty(this, 'worldOrientation', quat, orientation))
      : orientation;
  }

  /** The way it faces in the world, with length 1. */
  get forward(): Vec3 {
    return rotate(this.worldOrientation, FORWARD);
  }

  get right(): Vec3 {
    return rotate(this.worldOrientation, RIGHT);
  }

  get up(): Vec3 {
    return rotate(this.worldOrientation, UP);
  }

  /** Turns it to face an object or a point of the world. Its own place gives no direction, and changes nothing. */
  lookAt(target: Vec3Like | { readonly worldPosition: Vec3 }, up?: Vec3Like): void {
    untracked(() => {
      const given = target instanceof Spatial ? target.worldPosition : target;
      const point = parseProperty(this, 'the target of lookAt', vec3, given);
      const direction = subtract(point, this.worldPosition);
      if (isSameVector(direction, ZERO)) return;
      this.worldOrientation = facing(direction, up ? parseProperty(this, 'up', vec3, up) : UP);
    });
  }

  /** Where a point of its own space is in the world. */
  toWorld(point: Vec3Like): Vec3 {
    return this.#outward(parseProperty(this, 'the point', vec3, point));
  }

  /** Where a point of the world is in its own space. */
  toLocal(point: Vec3Like): Vec3 {
    const frames: Spatial<Events>[] = [this];
    for (let frame = this[FRAME]; frame; frame = frame[FRAME]) frames.push(frame);
    return frames.reduceRight(
      (outer, { position, orientation, scale }) =>
        unscaled(rotate(invert(orientation), subtract(outer, position)), scale),
      parseProperty(this, 'the point', vec3, point),
    );
  }

  /** @internal For physics, inside a step or a `change`. It checks nothing, and keeps both values. */
  [SET_WORLD_POSE](position: Vec3, orientation: Quat): void {
    const frame = this[FRAME];
    const turn = frame ? multiply(invert(frame.worldOrientation), orientation) : orientation;
    this.#position.value = Object.freeze(frame ? frame.toLocal(position) : position);
    if (!isSameTurn(turn, this.#orientation.value)) this.#orientation.value = Object.freeze(turn);
  }

  #outward(point: Vec3): Vec3 {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let frame: Spatial<Events> | null = this; frame; frame = frame[FRAME]) {
      point = add(frame.position, rotate(frame.orientation, scaled(point, frame.scale)));
    }
    return point;
  }
}
