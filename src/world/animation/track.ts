import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { boolean, isFiniteNumber, nonNegative, number, reject } from '../../core/parser.js';
import { quote } from '../../core/quote.js';
import { seconds } from '../../motion/info.js';
import { change } from '../change.js';
import { EventSource, FAIL } from '../events.js';
import type { GameObject } from '../game-object.js';
import { JOINTS, TIMELINE } from '../member-keys.js';
import { parseProperty } from '../properties.js';
import type { Animator } from './animator.js';
import type { ParsedClip } from './clip.js';
import { Playhead } from './playhead.js';
import { Ramp } from './ramp.js';

/** The events of a track. */
export interface AnimationTrackEvents {
  /** It has reached a marker, going either way. A track that is fading out tells of none. */
  marker: [name: string];
  /** It has gone round to its other end. */
  looped: [];
  /** Its fade-out has begun. `finished` tells whether that is because it reached its end. */
  stopped: [finished: boolean];
  /** Its fade-out is over, and it moves nothing any more. */
  ended: [];
}

/** Each pass of a loop is an event, so a step must not hold endlessly many. */
export const MOST_SPEED = 1000;

const playSpeed = (raw: unknown): number =>
  isFiniteNumber(raw) && Math.abs(raw) <= MOST_SPEED
    ? raw
    : reject(raw, `a number from -${MOST_SPEED} to ${MOST_SPEED}`);

/** A clip that is loaded into an `Animator`. All that can be read from it is reactive. */
export class AnimationTrack extends EventSource<AnimationTrackEvents> {
  /** @internal */
  readonly clip: ParsedClip;
  /** @internal What each of the clip's joints stands for now. */
  readonly joints: ReadonlySignal<readonly (GameObject | null)[]>;
  /** @internal The tracks of actions have one, and no others. Unlike a listener, it outlasts `off()`. */
  afterLoop: (() => void) | null = null;
  readonly #animator: Animator;
  readonly #playhead: Playhead;
  readonly #weight = new Ramp(1);
  /** From 0 to 1 as it fades in, and back as it fades out. */
  readonly #presence = new Ramp(0);
  readonly #speed = signal(1);
  readonly #loop: Signal<boolean>;
  readonly #priority: Signal<number>;
  readonly #isPlaying = signal(false);
  /** Its time was set while it was not playing, so `play` begins there. */
  #isCued = false;

  /** @internal */
  constructor(animator: Animator, clip: ParsedClip) {
    super();
    this.clip = clip;
    this.joints = computed(() => animator[JOINTS].of(clip));
    this.#animator = animator;
    this.#playhead = new Playhead(clip);
    this.#loop = signal(clip.loop);
    this.#priority = signal(clip.priority ?? 0);
  }

  /** Its clip's name. The clip of an action that has none is named after the action. */
  get name(): string {
    return this.clip.name;
  }

  /** The seconds of one pass at speed 1. */
  get duration(): number {
    return this.clip.duration;
  }

  /** True from `play` until its fade-out begins. */
  get isPlaying(): boolean {
    return this.#isPlaying.value;
  }

  /** Its place in the clip, from 0 to `duration`. Setting it skips the markers between. */
  get time(): number {
    return this.#playhead.time.value;
  }

  set time(time: number) {
    change(() => {
      parseProperty(this, 'time', number, time);
      if (this.isPlaying && time === this.time) return;
      this.#isCued = !this.isPlaying;
      this.#playhead.seekWithin(time, this.loop);
    });
  }

  /** Multiplies its time: 0 pauses it, and a negative one plays it backwards. Default 1. */
  get speed(): number {
    return this.#speed.value;
  }

  set speed(speed: number) {
    this.#speed.value = parseProperty(this, 'speed', playSpeed, speed);
  }

  /** How much it counts when it has faded in. Setting it ends a `fadeTo`. Default 1. */
  get weight(): number {
    return this.#weight.value;
  }

  set weight(weight: number) {
    this.#weight.head(parseProperty(this, 'weight', nonNegative, weight), 0);
  }

  /** How much it counts now: `weight`, times how far it has faded in. It is 0 once it has ended. */
  get effectiveWeight(): number {
    return this.#weight.value * this.#presence.value;
  }

  /** Default: its clip's. */
  get loop(): boolean {
    return this.#loop.value;
  }

  set loop(loop: boolean) {
    this.#loop.value = parseProperty(this, 'loop', boolean, loop);
  }

  /** Higher ones override lower ones, joint by joint, and equal ones blend by weight. Default: its clip's. */
  get priority(): number {
    return this.#priority.value;
  }

  set priority(priority: number) {
    this.#priority.value = parseProperty(this, 'priority', number, priority);
  }

  /**
   * Fades in over `fade` seconds, and plays from the start: the end if its speed is negative, or a `time` that was set
   * while it was stopped. It does nothing once its animator is destroyed.
   */
  play(fade: number = this.clip.fade): void {
    change(() => {
      parseProperty(this, 'the fade', seconds, fade);
      if (this.#animator.isDestroyed) return;
      if (!this.#isCued) this.#playhead.seek(this.speed < 0 ? this.duration : 0);
      this.fadeIn(fade);
    });
  }

  /** Fades out over `fade` seconds, moving on meanwhile. A second call can only make that shorter. */
  stop(fade: number = this.clip.fade): void {
    change(() => {
      parseProperty(this, 'the fade', seconds, fade);
      if (this.isPlaying || fade === 0 || fade < this.#presence.left) this.fadeOut(fade);
    });
  }

  /** Takes `weight` there evenly, over `fade` seconds of play. At a weight of 0 it still plays. */
  fadeTo(weight: number, fade: number = this.clip.fade): void {
    this.#weight.head(
      parseProperty(this, 'the weight', nonNegative, weight),
      parseProperty(this, 'the fade', seconds, fade),
    );
  }

  /** @internal Plays on from where it is. */
  fadeIn(fade: number): void {
    if (this.#animator.isDestroyed) return;
    this.#isCued = false;
    this.#isPlaying.value = true;
    this.#presence.head(1, fade);
    this.#animator[TIMELINE].add(this);
  }

  /** @internal */
  fadeOut(fade: number, finished: boolean = false): void {
    const timeline = this.#animator[TIMELINE];
    if (!timeline.has(this)) return;
    this.#presence.head(0, fade);
    if (this.isPlaying) {
      this.#isPlaying.value = false;
      this.emit('stopped', finished);
    }
    // A listener may have played it again, or ended it.
    if (fade === 0 && !this.isPlaying && this.#presence.left === 0 && timeline.delete(this)) this.emit('ended');
  }

  /** @internal The seconds until its next event. */
  get wait(): number {
    if (!this.isPlaying) return this.#presence.left;
    const { speed } = this;
    if (speed === 0 || (this.clip.hold && !this.loop && !this.#playhead.nextCue(speed))) return Infinity;
    return (this.#playhead.nextHalt(speed) - this.time) / speed;
  }

  /** @internal Passes time in which it has no event. */
  pass(dt: number): void {
    this.#weight.pass(dt);
    this.#presence.pass(dt);
    const distance = this.speed * dt;
    if (distance === 0) return;
    if (this.isPlaying) this.#playhead.move(distance);
    else if (!this.#isCued) this.#playhead.seekWithin(this.time + distance, this.loop);
  }

  /** @internal Has the event that `wait` told of. */
  arrive(): void {
    if (!this.isPlaying) return this.fadeOut(0);
    const cue = this.#playhead.arrive(this.speed);
    if (cue) {
      for (const name of cue.names) {
        this.emit('marker', name);
        this.#animator.emit('marker', name, this);
      }
    } else if (this.loop) {
      this.#playhead.seek(this.speed < 0 ? this.duration : 0);
      this.emit('looped');
      this.afterLoop?.();
    } else this.fadeOut(this.clip.fade, true);
  }

  /** @internal Names it in error messages. */
  get path(): string {
    return `${this.#animator.path} track${this.name && ` ${quote(this.name)}`}`;
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.#animator.world[FAIL](what, thrown, this.path);
  }
}
