import type { Vec3 } from '../core/vec.js';
import type { Component } from './component.js';
import type { GameObject } from './game-object.js';

/** `hudframe/physics` adds its classes to this, so that a world can name them without loading them. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface PhysicsClasses {}

export type PhysicsClass<Name extends string> = PhysicsClasses extends Record<Name, infer Class> ? Class : Component;

/** What a world's physics does for the rest of it. Characters and the parts of `subject` hide nothing. */
export interface Obstacles {
  /** The objects that the game has moved since physics last looked. */
  readonly moved: Set<GameObject>;
  distanceToWall(origin: Vec3, direction: Vec3, most: number, subject: GameObject): number | null;
  /** Nearest to `from` first, and solid or not. */
  partsBetween(from: Vec3, to: Vec3, subject: GameObject): PhysicsClass<'part'>[];
}
