import { effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { useLayoutEffect, useState } from 'react';
import { HudError, messageOf } from '../core/errors.js';
import { checkNesting } from '../core/nesting.js';
import { BadValue, isRecord, parseArgument } from '../core/parser.js';
import { sameValue } from '../core/same-value.js';
import { unwrap } from '../core/signal.js';
import { Blend, type Tweened } from '../motion/blend.js';
import type { Clock } from '../motion/clock.js';
import { tweenInfo, type TweenInfo } from '../motion/info.js';
import { Spring, springInfo, type SpringInfo } from '../motion/spring.js';
import { objectSubject } from '../motion/subject.js';
import { Tween } from '../motion/tween.js';
import { useClock } from './real-time.js';
import { useComputed } from './signal-hooks.js';
import { useLatest } from './use-latest.js';

/** A goal: a value, a signal, or a function of signals, props and state. */
export type MotionSource<T> = (() => T) | ReadonlySignal<T> | T;

/** What moves a signal towards each new goal. */
interface Follower {
  aim(goal: unknown): void;
  cancel(): void;
}

function read<T>(source: MotionSource<T>): T {
  return typeof source === 'function' ? (source as () => T)() : unwrap(source);
}

/** A copy with 0 for each number and percentage that is not finite. */
function zeroed(value: unknown, depth = 0): unknown {
  checkNesting(depth);
  if (typeof value === 'number') return Number.isFinite(value) ? value : 0;
  if (typeof value === 'string') return value.replace(/^(NaN|-?Infinity)%$/, '0%');
  if (Array.isArray(value)) return value.map((item) => zeroed(item, depth + 1));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, zeroed(item, depth + 1)]));
}

/** What a hook's signal starts at. Throws a `BadValue` if nothing could move from there to the goal. */
function startOf(goal: unknown, from: unknown): unknown {
  try {
    return new Blend(from ?? goal, goal).start;
  } catch {
    // A number that is not ready yet, such as 0 of 0 health, is a bad signal, not a bad program.
    const standIn = zeroed(goal);
    return new Blend(from ?? standIn, standIn).start;
  }
}

function failureOf(caller: string, thrown: unknown): unknown {
  if (thrown instanceof BadValue) {
    // A tween blames the property of the signal that it writes, which the user never named.
    const part = caller === 'useSpring' ? thrown.part : thrown.part.replace(/^\.value/, '');
    return new HudError('bad-signal', caller, `the goal${part} ${thrown.problem}`);
  }
  return new HudError('bad-signal', caller, `the goal threw: ${messageOf(thrown)}`, { cause: thrown });
}

function useFollower<T>(
  caller: string,
  source: MotionSource<T>,
  from: unknown,
  create: (output: Signal<unknown>, clock: Clock) => Follower,
): ReadonlySignal<Tweened<T>> {
  const clock = useClock(caller);
  const goal = useComputed(() => read(source));
  const latestCreate = useLatest(create);
  const [output] = useState(() =>
    signal(parseArgument((first) => startOf(first, from), goal.peek(), caller, 'the goal')),
  );
  useLayoutEffect(() => {
    const follower = latestCreate.current(output, clock);
    let heading = output.peek();
    let hasReported = false;
    const stop = effect(() => {
      try {
        const next = goal.value;
        if (!sameValue(next, heading)) untracked(() => follower.aim(next));
        heading = next;
      } catch (thrown) {
        if (!hasReported) untracked(() => clock.report(failureOf(caller, thrown)));
        hasReported = true;
      }
    });
    return () => (stop(), follower.cancel());
  }, [caller, clock, goal, latestCreate, output]);
  return output as ReadonlySignal<Tweened<T>>;
}

/** A hook's `info`, which may also give the value to start from when the component mounts. By default that is the goal. */
export type WithStart<Info, T> = Info & { readonly from?: NoInfer<Tweened<T>> };

function useTweenAs<T>(
  caller: string,
  source: MotionSource<T>,
  { from, ...rest }: WithStart<TweenInfo, T>,
): ReadonlySignal<Tweened<T>> {
  const info = useLatest(parseArgument(tweenInfo, rest, caller, 'info'));
  return useFollower(caller, source, from, (output, clock) => {
    let tween: Tween | null = null;
    return {
      aim(goal): void {
        const subject = objectSubject(output, info.current.clock ?? clock);
        tween = new Tween(subject, info.current, [{ key: 'value', goals: [goal], offsets: null }]).play();
      },
      cancel: () => void tween?.cancel(),
    };
  });
}

/** A signal that tweens to each new goal from wherever it is. It renders no component. */
export function useTween<const T>(compute: () => T, info?: WithStart<TweenInfo, T>): ReadonlySignal<Tweened<T>>;
export function useTween<const T>(
  source: ReadonlySignal<T> | T,
  info?: WithStart<TweenInfo, T>,
): ReadonlySignal<Tweened<T>>;
export function useTween<T>(source: MotionSource<T>, info: WithStart<TweenInfo, T> = {}): ReadonlySignal<Tweened<T>> {
  return useTweenAs('useTween', source, info);
}

/** A signal that springs to each new goal, keeping its velocity, and comes to rest there. It renders no component. */
export function useSpring<const T>(compute: () => T, info?: WithStart<SpringInfo, T>): ReadonlySignal<Tweened<T>>;
export function useSpring<const T>(
  source: ReadonlySignal<T> | T,
  info?: WithStart<SpringInfo, T>,
): ReadonlySignal<Tweened<T>>;
export function useSpring<T>(
  source: MotionSource<T>,
  { from, ...rest }: WithStart<SpringInfo, T> = {},
): ReadonlySignal<Tweened<T>> {
  const info = useLatest(parseArgument(springInfo, rest, 'useSpring', 'info'));
  return useFollower('useSpring', source, from, (output, clock) => new Spring(output, clock, () => info.current));
}

/** The options of `useCounter`. */
export interface CounterInfo extends WithStart<TweenInfo, number> {
  /** Turns the number into text. By default it is rounded to a whole one. */
  readonly format?: (value: number) => string;
}

/** A signal of the text of a number that counts up or down to each new goal. */
export function useCounter(
  source: MotionSource<number>,
  { format, ...info }: CounterInfo = {},
): ReadonlySignal<string> {
  const count = useTweenAs<number>('useCounter', source, info);
  return useComputed(() => (format ? format(count.value) : String(Math.round(count.value) + 0)));
}
