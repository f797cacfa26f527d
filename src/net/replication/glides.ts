import { slerp, type Quat } from '../../core/quat.js';
import { TIME_SLACK } from '../../core/time.js';
import type { Vec3 } from '../../core/vec.js';
import { lerp } from '../../core/vec3-math.js';
import { Component } from '../../world/component.js';
import type { GameObject } from '../../world/game-object.js';
import type { Batch } from '../protocol.js';

export interface Transform {
  readonly position: Vec3;
  readonly orientation: Quat;
  readonly scale: Vec3;
}

interface Sample extends Transform {
  readonly time: number;
}

/** A clock that is off by more seconds than this is set, and one that is off by less is steered by this share. */
const MOST_DRIFT = 0.5;
const STEERING = 0.1;

/** `shown` is what it has already. */
function show(object: GameObject, { position, orientation, scale }: Transform, shown?: Transform): void {
  if (position !== shown?.position) object.position = position;
  if (orientation !== shown?.orientation) object.orientation = orientation;
  if (scale !== shown?.scale) object.scale = scale;
}

/** Shows replicas as they were a moment ago on the server, between the transforms that it sent. */
export class Glides extends Component {
  /** In seconds. */
  delay = 0;
  /** The server's time that is on show. */
  private time = 0;
  private hasStepped = false;
  private readonly paths = new Map<GameObject, Sample[]>();

  override onLoad(): void {
    // The game's own components must find everything in its place.
    this.weight = -Number.MAX_VALUE;
  }

  /** Called for each batch, before `add`. */
  hear({ time }: Batch): void {
    const drift = time - this.delay - this.time;
    this.time += this.paths.size === 0 || Math.abs(drift) > MOST_DRIFT ? drift : drift * STEERING;
    // A world that is no longer stepped must not gather samples without end.
    if (drift > MOST_DRIFT) this.advance(0);
  }

  add(object: GameObject, from: Transform, to: Transform, { since, time }: Batch): void {
    if (!this.hasStepped || this.delay === 0) return show(object, to, from);
    const path = this.paths.get(object) ?? [];
    this.paths.set(object, path);
    // It stood still until this batch began.
    if (path.length === 0 || path.at(-1)!.time < since) path.push({ ...from, time: since });
    path.push({ ...to, time });
  }

  snap(object: GameObject, to: Transform): void {
    this.paths.delete(object);
    show(object, to);
  }

  override update(dt: number): void {
    this.hasStepped = true;
    this.advance(dt);
  }

  advance(dt: number): void {
    const time = (this.time += dt);
    for (const [object, path] of this.paths) {
      while (path.length > 1 && path[1].time <= time + TIME_SLACK) path.shift();
      const [from, to] = path;
      if (object.isDestroyed) this.paths.delete(object);
      else if (!to) this.snap(object, from);
      else {
        const share = time > from.time ? (time - from.time) / (to.time - from.time) : 0;
        object.position = lerp(from.position, to.position, share);
        if (from.orientation !== to.orientation) object.orientation = slerp(from.orientation, to.orientation, share);
        if (from.scale !== to.scale) object.scale = lerp(from.scale, to.scale, share);
      }
    }
  }
}
