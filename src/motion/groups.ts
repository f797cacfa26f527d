import { BadValue, parseArgument, reject } from '../core/parser.js';
import { TIME_SLACK } from '../core/time.js';
import type { Clock } from './clock.js';
import { cuesOf, type Cue, type Member } from './cues.js';
import { seconds } from './info.js';
import { Playback, type Animation } from './playback.js';
import { Tween } from './tween.js';

/** Animations on one time line. The outermost group drives every tween in it, however deep. */
class Group extends Playback {
  /** Its members and theirs, each inner group after what it holds. */
  private readonly members: readonly Member[];
  private readonly tweens: readonly Tween[];
  private cues: readonly Cue[] | null = null;
  /** How many of the cues lie behind it. */
  private passed = 0;

  constructor(
    private readonly children: readonly Member[],
    length: number,
  ) {
    super(
      children.reduce((end, { animation, start }) => Math.max(end, start + animation.duration), length),
      0,
    );
    for (const { animation } of children) animation.group = this;
    this.members = children.flatMap((child) => {
      const inner = child.animation instanceof Group ? child.animation.members : [];
      return [...inner.map(({ animation, start }) => ({ animation, start: child.start + start })), child];
    });
    this.tweens = this.members.map(({ animation }) => animation).filter((animation) => animation instanceof Tween);
  }

  override play(): this {
    if (this.tweens.length > 0 || this.group) return super.play();
    // A stagger over an empty list has no clock, and nothing to wait for.
    this.end('completed');
    return this;
  }

  override reset(): void {
    super.reset();
    this.passed = 0;
    for (const { animation } of this.children) animation.reset();
  }

  override cancelIfSpent(): void {
    // From the back, since elements unmount from the front.
    if (!this.tweens.findLast((tween) => !tween.hasEnded)) this.cancel();
  }

  findClock(): Clock | null {
    for (const tween of this.tweens) {
      const clock = tween.findClock();
      if (clock) return clock;
    }
    return null;
  }

  claim(): void {
    for (const tween of this.tweens) if (!tween.hasEnded) tween.claim();
  }

  undo(): void {
    for (const cue of this.cues?.slice(0, this.passed).reverse() ?? []) if (cue.takes) this.takeBack(cue);
  }

  protected release(): void {
    for (const { animation } of this.children) animation.cancel();
  }

  /** Its pauses may be there to be read in, so it keeps its times, and only its members' values jump. */
  protected skipsToEnd(): boolean {
    return false;
  }

  /** Goes from cue to cue, so that each member starts from the values of its own moment, however long the step. */
  protected show(time: number): void {
    if (this.group) return;
    const cues = (this.cues ??= cuesOf(this.members));
    const { state } = this;
    while (this.passed > 0 && cues[this.passed - 1].at > time + TIME_SLACK) this.takeBack(cues[--this.passed]);
    while (this.passed < cues.length && cues[this.passed].at <= time + TIME_SLACK) {
      const cue = cues[this.passed++];
      this.pass(cue);
      // A member's listener may have cancelled it, sent it elsewhere or paused it.
      if (this.hasEnded || this.time !== time) return;
      if (this.state === 'paused' && state !== 'paused') {
        this.time = Math.min(time, cue.at);
        break;
      }
    }
    for (const member of this.members) this.bring(member, this.time);
  }

  private pass({ at, member, takes }: Cue): void {
    for (const { key, from } of takes ?? []) {
      this.bring(from, at);
      (from.animation as Tween).setTaken(key, true);
    }
    this.bring(member, at);
  }

  private takeBack({ member: { animation }, takes }: Cue): void {
    for (const { key, from } of takes ?? []) (from.animation as Tween).setTaken(key, false);
    if (animation.isDropped) return;
    if (takes) animation.undo();
    else animation.revive();
  }

  private bring({ animation, start }: Member, time: number): void {
    if (!this.hasEnded && animation.state !== 'completed' && !animation.isDropped) animation.follow(time - start);
  }
}

/** A parser of the members of one group. */
function memberParser(): (raw: unknown) => Playback {
  const seen = new Set<Playback>();
  return (raw) => {
    if (!(raw instanceof Playback)) return reject(raw, 'an animation');
    if (raw.group || seen.has(raw)) throw new BadValue('is in a group already');
    if (raw.state !== 'begin') throw new BadValue(`must not have been played; it is ${raw.state}`);
    seen.add(raw);
    return raw;
  };
}

function listOf(caller: string, raw: unknown): readonly unknown[] {
  return parseArgument((list) => (Array.isArray(list) ? list : reject(list, 'a list')), raw, caller, 'its argument');
}

/** Runs animations one after another. A number among them is a pause of that many seconds. */
export function sequence(steps: readonly (Animation | number)[]): Animation {
  const members: Member[] = [];
  const member = memberParser();
  let start = 0;
  listOf('sequence', steps).forEach((step, i) => {
    const animation = typeof step === 'number' ? null : parseArgument(member, step, 'sequence', `step ${i}`);
    if (animation) members.push({ animation, start });
    start += animation ? animation.duration : parseArgument(seconds, step, 'sequence', `step ${i}`);
  });
  return new Group(members, start);
}

function spaced(caller: string, animations: unknown, interval: number): Animation {
  const member = memberParser();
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
