import { HudError } from '../core/errors.js';
import { locate, parseArgument, type InputOf, type Parser } from '../core/parser.js';
import type { Tweened } from '../motion/blend.js';
import { tweenInfo, type TweenInfo } from '../motion/info.js';
import type { Animation } from '../motion/playback.js';
import { goalRoutes, keyframeRoutes } from '../motion/routes.js';
import { objectSubject } from '../motion/subject.js';
import { Tween, type Route } from '../motion/tween.js';
import { elementSubject } from './element-subject.js';
import type { HudElement } from './element.js';
import { HudNode } from './node.js';
import { pathOf } from './path.js';
import type { STYLE_TABLE } from './style-table.js';

type Table = typeof STYLE_TABLE;
type Patch<Value> = Value extends { type: unknown } | { stops: unknown } | { amount: unknown } ? Partial<Value> : Value;

/** Style keys and the values that they are to reach. Of an object such as `stroke`, give only the fields that change. */
export type StyleGoal = { readonly [Key in keyof Table]?: Patch<InputOf<Table[Key]['parse']>> };

/** The goal of a tween: style keys for an element, and its own properties for anything else. */
export type Goal<Target> = Target extends HudElement
  ? StyleGoal
  : { readonly [Key in keyof Target]?: Tweened<Target[Key]> };

function create(
  caller: string,
  target: unknown,
  rawInfo: unknown,
  name: string,
  raw: unknown,
  routesOf: Parser<unknown, Route[]>,
): Animation {
  const place = target instanceof HudNode ? `${caller}(${pathOf(target)})` : caller;
  const info = parseArgument(tweenInfo, rawInfo ?? {}, place, 'info');
  const subject =
    target instanceof HudNode
      ? elementSubject(target, true, info.clock)
      : parseArgument((object) => objectSubject(object, info.clock!), target, place, 'the target');
  if (!(target instanceof HudNode) && !info.clock) {
    throw new HudError(
      'bad-argument',
      place,
      'a target that is no element needs info.clock, the root or the world that drives it',
    );
  }
  try {
    return new Tween(subject, info, routesOf(raw));
  } catch (thrown) {
    throw locate(thrown, 'bad-argument', place, name);
  }
}

/**
 * Makes a tween that takes an element's style keys, or any object's properties, from where they are to `goal`. It
 * waits for `play()`. A newer tween of the same property cancels it, and so does unmounting its element.
 */
export function createTween<Target extends object>(target: Target, info: TweenInfo, goal: Goal<Target>): Animation {
  return create('createTween', target, info, 'goal', goal, goalRoutes);
}

/**
 * Makes a tween that passes through several goals. `at` is the share of the time at which a frame is reached; frames
 * without it are spaced evenly, the first at 0. The easing shapes each step from one frame to the next.
 */
export function createKeyframes<Target extends object>(
  target: Target,
  info: TweenInfo,
  frames: readonly (Goal<Target> & { readonly at?: number })[],
): Animation {
  return create('createKeyframes', target, info, 'frames', frames, keyframeRoutes);
}
