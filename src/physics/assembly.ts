import type { RigidBody } from '@dimforge/rapier3d-compat';
import type { Vec3 } from '../core/vec.js';
import { add, times, ZERO } from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import type { GameObject } from '../world/game-object.js';
import { FRAME } from '../world/member-keys.js';
import { STATE } from './part-state.js';
import type { Part } from './part.js';
import { inward, NO_OFFSET, outward } from './pose.js';
import type { Simulation } from './simulation.js';

/** The parts that are welded to `first`, however indirectly, and where each lies in its space. */
function weldedTo(first: Part): Map<Part, Pose> {
  const offsets = new Map([[first, NO_OFFSET]]);
  for (const [part, offset] of offsets) {
    for (const [other, joint] of part[STATE].joints) {
      if (other[STATE].simulation && !offsets.has(other)) offsets.set(other, outward(offset, joint));
    }
  }
  return offsets;
}

const depthOf = ({ [FRAME]: frame }: GameObject): number => (frame ? 1 + depthOf(frame) : 0);

/** The mean by mass, which keeps the momentum of parts that are joined in flight. */
function meanOf(parts: readonly Part[], kind: 'linear' | 'angular'): Vec3 {
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  return parts.reduce((sum, part) => add(sum, times(part[STATE].motion[kind], part.mass / mass)), ZERO);
}

/** One rigid body in Rapier: a part and all that is welded to it. Any change to them makes a new one. */
export class Assembly {
  readonly body: RigidBody;
  readonly isAnchored: boolean;
  readonly parts: readonly Part[];
  private readonly offsets: readonly Pose[];

  /** The others take their places from `first`. */
  constructor(
    private readonly simulation: Simulation,
    first: Part,
  ) {
    const { rapier, raw } = simulation;
    // Parents are placed first, since that moves their children.
    const members = [...weldedTo(first)].sort(([a], [b]) => depthOf(a.object) - depthOf(b.object));
    const parts = (this.parts = members.map(([part]) => part));
    const { pose } = first[STATE];
    this.offsets = members.map(([, offset]) => offset);
    this.isAnchored = parts.some((part) => part.anchored || part.object.isReplica);
    for (const part of parts) part[STATE].assembly?.dissolve();

    const description = this.isAnchored ? rapier.RigidBodyDesc.fixed() : rapier.RigidBodyDesc.dynamic();
    description.translation = pose.position;
    description.rotation = pose.orientation;
    description.userData = this;
    if (!this.isAnchored) {
      description.linvel = meanOf(parts, 'linear');
      description.angvel = meanOf(parts, 'angular');
    }
    this.body = raw.createRigidBody(description);
    parts.forEach((part, i) => {
      part[STATE].assembly = this;
      simulation.createCollider(part, this.offsets[i], this.body);
    });
    this.placeParts(pose, first);
  }

  get velocity(): Vec3 {
    return this.isAnchored ? ZERO : { ...this.body.linvel() };
  }

  get angularVelocity(): Vec3 {
    return this.isAnchored ? ZERO : { ...this.body.angvel() };
  }

  /** The game has moved one of its parts, and the rest go along. */
  follow(moved: Part): void {
    const { body } = this;
    const pose = outward(moved[STATE].pose, inward(this.offsets[this.parts.indexOf(moved)], NO_OFFSET));
    if (this.isAnchored) {
      // Only a kinematic body has a speed, by which a platform carries what lies on it.
      if (body.isFixed()) body.setBodyType(this.simulation.rapier.RigidBodyType.KinematicPositionBased, true);
      body.setNextKinematicTranslation(pose.position);
      body.setNextKinematicRotation(pose.orientation);
    } else {
      body.setTranslation(pose.position, true);
      body.setRotation(pose.orientation, true);
    }
    for (const part of this.parts) this.simulation.unseen.add(part);
    this.placeParts(pose, moved);
  }

  /** Moves the objects to where Rapier has taken the body. */
  writeBack(): void {
    const { body, parts } = this;
    const position = body.translation({ x: 0, y: 0, z: 0 });
    const orientation = body.rotation({ x: 0, y: 0, z: 0, w: 1 });
    if (parts.length === 1) this.simulation.place(parts[0], position, orientation);
    else this.placeParts({ position, orientation }, null);
  }

  /** Takes it out of Rapier. Each part keeps its speed. */
  dissolve(): void {
    const { body, parts, simulation, velocity, angularVelocity } = this;
    const isSpinning = parts.length > 1 && !this.isAnchored;
    for (const part of parts) {
      const linear = isSpinning ? { ...body.velocityAtPoint(part[STATE].pose.position) } : velocity;
      part[STATE].motion = { linear, angular: angularVelocity };
      part[STATE].assembly = null;
      simulation.forgetCollider(part);
    }
    simulation.raw.removeRigidBody(body);
  }

  /** `leader` is in its place already, to the last digit, unless another of the parts holds it. */
  private placeParts(pose: Pose, leader: Part | null): void {
    this.parts.forEach((part, i) => {
      if (part === leader && (i === 0 || !part.object[FRAME])) return;
      const { position, orientation } = outward(pose, this.offsets[i]);
      this.simulation.place(part, position, orientation);
    });
  }
}
