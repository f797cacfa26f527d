import type { ReadonlySignal } from '@preact/signals-core';
import { isFiniteNumber, reject } from '../../core/parser.js';
import { isSignal } from '../../core/signal.js';
import type { Vec3 } from '../../core/vec.js';
import type { Vec3Like } from '../../core/vec3-math.js';

/** A three.js `Object3D`, by its shape. */
export interface SceneObject {
  readonly isObject3D: boolean;
  readonly parent: SceneObject | null;
  readonly matrixWorld: { readonly elements: ArrayLike<number> };
  updateWorldMatrix(updateParents: boolean, updateChildren: boolean, force?: boolean): void;
}

interface WorldObject {
  readonly worldPosition: Vec3;
  readonly isDestroyed?: boolean;
}

interface WorldComponent {
  readonly object: WorldObject;
  readonly isDestroyed?: boolean;
}

type Place = Vec3Like | WorldObject | WorldComponent | SceneObject | null | undefined;

/** An object or a component of a world, a point, a three.js `Object3D`, or a signal or a function that gives one. */
export type BillboardTarget = Place | ReadonlySignal<Place> | (() => Place);

/**
 * three.js brings its matrices up to date when it renders, which may be after the HUD's update. Its own walk up the
 * parents is not used, because that skips one with `matrixAutoUpdate` off whose parent has moved.
 */
export function refreshMatrices(object: SceneObject): void {
  if (object.parent) refreshMatrices(object.parent);
  object.updateWorldMatrix(false, false, true);
}

const A_TARGET = 'an object or a component of a world, an Object3D, or a finite { x, y, z } or [x, y, z]';

/** Copies where a target is now into `point`, and tells whether it is anywhere. */
export function readTarget(target: unknown, point: { x: number; y: number; z: number }): boolean {
  const raw: unknown = typeof target === 'function' ? target() : isSignal(target) ? target.value : target;
  const place = raw as Partial<WorldObject & WorldComponent & SceneObject & Vec3> | null | undefined;
  if (place == null || place.isDestroyed) return false;
  let x: unknown, y: unknown, z: unknown;
  if (place.isObject3D) {
    refreshMatrices(place as SceneObject);
    const { elements } = place.matrixWorld!;
    x = elements[12];
    y = elements[13];
    z = elements[14];
  } else if (Array.isArray(raw)) {
    x = raw[0];
    y = raw[1];
    z = raw[2];
  } else {
    ({ x, y, z } = place.worldPosition ?? place.object?.worldPosition ?? place);
  }
  if (!isFiniteNumber(x) || !isFiniteNumber(y) || !isFiniteNumber(z)) return reject(raw, A_TARGET);
  point.x = x;
  point.y = y;
  point.z = z;
  return true;
}
