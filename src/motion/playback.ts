import { Emitter } from '../core/emitter.js';
import { HudError, messageOf } from '../core/errors.js';
import { BadValue, parseArgument } from '../core/parser.js';
import { TIME_SLACK } from '../core/time.js';
import type { Clock, Moving } from './clock.js';
import { seconds } from './info.js';

/** Where a tween or a group of them stands. */
export type PlaybackState = 'begin' | 'delayed' | 'playing' | 'paused' | 'completed' | 'cancelled';

type End = 'completed' | 'cancelled';
type Events = { finished: [state: End] };

/** A tween, or a group of them. */
export interface Animation extends Pick<Emitter<Events>, 'on' | 'once' | 'off' | 'emit'> {
  readonly state: PlaybackState;
  /** The seconds that have passed, delay included. */
  readonly time: number;
  /** The seconds that it takes in all. `Infinity` if it repeats for ever. */
  readonly duration: number;
  /** Resolves to how this run ended. It never rejects. The `'finished'` event says the same, without waiting. */
  readonly finished: Promise<End>;
  /** Starts it, or goes on after a pause. One that has ended starts again from the values as they are then. */
  play(): this;
  pause(): this;
  /** Ends it, and leaves the values where they are. */
  cancel(): this;
  /** Shows it as it is that many seconds in. Unless it is playing, it is then paused there. */
  seek(seconds: number): this;
}

/** Time and state. A subclass says what the values are at any time, so how that time was reached cannot matter. */
export abstract class Playback extends Emitter<Events> implements Animation, Moving {
  state: PlaybackState = 'begin';
  slot = -1;
  /** The group that drives it, in place of a clock. */
  group: Playback | null = null;
  clock: Clock | null = null;
  /** Its target is gone, so its group goes on without it. */
  isDropped = false;
  private elapsed = 0;
  private promise: Promise<End> | null = null;
  /** Not a listener, since an earlier one could start and end another run before it heard of this one. */
  private settle: ((state: End) => void) | null = null;

  constructor(
    readonly duration: number,
    readonly delay: number,
  ) {
    super();
  }

  /** While it is in its clock's fast lane, that keeps its time. */
  get time(): number {
    return this.slot >= 0 && this.clock!.lane.has(this.slot) ? this.clock!.lane.timeOf(this.slot) : this.elapsed;
  }

  set time(time: number) {
    if (this.slot >= 0) this.clock!.lane.leave(this.slot);
    this.elapsed = time;
  }

  get finished(): Promise<End> {
    return (this.promise ??= this.hasEnded
      ? Promise.resolve(this.state as End)
      : new Promise((resolve) => (this.settle = resolve)));
  }

  get hasEnded(): boolean {
    return this.state === 'completed' || this.state === 'cancelled';
  }

  /** The outermost group that it is in, or itself. That is what plays, and what owns the properties. */
  get top(): Playback {
    return this.group?.top ?? this;
  }

  play(): this {
    this.requireOwnClock('play');
    if (this.slot >= 0) return this;
    if (this.hasEnded) this.reset();
    const clock = this.takeClock();
    if (!clock) return this.cancel();
    this.state = this.time < this.delay ? 'delayed' : 'playing';
    clock.add(this);
    this.claim();
    return this;
  }

  pause(): this {
    this.requireOwnClock('pause');
    if (this.slot < 0) return this;
    this.leaveClock();
    this.state = 'paused';
    this.clock!.paused.add(this);
    return this;
  }

  cancel(): this {
    if (this.group && !this.group.hasEnded) this.group.cancel();
    else this.end('cancelled');
    return this;
  }

  seek(to: number): this {
    this.requireOwnClock('seek');
    const time = to === Infinity ? this.duration : parseArgument(seconds, to, 'seek', 'the time');
    if (time === Infinity) return this;
    if (this.slot < 0) {
      const clock = this.takeClock();
      if (!clock) return this;
      clock.paused.add(this);
      this.reopen('paused');
      this.claim();
    }
    this.showSafely(Math.min(time, this.duration));
    if (this.slot >= 0) this.state = this.time < this.delay ? 'delayed' : 'playing';
    return this;
  }

  advance(dt: number): void {
    const time = this.time + dt;
    const isOver = time >= this.duration - TIME_SLACK || (this.clock!.isReduced && this.skipsToEnd(time));
    const reached = isOver ? this.duration : time;
    this.showSafely(reached);
    // A listener or a setter may have stopped it, or sent it elsewhere.
    if (this.slot < 0 || this.time !== reached) return;
    if (isOver) this.end('completed');
    else if (this.state === 'delayed' && time >= this.delay - TIME_SLACK) this.state = 'playing';
  }

  /** Its group has come to this time of its own. Before 0, it has not begun. */
  follow(time: number): void {
    const isOver = time >= this.duration - TIME_SLACK;
    const hasBegun = time >= this.delay - TIME_SLACK;
    if (this.hasEnded) this.revive();
    if (this.isDropped) return;
    this.state = hasBegun ? 'playing' : time < -TIME_SLACK ? 'begin' : 'delayed';
    this.time = isOver ? this.duration : Math.max(0, time);
    if (hasBegun) this.show(this.time);
    if (isOver) this.end('completed');
  }

  /** Its group has been sent back to before its end. */
  revive(): void {
    this.reopen('playing');
    this.claim();
  }

  /** Its target is gone. The rest of a stagger must not be left half-way for that. */
  drop(): void {
    this.isDropped = true;
    this.end('cancelled');
    this.top.cancelIfSpent();
  }

  /** Cancels a group that has nothing left to move. */
  cancelIfSpent(): void {}

  /** Forgets the values that it started from. */
  reset(): void {
    this.reopen('begin');
    this.time = 0;
  }

  /** The clock of its target, or null if that is gone. */
  abstract findClock(): Clock | null;
  /** Takes its properties from whatever tweens have them now. */
  abstract claim(): void;
  /** Puts back the values that it started from. */
  abstract undo(): void;
  protected abstract show(time: number): void;
  protected abstract skipsToEnd(time: number): boolean;
  protected abstract release(): void;

  protected override listenerFailed(cause: unknown): void {
    this.reportFailure('a listener threw', cause);
  }

  protected end(state: End): void {
    if (this.hasEnded) return;
    this.leaveClock();
    this.state = state;
    this.settle?.(state);
    this.settle = null;
    this.release();
    this.emit('finished', state);
  }

  /** Looks for its clock anew. Null if its target or that clock is gone. */
  private takeClock(): Clock | null {
    this.leaveClock();
    this.clock = this.findClock();
    return this.clock?.isStopped ? null : this.clock;
  }

  private leaveClock(): void {
    this.elapsed = this.time;
    if (this.state === 'paused') this.clock?.paused.delete(this);
    this.clock?.remove(this);
  }

  private reopen(state: PlaybackState): void {
    if (this.hasEnded) this.promise = null;
    this.state = state;
  }

  /** A setter, an easing function or a start value may be at fault, and none may stop the frame. */
  private showSafely(time: number): void {
    try {
      this.show((this.time = time));
    } catch (cause) {
      this.reportFailure('it was cancelled', cause);
      this.cancel();
    }
  }

  private reportFailure(what: string, cause: unknown): void {
    const why = cause instanceof BadValue ? `${cause.part || 'a value'} ${cause.problem}` : messageOf(cause);
    const error = new HudError('callback-failed', 'tween', `${what}: ${why}`, { cause });
    (this.top.clock?.report ?? console.error)(error);
  }

  private requireOwnClock(caller: string): void {
    if (this.group) throw new HudError('bad-argument', caller, `this animation is in a group; ${caller} the group`);
  }
}
