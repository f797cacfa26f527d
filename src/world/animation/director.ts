import { computed, effect, signal } from '@preact/signals-core';
import { Humanoid } from '../humanoid/humanoid.js';
import { TIMELINE } from '../member-keys.js';
import { pick, type AnimationAction, type Variant } from './actions.js';
import type { Animator } from './animator.js';
import { actionFor, rateFor } from './gait.js';
import { Repertoire } from './repertoire.js';
import { AnimationTrack, MOST_SPEED } from './track.js';

const NONE: readonly Variant[] = [];

const isStride = (action: AnimationAction | null): boolean => action === 'walk' || action === 'run';

/** Plays the action that the humanoid of an animator's object calls for. */
export class Director {
  readonly action = signal<AnimationAction | null>(null);
  readonly repertoire = new Repertoire();
  private readonly humanoid = computed(() => this.animator.object.getComponent(Humanoid));
  private readonly tracks = new WeakMap<Variant, AnimationTrack>();
  private variants = NONE;
  private track: AnimationTrack | null = null;
  /** As a share of `runSpeed`. */
  private speed = 0;
  private hasJumped = false;

  constructor(private readonly animator: Animator) {}

  /** `'jumping'` comes and goes between two updates, so only a listener sees it. Returns the function that stops. */
  watchJumps(): () => void {
    return effect(() =>
      this.humanoid.value?.on('stateChanged', (state) => (this.hasJumped ||= state === 'jumping'), null),
    );
  }

  update(): void {
    const { animator, hasJumped } = this;
    const humanoid = animator.automatic ? this.humanoid.value : null;
    const previous = this.action.peek();
    this.speed = humanoid ? (animator.moveSpeed ?? humanoid.speed) / animator.runSpeed : 0;
    const action = humanoid && (this.isRising(humanoid) ? 'jump' : actionFor(humanoid.state, this.speed, previous));
    const variants = action ? this.repertoire.of(action) : NONE;
    const isDue = variants !== this.variants || this.track?.isPlaying === false || (hasJumped && action === 'jump');
    this.hasJumped = false;
    this.action.value = action;
    this.variants = variants;
    if (isDue) this.show(this.pickTrack(), isStride(action) && isStride(previous));
    this.keepPace();
    if (action !== previous) animator.emit('actionChanged', action, previous);
  }

  /** A jump shows for as long as its clip lasts, though the humanoid counts its rise as a fall. */
  private isRising({ state }: Humanoid): boolean {
    const { track } = this;
    const isUnfinished = this.action.peek() === 'jump' && track !== null && track.time < track.duration;
    return state === 'freefall' && (this.hasJumped || isUnfinished);
  }

  private pickTrack(): AnimationTrack | null {
    const variant = pick(this.variants, this.animator.random);
    if (!variant) return null;
    let track = this.tracks.get(variant);
    if (!track) {
      this.tracks.set(variant, (track = new AnimationTrack(this.animator, variant.clip)));
      track.afterLoop = () => this.vary();
    }
    return track;
  }

  private vary(): void {
    const track = this.pickTrack();
    if (track === this.track) return;
    this.show(track, false);
    this.keepPace();
  }

  /** `inStep` starts it as far through its cycle as the last one is, so that the legs of the two agree. */
  private show(track: AnimationTrack | null, inStep: boolean): void {
    const { [TIMELINE]: timeline, actionFade } = this.animator;
    const last = this.track;
    this.track = track;
    // One that is still fading out would jerk if it went back to its start.
    if (track?.loop && timeline.has(track)) track.fadeIn(actionFade);
    else if (track) {
      if (inStep && last) track.time = (last.time / last.duration) * track.duration;
      track.play(actionFade);
    }
    // Earlier fades begin again too: with all of one length, the weights keep adding up to 1.
    for (const other of timeline.tracks.peek()) if (other !== track && other.afterLoop) other.fadeOut(actionFade);
  }

  private keepPace(): void {
    const { track } = this;
    const action = this.action.peek();
    if (!track || !action) return;
    const { pace } = track.clip;
    const rate = rateFor(action, this.speed, pace && pace / this.animator.runSpeed);
    if (rate !== null) track.speed = Math.min(MOST_SPEED, rate);
  }
}
