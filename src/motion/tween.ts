import { untracked } from '@preact/signals-core';
import type { Clock } from './clock.js';
import { curveOf, type Curve } from './easing.js';
import type { ParsedInfo } from './info.js';
import { claimProperty, releaseProperty } from './owners.js';
import { Playback, TIME_EPSILON } from './playback.js';
import type { Subject, Track } from './subject.js';

/** Where one property goes. */
export interface Route {
  readonly key: string;
  readonly goals: readonly unknown[];
  /** The share of a run at which it reaches each goal, or null for one goal at the end. */
  readonly offsets: readonly number[] | null;
}

/** Moves the properties of one target. */
export class Tween extends Playback {
  private readonly curve: Curve;
  /** The time of one way, and of one run. */
  private readonly way: number;
  private readonly run: number;
  /** Made when its delay ends, from the values as they are then. */
  private tracks: Track[] | null = null;

  /** Throws a `BadValue` if a goal does not suit its property. */
  constructor(
    private readonly subject: Subject,
    private readonly info: ParsedInfo,
    private readonly routes: readonly Route[],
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
    this.tracks = null;
  }

  findClock(): Clock | null {
    return this.subject.clock();
  }

  claim(): void {
    for (const { key } of this.routes) claimProperty(this.subject.target, key, this);
  }

  protected release(): void {
    for (const { key } of this.routes) releaseProperty(this.subject.target, key, this);
  }

  protected skipsToEnd(time: number): boolean {
    return !this.info.essential && time >= this.delay && this.duration < Infinity;
  }

  protected show(time: number): void {
    const hasBegun = time >= this.delay - TIME_EPSILON;
    if (!this.tracks) {
      if (!hasBegun) return;
      if (this.group) this.claim();
      this.tracks = this.makeTracks();
    }
    const { tracks, routes, curve } = this;
    const share = hasBegun ? this.shareAt(time) : -1;
    const eased = curve(share);
    for (let i = 0; i < tracks.length; i++) {
      const { offsets } = routes[i];
      if (offsets) showKeyframe(tracks[i], offsets, share, curve);
      else tracks[i].show(0, eased);
    }
  }

  /** How far through one way it is, before easing. */
  private shareAt(time: number): number {
    const { reverses, essential } = this.info;
    if (time >= this.duration || (this.top.clock!.isReduced && !essential)) return reverses ? 0 : 1;
    let within = Math.max(0, time - this.delay);
    if (within >= this.run - TIME_EPSILON) within = Math.max(0, ((within + TIME_EPSILON) % this.run) - TIME_EPSILON);
    const share = within / this.way;
    return share > 1 ? 2 - share : share;
  }

  private makeTracks(): Track[] {
    return untracked(() => this.routes.map(({ key, goals }) => this.subject.track(key, goals)));
  }
}

/** The curve shapes each leg by itself, as in CSS. */
function showKeyframe(track: Track, offsets: readonly number[], share: number, curve: Curve): void {
  if (share < 0) return track.show(0, 0);
  const next = offsets.findIndex((offset) => offset > share);
  if (next < 0) return track.show(offsets.length - 1, 1);
  const start = next > 0 ? offsets[next - 1] : 0;
  track.show(next, curve((share - start) / (offsets[next] - start)));
}
