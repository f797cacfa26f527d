import { signal } from '@preact/signals-core';
import { IDENTITY } from '../core/quat.js';
import type { Vec3 } from '../core/vec.js';
import { add } from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import { Humanoid } from '../world/humanoid/humanoid.js';
import type { CharacterBody } from './character-body.js';
import { Controller, type Ground } from './controller.js';
import { PartState, STATE } from './part-state.js';
import type { Part } from './part.js';
import { isInside } from './queries.js';
import { SHAPES } from './shapes.js';
import type { Simulation } from './simulation.js';
import { Surroundings } from './surroundings.js';

/** How far beyond its size it feels a touch, as a share of its width. */
const REACH = 0.06;

/** What the simulation knows of a character: its capsule, and what that stands on and touches. */
export class CharacterState extends PartState {
  override readonly isCharacter = true;
  readonly around: Surroundings;
  readonly floor = signal<Part | null>(null);
  /** Where its floor was when it last stood on it, to notice how far that has carried it since. */
  foothold: { readonly ground: Ground; readonly feet: Vec3; readonly local: Pose } | null = null;
  private controller: Controller | null = null;

  constructor(protected override readonly part: CharacterBody) {
    super(part);
    this.around = new Surroundings(part);
  }

  /** A seated one would push its own vehicle. */
  override get isSolid(): boolean {
    return super.isSolid && !this.part.object.getComponent(Humanoid)?.seat;
  }

  override get pose(): Pose {
    const { object, size } = this.part;
    return { position: add(object.worldPosition, { x: 0, y: size.y / 2, z: 0 }), orientation: IDENTITY };
  }

  controllerIn(simulation: Simulation): Controller {
    return (this.controller ??= new Controller(this.part, simulation));
  }

  placeCollider(): void {
    const collider = this.collider!;
    if (collider.isSensor() === this.isSolid) collider.setSensor(!this.isSolid);
    this.controllerIn(this.simulation!).place(this.part.object.worldPosition);
  }

  /** The controller keeps a gap to all that is solid, so Rapier itself would never tell of those touches. */
  feelAround(news: [Part, Part, boolean][]): void {
    const { part, touches } = this;
    const { queries, rapier, groups } = this.simulation!;
    const reach = 2 * REACH * part.size.x;
    const size = add(part.size, { x: reach, y: reach, z: reach });
    const meets = (other: Part): boolean =>
      !isInside(other, part.object) && groups.collide(part.collisionGroup, other.collisionGroup);
    const near = queries.overlap(SHAPES.capsule.create(rapier, size), this.pose, size.y / 2, meets);
    this.around.near = near;
    // Of two characters, one speaks for both: their reaches may differ.
    const speaksFor = (other: Part): boolean => !other[STATE].isCharacter || other.object.id > part.object.id;
    for (const other of touches.keys()) if (speaksFor(other) && !near.includes(other)) news.push([part, other, false]);
    for (const other of near) if (speaksFor(other) && !touches.has(other)) news.push([part, other, true]);
  }

  /** It is leaving its simulation. */
  letGo(): void {
    this.controller?.free();
    this.controller = this.foothold = this.floor.value = null;
  }
}
