import { createKeyframes, createTween, ease, HudError, interpolate, parallel, sequence, stagger } from 'hudframe';
import { Presence, useExit, useSpring, useTween, useTypewriter } from 'hudframe';
import { expect, test } from 'vitest';
import { mount, mountBox } from './scene.js';

const bad = (value: unknown) => value as never;

function inComponent(useHook: () => unknown) {
  function Probe() {
    useHook();
    return null;
  }
  mount(<Probe />);
}

const { hud, box, tween } = mountBox();
const fresh = () => createTween(box, {}, { opacity: 0 });
const [twice, grouped] = [fresh(), fresh()];
parallel([grouped]);

test.each<[string, () => unknown]>([
  [
    'createTween(A): info.time must be a number of seconds, 0 or more; got -1',
    () => createTween(box, { time: -1 }, {}),
  ],
  ['info.delay must be a number of seconds', () => createTween(box, { delay: NaN }, {})],
  ['info.style must be one of "linear"', () => createTween(box, { style: bad('wobble') }, {})],
  ['info.style must be [x1, y1, x2, y2]', () => createTween(box, { style: [2, 0, 1, 1] }, {})],
  ['info.direction must be one of', () => createTween(box, { direction: bad('up') }, {})],
  ['info.repeat must be a whole number; got 0.5', () => createTween(box, { repeat: 0.5 }, {})],
  ['info has no key "duration"', () => createTween(box, bad({ duration: 1 }), {})],
  ['info.clock must be a root', () => createTween({ x: 0 }, { clock: { timeScale: 1 } }, {})],
  ['needs info.clock', () => createTween({ x: 0 }, {}, { x: 1 })],
  ['the target must be an element or an object; got null', () => createTween(bad(null), {}, bad({}))],
  ['goal must be an object', () => createTween(box, {}, bad(3))],
  ['goal has no key "opactiy"', () => createTween(box, {}, bad({ opactiy: 0 }))],
  ['goal.opacity must be a finite number; got "red"', () => createTween(box, {}, { opacity: bad('red') })],
  ['goal.visible must be a number, a length', () => createTween(box, {}, { visible: false })],
  ['goal.x must be of the same kind as 0; got "far"', () => tween({ x: 0 }, { x: 'far' })],
  ['goal.x must be a finite number; got NaN', () => tween({ x: 0 }, { x: NaN })],
  ['goal.p[1] must be of the same kind', () => tween({ p: [0, 0] }, { p: [1, true] })],
  ['goal names "y", which the target does not have', () => tween({ x: 0 }, { y: 1 })],
  ['frames must be a list of one or more objects', () => createKeyframes(box, {}, [])],
  ['frames must name a property', () => createKeyframes(box, {}, [{ opacity: undefined }])],
  ['frames[1].at must be a number from 0.5 to 1', () => createKeyframes(box, {}, [{ at: 0.5 }, { at: 0.2 }])],
  ['seek: the time must be a number of seconds', () => fresh().seek(-1)],
  ['sequence: step 0 must be a number of seconds', () => sequence([-1])],
  ['parallel: its argument must be a list', () => parallel(bad(null))],
  ['parallel: item 0 must be an animation; got 1', () => parallel([bad(1)])],
  ['parallel: item 0 must not have been played; it is playing', () => parallel([fresh().play()])],
  ['sequence: step 1 is in a group already', () => sequence([twice, twice])],
  ['play: this animation is in a group', () => grouped.play()],
  ['stagger: the interval must be a number of seconds', () => stagger([], -1)],
  ['ease: t must be a finite number', () => ease(NaN)],
  ['ease: style must be one of', () => ease(0, bad('Quad'))],
  ['interpolate: to must be of the same kind', () => interpolate<unknown>([1], [1, 2], 0.5)],
  ['timeScale must be a number, 0 or more; got -1', () => (hud.root.timeScale = -1)],
  ['paused must be true or false', () => (hud.root.paused = bad(1))],
  ['reducedMotion must be true or false', () => mount(null, { reducedMotion: bad('yes') })],
  ['[bad-style] A: transition must be a number of seconds', () => mountBox({ transition: -1 })],
  ['transition has no key "duration"', () => mountBox({ transition: bad({ duration: 1 }) })],
  ['glide.style must be one of', () => mountBox({ glide: { style: bad('x') } })],
  ['useTween: info.time', () => inComponent(() => useTween(0, { time: -1 }))],
  ['useTween: the goal must be a number, a length', () => inComponent(() => useTween('word'))],
  ['useSpring: info.mass must be a number above 0', () => inComponent(() => useSpring(0, { mass: 0 }))],
  ['useTypewriter: speed must be a number above 0', () => inComponent(() => useTypewriter('', { speed: 0 }))],
  ['useExit: must be used in a component inside <Presence>', () => inComponent(() => useExit(() => {}))],
  ['Presence: from has no key "x"', () => mount(<Presence from={bad({ x: 1 })} />)],
  ['Presence: exit.opacity must be', () => mount(<Presence exit={{ opacity: NaN }} />)],
  ['Presence: a child must be an element; got 0', () => mount(<Presence>{0}</Presence>)],
])('%s', (message, act) => {
  expect(act).toThrow(HudError);
  expect(act).toThrow(message);
});

test('a curve or a listener that fails is reported once, and the other tweens go on', () => {
  const { hud, tween, errors } = mount();
  const target = { x: 0, y: 0, z: 0 };
  const broken = tween(target, { x: 1 }, { style: () => NaN }).play();
  tween(target, { y: 1 })
    .play()
    .on('finished', () => JSON.parse(''));
  tween(target, { z: 1 }).play();
  hud.advance(0.5);
  hud.advance(0.5);
  expect([target, broken.state]).toEqual([{ x: 0, y: 1, z: 1 }, 'cancelled']);
  expect(errors).toEqual([
    '[callback-failed] tween: it was cancelled: a value must be a finite number; got NaN',
    expect.stringContaining('[callback-failed] tween: a listener threw'),
  ]);
});
