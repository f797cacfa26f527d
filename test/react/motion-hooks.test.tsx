import { signal, UDim2, useSpring, useTween, type ReadonlySignal } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { describe, expect, test, vi } from 'vitest';

describe.each([
  ['useTween', useTween],
  ['useSpring', useSpring],
] as [string, typeof useSpring][])('%s', (_, useMotion) => {
  function mountHook(goal: () => unknown, from?: unknown) {
    const onError = vi.fn();
    let result!: ReadonlySignal<unknown>;
    const Probe = () => ((result = useMotion(goal, { from })), null);
    return { hud: renderHud(<Probe />, { onError }), result, onError };
  }

  test.each<[string, number, (share: number) => unknown]>([
    ['a list', NaN, (share) => [share, 1]],
    ['a UDim2', NaN, (share) => UDim2.fromScale(share, 1)],
    ['a UDim', Infinity, (share) => ({ scale: share })],
    ['a percentage', NaN, (share) => `${share * 100}%`],
    ['a list of percentages', -Infinity, (share) => [`${share * 100}%`, '100%']],
    ['a colour', NaN, (share) => ({ r: share * 255, g: 9, b: 9 })],
  ])('a first goal that is %s of %d starts at 0 there, is reported, and recovers', (_, unready, goalOf) => {
    const share = signal(unready);
    const { hud, result, onError } = mountHook(() => goalOf(share.value));
    expect(result.value).toEqual(goalOf(0));
    expect(onError.mock.calls).toMatchObject([[{ code: 'bad-signal' }]]);
    share.value = 1;
    hud.advance(9);
    expect(result.value).toEqual(goalOf(1));
  });

  test('with such a goal it waits at from', () => {
    const { hud, result } = mountHook(() => [NaN, 1], [5, 5]);
    hud.advance(9);
    expect(result.value).toEqual([5, 5]);
  });

  test('a first goal that no number would mend is still refused', () => {
    const loop: unknown[] = [NaN];
    loop.push(loop, loop);
    expect(() => mountHook(() => [NaN, 1], 5)).toThrow('[bad-argument]');
    expect(() => mountHook(() => loop)).toThrow('[bad-argument]');
  });
});
