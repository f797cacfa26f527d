import { signal } from '@preact/signals-core';
import { isRecord, reject } from '../../core/parser.js';
import { rotate } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import { add, vec3 } from '../../core/vec3-math.js';
import { Component, type ComponentClass } from '../component.js';
import { GameObject } from '../game-object.js';
import { Player } from '../player.js';
import { parseProperty } from '../properties.js';

/** What a camera can follow: an object, a component such as a `Humanoid`, or a `Player` for its character. */
export type CameraSubject = GameObject | Component;

const objectOf = (subject: CameraSubject): GameObject => (subject instanceof Component ? subject.object : subject);
const hasOffset = (component: Component): component is Component & { cameraOffset: unknown } =>
  isRecord(component) && component.cameraOffset != null;

/** Keeps what a camera follows, and passes from a player's character to their next. */
export class Followed {
  private readonly given = signal<CameraSubject | null>(null);
  /** Whose character it is. A destroyed character can no longer tell. */
  private readonly player = signal<Player | null>(null);

  constructor(private readonly camera: Component) {}

  get subject(): CameraSubject | null {
    const given = this.given.value;
    const character = this.player.value?.character;
    if (!given || !character || character === objectOf(given)) return given?.isDestroyed ? null : given;
    return (given instanceof Component && character.getComponent(given.constructor as ComponentClass)) || character;
  }

  set subject(subject: CameraSubject | null) {
    const { camera } = this;
    const other = (raw: unknown): CameraSubject | null =>
      raw === null ||
      ((raw instanceof GameObject || raw instanceof Component) &&
        raw.world === camera.world &&
        objectOf(raw) !== camera.object &&
        !objectOf(raw).isDescendantOf(camera.object))
        ? raw
        : reject(raw, 'another object of its world that is not inside it, a component of one, or null');
    this.given.value = parseProperty(camera, 'subject', other, subject);
    this.player.value = null;
    this.findPlayer();
  }

  /** An object may become a character after it has become the subject. */
  findPlayer(): void {
    const given = this.given.value;
    if (given) this.player.value ??= this.camera.world.playerOf(objectOf(given));
  }

  /** The object to follow now, and the point of the world at which to look. */
  locate(): { object: GameObject; point: Vec3 } | null {
    const { subject } = this;
    const object = subject instanceof Player ? subject.character : subject && objectOf(subject);
    if (!object) return null;
    const source = (subject instanceof Component ? [subject, ...object.components] : object.components).find(hasOffset);
    if (!source) return { object, point: object.worldPosition };
    const offset = parseProperty(source, 'cameraOffset', vec3, source.cameraOffset);
    return { object, point: add(object.worldPosition, rotate(object.worldOrientation, offset)) };
  }
}
