import { untracked } from '@preact/signals-core';
import { TIME_SLACK } from '../core/time.js';
import type { Clock } from './clock.js';
import { curveOf, type Curve } from './easing.js';
import { MAX_LANE_TRACKS, type Stretch } from './fast-lane.js';
import type { ParsedInfo } from './info.js';
import { claimProperty, isGone, releaseProperty } from './owners.js';
import { Playback } from './playback.js';
import { NumberTrack, type Subject, type Track } from './subject.js';

/** Where one property goes. */
export interface Route {
  readonly key: string;
  readonly goals: readonly unknown[];
  /** The share of a run at which it reaches each goal, or null for one goal at the end. */
  readonly offsets: readonly number[] | null;
}

const isNumberTrack = (track: Track): track is NumberTrack => track instanceof NumberTrack;
const hasKeyframes = ({ offsets }: Route): boolean => offsets !== null;

/** Moves the properties of one target. */
export class Tween extends Playback {
  private readonly curve: Curve;
  /** The time of one way, and of one run. */
  private readonly way: number;
  private readonly run: number;
  /** Made when its delay ends, from the values as they are then. */
  private tracks: Track[] | null = null;
  /** The properties that later members of its group have taken over. */
  private taken: Set<string> | null = null;

  /** Throws a `BadValue` if a goal does not suit its property. */
  constructor(
    readonly subject: Subject,
    private readonly info: ParsedInfo,
    readonly routes: readonly Route[],
  ) {
    const run = info.time * (info.reverses ? 2 : 1);
    super(info.delay + (run === 0 ? 0 : run * (info.repeat + 1)), info.delay);
    this.curve = curveOf(info.style, info.direction);
    this.way = info.time;
    this.run = run;
    this.makeTracks();
  }

  override reset(): void {
    super.reset();
    this.tracks = this.taken = null;
  }

  override advance(dt: number): void {
    super.advance(dt);
    const { tracks, clock } = this;
    if (this.slot < 0 || this.state !== 'playing' || clock!.isReduced || this.way === 0 || !tracks) return;
    const isPlain = tracks.length > 0 && tracks.length <= MAX_LANE_TRACKS && tracks.every(isNumberTrack);
    if (isPlain && !this.routes.some(hasKeyframes))
      clock!.lane.enter(this.slot, this.time, this.stretch(), this.curve, tracks);
  }

  findClock(): Clock | null {
    return isGone(this.subject.target) ? null : this.subject.clock();
  }

  claim(): void {
    if (this.group && !this.findClock()) return this.drop();
    // The listener of a tween that it cancels may cancel it in turn.
    for (const { key } of this.routes) if (!this.hasEnded) claimProperty(this.subject.target, key, this);
  }

  undo(): void {
    for (const track of this.tracks ?? []) track.show(0, 0);
  }

  setTaken(key: string, isTaken: boolean): void {
    if (isTaken) (this.taken ??= new Set()).add(key);
    else this.taken?.delete(key);
  }

  protected release(): void {
    for (const { key } of this.routes) releaseProperty(this.subject.target, key, this);
  }

  protected skipsToEnd(time: number): boolean {
    return !this.info.essential && time >= this.delay && this.duration < Infinity;
  }

  protected show(time: number): void {
    if (time < this.delay - TIME_SLACK) return this.undo();
    const tracks = (this.tracks ??= this.makeTracks());
    const { routes, curve, taken } = this;
    const share = this.shareAt(time);
    const eased = curve(share);
    for (let i = 0; i < tracks.length; i++) {
      const { key, offsets } = routes[i];
      if (taken?.has(key)) continue;
      if (offsets) showKeyframe(tracks[i], offsets, share, curve);
      else tracks[i].show(0, eased);
    }
  }

  /** The way that it is on now. */
  private stretch(): Stretch {
    const { way, delay } = this;
    const index = Math.floor((this.time - delay + TIME_SLACK) / way);
    const [start, end] = [delay + index * way, delay + (index + 1) * way];
    const until = end - 2 * TIME_SLACK;
    return this.info.reverses && index % 2 === 1 ? { origin: end, way: -way, until } : { origin: start, way, until };
  }

  /** How far through one way it is, before easing. */
  private shareAt(time: number): number {
    const { reverses, essential } = this.info;
    if (time >= this.duration - TIME_SLACK || (this.top.clock!.isReduced && !essential)) return reverses ? 0 : 1;
    let within = Math.max(0, time - this.delay);
    if (within >= this.run - TIME_SLACK) {
      within = Math.max(0, within - this.run * Math.floor((within + TIME_SLACK) / this.run));
    }
    const share = within / this.way;
    return share > 1 ? 2 - share : share;
  }

  private makeTracks(): Track[] {
    return untracked(() => this.routes.map(({ key, goals }) => this.subject.track(key, goals)));
  }
}

/** The curve shapes each leg by itself, as in CSS. */
function showKeyframe(track: Track, offsets: readonly number[], share: number, curve: Curve): void {
  const next = offsets.findIndex((offset) => offset > share + TIME_SLACK);
  if (next < 0) return track.show(offsets.length - 1, 1);
  const start = next > 0 ? offsets[next - 1] : 0;
  track.show(next, curve((share - start) / (offsets[next] - start)));
}
