import { IDENTITY, invert, multiply, rotate } from '../core/quat.js';
import { add, subtract, ZERO } from '../core/vec3-math.js';
import type { Pose } from '../world/camera/projection.js';
import type { GameObject } from '../world/game-object.js';

export const NO_OFFSET: Pose = { position: ZERO, orientation: IDENTITY };

export const poseOf = (object: GameObject): Pose => ({
  position: object.worldPosition,
  orientation: object.worldOrientation,
});

/** Where `inner`, which is in the space of `outer`, is outside it. */
export const outward = (outer: Pose, inner: Pose): Pose => ({
  position: add(outer.position, rotate(outer.orientation, inner.position)),
  orientation: multiply(outer.orientation, inner.orientation),
});

/** Where `pose` is in the space of `frame`. */
export const inward = (frame: Pose, pose: Pose): Pose => ({
  position: rotate(invert(frame.orientation), subtract(pose.position, frame.position)),
  orientation: multiply(invert(frame.orientation), pose.orientation),
});
