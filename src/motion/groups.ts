import { parseArgument, reject } from '../core/parser.js';
import type { Clock } from './clock.js';
import { seconds } from './info.js';
import { Playback, type Animation } from './playback.js';

interface Member {
  readonly animation: Playback;
  readonly start: number;
}

/** Animations on one time line. */
class Group extends Playback {
  /** The time that its members were last brought to. */
  private shown = -1;

  constructor(
    private readonly members: readonly Member[],
    length: number,
  ) {
    super(
      members.reduce((end, { animation, start }) => Math.max(end, start + animation.duration), length),
      0,
    );
    for (const { animation } of members) animation.group = this;
  }

  override play(): this {
    // A stagger over an empty list has no clock, and nothing to wait for.
    if (this.members.length > 0) return super.play();
    this.end('completed');
    return this;
  }

  override reset(): void {
    super.reset();
    this.shown = -1;
    for (const { animation } of this.members) animation.reset();
  }

  findClock(): Clock | null {
    for (const { animation } of this.members) {
      const clock = animation.findClock();
      if (clock) return clock;
    }
    return null;
  }

  /** From the last to the first, so that each property is left with the member that will move it next. */
  claim(): void {
    for (const { animation } of this.members.toReversed()) if (!animation.hasEnded) animation.claim();
  }

  protected release(): void {
    for (const { animation } of this.members) animation.cancel();
  }

  /** Its pauses may be there to be read in, so it keeps its times, and only its members' values jump. */
  protected skipsToEnd(): boolean {
    return false;
  }

  protected show(time: number): void {
    if (time < this.shown) this.rewind(time);
    // A member starts from the values of the very moment that it starts, however long the step.
    const moments = this.members
      .map(({ animation, start }) => start + animation.delay)
      .filter((at) => at > this.shown && at < time);
    for (const moment of new Set(moments.sort((a, b) => a - b))) this.bringTo(moment);
    this.bringTo(time);
  }

  private bringTo(time: number): void {
    this.shown = time;
    for (const { animation, start } of this.members) {
      if (this.top.state === 'cancelled') return;
      if (time >= start && animation.state !== 'completed') animation.follow(time - start);
    }
  }

  /** Undoes the later members first, so that each finds the values that it left. */
  private rewind(time: number): void {
    for (const { animation, start } of this.members.toReversed()) {
      if (this.shown >= start && time < start + animation.duration) animation.follow(time - start);
    }
  }
}

function member(raw: unknown): Playback {
  return raw instanceof Playback && raw.state === 'begin' && !raw.group
    ? raw
    : reject(raw, 'an animation that has not been played or put in a group');
}

function listOf(caller: string, raw: unknown): readonly unknown[] {
  return parseArgument((list) => (Array.isArray(list) ? list : reject(list, 'a list')), raw, caller, 'its argument');
}

/** Runs animations one after another. A number among them is a pause of that many seconds. */
export function sequence(steps: readonly (Animation | number)[]): Animation {
  const members: Member[] = [];
  let start = 0;
  listOf('sequence', steps).forEach((step, i) => {
    const animation = typeof step === 'number' ? null : parseArgument(member, step, 'sequence', `step ${i}`);
    if (animation) members.push({ animation, start });
    start += animation ? animation.duration : parseArgument(seconds, step, 'sequence', `step ${i}`);
  });
  return new Group(members, start);
}

function spaced(caller: string, animations: unknown, interval: number): Animation {
  const members = listOf(caller, animations).map((item, i) => ({
    animation: parseArgument(member, item, caller, `item ${i}`),
    start: i * interval,
  }));
  return new Group(members, 0);
}

/** Runs animations together, until the last has ended. */
export function parallel(animations: readonly Animation[]): Animation {
  return spaced('parallel', animations, 0);
}

/** Starts each animation `interval` seconds after the one before it started. */
export function stagger(animations: readonly Animation[], interval: number): Animation {
  return spaced('stagger', animations, parseArgument(seconds, interval, 'stagger', 'the interval'));
}
