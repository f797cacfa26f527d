import { untracked } from '@preact/signals-core';
import { HudError } from '../../core/errors.js';
import { boolean, callback, nonNegative, oneOf, positive } from '../../core/parser.js';
import { seconds } from '../../motion/info.js';
import { change } from '../change.js';
import { Component } from '../component.js';
import type { GameObject } from '../game-object.js';
import { CLONED_FROM, JOINTS, TIMELINE } from '../member-keys.js';
import { LIFE } from '../owner.js';
import { parseProperty, type Properties } from '../properties.js';
import { registerComponent } from '../registry.js';
import { ACTIONS, type ActionClips, type AnimationAction } from './actions.js';
import { parseClip, type Clip, type ParsedClip } from './clip.js';
import { Director } from './director.js';
import { Joints } from './joints.js';
import { Rig } from './rig.js';
import { Timeline } from './timeline.js';
import { AnimationTrack } from './track.js';

/** The events of an animator. */
export interface AnimatorEvents {
  /** One of its tracks has reached a marker. This is where to hear those of the actions, such as footsteps. */
  marker: [name: string, track: AnimationTrack];
  actionChanged: [action: AnimationAction | null, previous: AnimationAction | null];
}

/** Plays clips on its object's descendants. With a `Humanoid` on the same object, it shows what that is doing. */
export class Animator extends Component<AnimatorEvents> {
  static override properties: Properties = {
    actions: { hidden: true },
    action: {},
    automatic: { parse: boolean },
    actionFade: { parse: seconds },
    runSpeed: { parse: positive },
    moveSpeed: { parse: (raw) => (raw === null ? raw : nonNegative(raw)) },
    random: { parse: callback, hidden: true },
  };

  static {
    registerComponent('Animator', this);
  }

  /** Whether a `Humanoid` on its object picks actions for it to play. Default `true`. */
  automatic = true;
  /** The seconds of the cross-fade between actions. Default 0.15. */
  actionFade = 0.15;
  /** The speed of a full run, in units a second. It sets where a walk becomes a run, and the paces. Default 16. */
  runSpeed = 16;
  /** The speed to go by, for a character that the game moves itself. Default `null`: the humanoid's. */
  moveSpeed: number | null = null;
  /** Gives a number from 0 up to 1 to pick a variant by. Default `Math.random`. */
  random: () => number = Math.random;

  /** @internal */
  readonly [TIMELINE]: Timeline = new Timeline();
  /** @internal */
  readonly [JOINTS]: Joints = new Joints(this, Animator);
  readonly #rig = new Rig(this.object);
  readonly #director = new Director(this);
  #isClone = false;

  constructor() {
    super();
    // Each would take the other's pose for the rest pose.
    if (this.object.getComponent(Animator))
      throw new HudError('bad-argument', this.path, 'its object already has an Animator');
    // Not in `onLoad` and `onDestroy`, which a subclass is likely to replace.
    this[LIFE].hold(this.#director.watchJumps());
    this[LIFE].hold(() => untracked(() => this.#end()));
  }

  /** The tracks that are playing or fading out, those of the actions too, in the order they began. */
  get tracks(): readonly AnimationTrack[] {
    return this[TIMELINE].tracks.value;
  }

  /** What its humanoid was doing in the last step. Null with no humanoid, or if `automatic` is off. */
  get action(): AnimationAction | null {
    return this.#director.action.value;
  }

  /** The clips that replace the defaults. One for the current action fades in with the next step. */
  get actions(): ActionClips {
    return this.#director.repertoire.given.value;
  }

  set actions(actions: ActionClips) {
    change(() => {
      // The original may have lost a joint since its clips were checked.
      const isBeingCloned = this.#isClone && !this.object.components.includes(this);
      const parse = isBeingCloned ? parseClip : (raw: unknown) => this.#checked(raw);
      parseProperty(this, 'actions', (raw) => this.#director.repertoire.set(raw, parse), actions);
    });
  }

  /** Replaces what one action plays. `null` is nothing, and `undefined` brings back the default. */
  setAction(action: AnimationAction, clips: ActionClips[AnimationAction]): void {
    change(() => {
      this.actions = { ...this.actions, [parseProperty(this, 'the action', oneOf(...ACTIONS), action)]: clips };
    });
  }

  /** Checks a clip against the rig, and makes a new track of it, which waits for its `play`. */
  load(clip: Clip): AnimationTrack {
    return change(() => {
      if (this.isDestroyed) throw new HudError('bad-argument', this.path, 'a clip cannot be loaded after destroy');
      const parsed = parseProperty(this, 'clip', (raw) => this.#checked(raw), clip);
      return new AnimationTrack(this, parsed);
    });
  }

  /** Loads a clip into a new track and plays that. */
  play(clip: Clip, fade?: number): AnimationTrack {
    const track = this.load(clip);
    track.play(fade);
    return track;
  }

  /** @internal Cloning copies the joints in mid-motion, so this puts the copies back at rest. */
  override [CLONED_FROM](original: this, twin: (object: GameObject) => GameObject): void {
    this.#isClone = true;
    for (const [joint, rest] of original.#rig.restPose) Object.assign(twin(joint), rest);
  }

  /** It poses the joints here, so a `lateUpdate` can adjust them. A subclass that overrides it must call `super`. */
  override update(dt: number): void {
    this.#director.update();
    this[TIMELINE].advance(dt);
    this.#rig.pose(this.tracks);
  }

  #checked(raw: unknown): ParsedClip {
    return this[JOINTS].check(parseClip(raw));
  }

  #end(): void {
    for (const track of this.tracks) track.stop(0);
    this.#rig.pose([]);
    this.#director.action.value = null;
  }
}
