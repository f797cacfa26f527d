import { signal } from '@preact/signals-core';
import { nonNegative, record, reject } from '../../core/parser.js';
import { facing, fromAxisAngle, rotate, slerp, toEuler, turnBetween } from '../../core/quat.js';
import { TIME_SLACK } from '../../core/time.js';
import type { Vec3 } from '../../core/vec.js';
import {
  distance,
  isSameVector,
  lengthOf,
  level,
  normalize,
  subtract,
  times,
  UP,
  vec3,
  ZERO,
  type Vec3Like,
} from '../../core/vec3-math.js';
import { seconds } from '../../motion/info.js';
import { GameObject } from '../game-object.js';
import { parseProperty } from '../properties.js';
import type { Humanoid } from './humanoid.js';

/** The options of `humanoid.moveTo`. */
export interface MoveToOptions {
  /** The seconds after which it gives up. Default 8. `Infinity` never does. */
  timeout?: number;
  /** How near is near enough. Default 0.01. */
  within?: number;
  /** An object in whose space the point lies, so that the goal moves with it. */
  relativeTo?: GameObject;
}

interface Goal {
  readonly point: Vec3;
  readonly relativeTo: GameObject | null;
  readonly within: number;
  /** Counts down. */
  timeout: number;
}

const moveToOptions = /* @__PURE__ */ record<MoveToOptions, Omit<Goal, 'point'>>({
  timeout: [(raw) => (raw === Infinity ? raw : seconds(raw)), 8],
  within: [nonNegative, 0.01],
  relativeTo: [(raw) => (raw instanceof GameObject ? raw : reject(raw, 'an object of the world')), null],
});

/** What rounding may leave between a walker and the point that it stepped onto. */
const DISTANCE_SLACK = 1e-9;

/** Where a humanoid wants to go: in a direction, or to a goal. */
export class Steering {
  readonly direction = signal(ZERO);
  private goal: Goal | null = null;

  constructor(private readonly humanoid: Humanoid) {}

  move(direction: Vec3, relativeToCamera: boolean): void {
    const camera = relativeToCamera ? this.humanoid.world.camera : null;
    // By its yaw alone: looking down must not slow the walk.
    const way = camera ? rotate(fromAxisAngle(UP, toEuler(camera.object.worldOrientation).y), direction) : direction;
    this.head(way, Math.max(1, lengthOf(level(way))));
    if (this.goal) this.finish(false);
  }

  moveTo(target: Vec3Like | GameObject, options: MoveToOptions): void {
    const parsed = parseProperty(this.humanoid, 'the options of moveTo', moveToOptions, options);
    this.goal =
      target instanceof GameObject
        ? { ...parsed, point: ZERO, relativeTo: target }
        : { ...parsed, point: parseProperty(this.humanoid, 'the target of moveTo', vec3, target) };
  }

  /** The velocity for this step: at most `speed`, and never past the goal. */
  velocity(speed: number, dt: number): Vec3 {
    const { goal } = this;
    if (!goal) return times(this.direction.value, speed);
    const way = this.wayTo(goal);
    const left = lengthOf(way);
    const isOver = left <= goal.within + DISTANCE_SLACK || this.isHopeless(goal);
    this.head(isOver ? ZERO : way, left || 1);
    return times(this.direction.value, Math.min(speed, left / dt));
  }

  /** Turns the object towards its way, by at most that many degrees. */
  turn(most: number): void {
    const { object } = this.humanoid;
    const way = this.direction.value;
    // Most steps end here, with no trigonometry: it stands still, or already faces its way.
    if (isSameVector(way, ZERO) || distance(object.forward, normalize(way)) < DISTANCE_SLACK) return;
    const [from, to] = [object.worldOrientation, facing(way)];
    const { degrees } = turnBetween(from, to);
    object.worldOrientation = degrees <= most ? to : slerp(from, to, most / degrees);
  }

  /** Ends a `moveTo` that this step has decided. */
  review(dt: number): void {
    const { goal } = this;
    if (!goal) return;
    const reached = !this.isHopeless(goal) && lengthOf(this.wayTo(goal)) <= goal.within + DISTANCE_SLACK;
    goal.timeout -= dt;
    if (!reached && !this.isHopeless(goal) && goal.timeout > TIME_SLACK) return;
    this.head(ZERO, 1);
    this.finish(reached);
  }

  private isHopeless({ relativeTo }: Goal): boolean {
    return this.humanoid.isDead || relativeTo?.isDestroyed === true;
  }

  private wayTo({ point, relativeTo }: Goal): Vec3 {
    return level(subtract(relativeTo?.toWorld(point) ?? point, this.humanoid.object.worldPosition));
  }

  private head({ x, z }: Vec3, length: number): void {
    const direction = { x: x / length, y: 0, z: z / length };
    if (!isSameVector(direction, this.direction.peek())) this.direction.value = Object.freeze(direction);
  }

  private finish(reached: boolean): void {
    this.goal = null;
    this.humanoid.emit('moveToFinished', reached);
  }
}
