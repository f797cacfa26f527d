import type { Quat } from '../../core/quat.js';
import type { Vec3 } from '../../core/vec.js';
import type { GameObject } from '../game-object.js';
import { apportion, blend, ORIENTATION, POSITION, SCALE, type Aspect, type Influence } from './blend.js';
import type { AnimationTrack } from './track.js';

/** What the driven properties of a joint were before a track took them over. */
type Rest = Partial<Record<'position' | 'orientation' | 'scale', Vec3 | Quat>>;

interface Joint {
  readonly rest: Rest;
  readonly influences: Influence[];
}

const byPriority = (a: AnimationTrack, b: AnimationTrack): number => b.priority - a.priority;

/** Poses the joints under an object. A property that no track drives is the game's, and is never written. */
export class Rig {
  private readonly driven = new Map<GameObject, Joint>();

  constructor(private readonly object: GameObject) {}

  get restPose(): Map<GameObject, Rest> {
    const joints = [...this.driven].filter(([joint]) => joint.isDescendantOf(this.object));
    return new Map(joints.map(([joint, { rest }]) => [joint, rest]));
  }

  /** With no tracks, it puts every joint back at rest. */
  pose(tracks: readonly AnimationTrack[]): void {
    for (const track of tracks.length > 1 ? [...tracks].sort(byPriority) : tracks) this.gather(track);
    this.driven.forEach(this.write, this);
  }

  private gather(track: AnimationTrack): void {
    const { effectiveWeight: share, time, priority, clip } = track;
    if (share <= 0) return;
    track.joints.value.forEach((object, index) => {
      if (!object) return;
      let joint = this.driven.get(object);
      if (!joint) this.driven.set(object, (joint = { rest: {}, influences: [] }));
      joint.influences.push({ channels: clip.joints[index], time, priority, share });
    });
  }

  private write(joint: Joint, object: GameObject): void {
    if (joint.influences.length === 0) {
      this.driven.delete(object);
      // The rest pose of one that was destroyed or taken away is in a space that it has left.
      if (object.isDescendantOf(this.object)) Object.assign(object, joint.rest);
      return;
    }
    const restShare = apportion(joint.influences);
    drive(object, joint, POSITION, restShare);
    drive(object, joint, ORIENTATION, restShare);
    drive(object, joint, SCALE, restShare);
    joint.influences.length = 0;
  }
}

function drive<Value extends Vec3>(object: GameObject, joint: Joint, aspect: Aspect<Value>, restShare: number): void {
  const { property } = aspect;
  const { rest } = joint;
  const target: Rest = object;
  const offset = blend(aspect, joint.influences, restShare);
  if (offset) target[property] = aspect.offset((rest[property] ??= target[property]) as Value, offset);
  else if (rest[property]) {
    target[property] = rest[property];
    delete rest[property];
  }
}
