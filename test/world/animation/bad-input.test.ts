import { HudError } from 'hudframe';
import { Animator, Humanoid, type Clip } from 'hudframe/world';
import { expect, it } from 'vitest';
import { figure, shift } from './figure.js';

const key = { time: 1, scale: 2 };
const head = (...Head: unknown[]) => ({ joints: { Head } });

it.each<[unknown, string]>([
  [{ joints: { Hed: [key] } }, 'clip.joints names "Hed", which is not one of its joints; did you mean "Head"?'],
  [{ joints: { 'Torso/Hed': [key] } }, 'did you mean "Torso/Head"?'],
  [{ joints: { 'Torso/..': [key] } }, '"Torso/..", which is not one of its joints'],
  [{ joints: { Head: [key], 'Torso/Head': [key] } }, 'names one joint twice, as "Head" and "Torso/Head"'],
  [head(key, { ...key, time: 0.5 }), 'clip.joints.Head[1].time must be later than the time before it, 1; got 0.5'],
  [head({ ...key, time: -1 }), 'clip.joints.Head[0].time must be a number of seconds, 0 or more; got -1'],
  [head({ time: 1, rotation: [0, NaN, 0] }), 'clip.joints.Head[0].rotation.y must be a finite number; got NaN'],
  [head({ time: 1, scale: NaN }), 'clip.joints.Head[0].scale must be a finite number; got NaN'],
  [head({ time: 1, rotaton: [0, 0, 0] }), 'clip.joints.Head[0] has no key "rotaton"; did you mean "rotation"?'],
  [head({ time: 1 }), 'clip.joints.Head[0] must be a key with a position, rotation or scale; got { time: 1 }'],
  [head({ ...key, style: Math.sqrt }), 'clip.joints.Head[0].style must be the name of a curve'],
  [head(), 'clip.joints.Head must be a list of one key or more; got []'],
  [{ ...head(key), duration: 0.5 }, 'clip.joints.Head[0].time must be within the duration, 0.5; got 1'],
  [{ duration: 1, markers: { hit: 2 } }, 'clip.markers.hit must be within the duration, 1; got 2'],
  [{ markers: { hit: [1, 1] } }, 'clip.markers.hit[1] must be later than the time before it, 1; got 1'],
  [{ duration: 0 }, 'clip.duration must be a number of seconds, 0.001 or more; got 0'],
  [{}, 'clip.duration must be given'],
  [{ duration: 1, loops: true }, 'clip has no key "loops"; did you mean "loop"?'],
  ['wave', 'got "wave"'],
])('the clip %j is refused', (clip, message) => {
  const { animator } = figure();
  const track = animator.play(shift(1));
  const play = () => animator.play(clip as Clip);
  expect(play).toThrow(HudError);
  expect(play).toThrow('[bad-argument] Knight:Animator: clip');
  expect(play).toThrow(message);
  expect(animator.tracks).toEqual([track]);
});

it.each<[object, string]>([
  [{ walk: { joints: { Tail: [key] } } }, 'actions.walk.joints names "Tail"'],
  [{ walk: [{ clip: shift(1), weight: -1 }] }, 'actions.walk[0].weight must be a number, 0 or more; got -1'],
  [{ walk: [{ clip: {} }] }, 'actions.walk[0].clip.duration must be given'],
  [{ walk: [] }, 'actions.walk must be a list with a variant whose weight is above 0; got []'],
  [{ wlak: shift(1) }, 'actions has no key "wlak"; did you mean "walk"?'],
])('the actions %j are refused as a whole', (actions, message) => {
  const { world, object, animator, head } = figure({ actions: { idle: shift(1) } });
  object.addComponent(Humanoid);
  expect(() => (animator.actions = { idle: shift(2), ...actions })).toThrow(message);
  world.step(1);
  expect([head.position.x, animator.actions]).toEqual([1, { idle: shift(1) }]);
});

it('a track refuses a bad value, and plays on', () => {
  const track = figure().animator.play(shift(1, { name: 'lean' }));
  for (const name of ['time', 'speed', 'weight', 'priority', 'loop']) {
    expect(() => Object.assign(track, { [name]: NaN })).toThrow(`Knight:Animator track "lean": ${name} must be`);
  }
  expect(() => (track.speed = 1e12)).toThrow('from -1000 to 1000');
  expect(() => track.stop(-1)).toThrow('the fade must be a number of seconds, 0 or more; got -1');
  expect(() => track.fadeTo(0, NaN)).toThrow('the fade must be');
  expect(track).toMatchObject({ isPlaying: true, time: 0, speed: 1, effectiveWeight: 1, priority: 0, loop: true });
});

it('an object takes one animator, and a destroyed one takes no clip', () => {
  const { object, animator } = figure();
  expect(() => object.addComponent(Animator)).toThrow('its object already has an Animator');
  animator.destroy();
  expect(() => animator.load(shift(1))).toThrow('after destroy');
});
