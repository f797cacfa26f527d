import { TIME_SLACK } from '../core/time.js';
import type { Playback } from './playback.js';
import { Tween } from './tween.js';

/** An animation, and the time at which its group starts it. */
export interface Member {
  readonly animation: Playback;
  readonly start: number;
}

/** A moment on a group's time line at which a tween begins to move, or at which a member ends. */
export interface Cue {
  readonly at: number;
  readonly member: Member;
  /** The properties that it takes over from the members that began before it. Null if this is an end. */
  readonly takes: { readonly key: string; readonly from: Member }[] | null;
}

/** The cues in order of time, and those of one moment in the order of their members. */
export function cuesOf(members: readonly Member[]): Cue[] {
  const cues = members.flatMap((member): Cue[] => {
    const { animation, start } = member;
    const end = { at: start + animation.duration, member, takes: null };
    return animation instanceof Tween ? [{ at: start + animation.delay, member, takes: [] }, end] : [end];
  });
  cues.sort((a, b) => (Math.abs(a.at - b.at) > TIME_SLACK ? a.at - b.at : 0));

  const latest = new Map<object, Map<string, Member>>();
  for (const { member, takes } of cues) {
    if (!takes) continue;
    const { subject, routes } = member.animation as Tween;
    const movers = latest.get(subject.target) ?? new Map<string, Member>();
    latest.set(subject.target, movers);
    for (const { key } of routes) {
      const from = movers.get(key);
      if (from) takes.push({ key, from });
      movers.set(key, member);
    }
  }
  return cues;
}
