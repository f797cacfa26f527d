import fc from 'fast-check';
import { computed } from 'hudframe';
import { AudioEmitter, AudioListener } from 'hudframe/audio';
import { Quat } from 'hudframe/world';
import { expect, test } from 'vitest';
import { createScene } from './scene.js';

test.each([
  [0, 1],
  [4, 1],
  [8, 0.25],
  [40, 0.01],
])('with no curves, an emitter %d away has an audibility of %d', (distance, volume) => {
  const { listener, soundAt } = createScene();
  const { emitter } = soundAt([distance, 0, 0]);
  expect(emitter.getAudibilityFor(listener)).toBeCloseTo(volume, 12);
  expect(listener.getAudibilityFor(emitter)).toBeCloseTo(volume, 12);
});

test('all four curves are multiplied, each angle from its own object’s forward', () => {
  const { listener, soundAt } = createScene();
  const { emitter, object } = soundAt([10, 0, 0]);
  object.orientation = Quat.fromEuler([0, 45, 0]);
  emitter.setDistanceAttenuation({ 0: 1, 20: 0 });
  emitter.setAngleAttenuation({ 0: 1, 180: 0 });
  listener.setDistanceAttenuation({ 50: 0.8 });
  listener.setAngleAttenuation({ 0: 1, 180: 0.2 });
  expect(emitter.getAudibilityFor(listener)).toBeCloseTo(0.5 * 0.75 * 0.8 * 0.6, 12);
});

test('any curve goes through its points, is linear between them and flat beyond them', () => {
  const { listener, soundAt } = createScene();
  const { emitter, object } = soundAt([0, 0, 0]);
  const at = (distance: number) => ((object.position = [distance, 0, 0]), emitter.getAudibilityFor(listener));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const key = fc.nat(4000).map((eighths) => eighths / 8);
  const points = fc.uniqueArray(fc.tuple(key, share), { selector: ([key]) => key, minLength: 1, maxLength: 40 });
  const property = fc.property(points, share, (given, t) => {
    emitter.setDistanceAttenuation(Object.fromEntries(given));
    const sorted = given.toSorted(([a], [b]) => a - b);
    expect(at(sorted[0][0] * t)).toBeCloseTo(sorted[0][1], 9);
    sorted.forEach(([from, first], i) => {
      const [to, second] = sorted[i + 1] ?? [from + 1000, first];
      expect(at(from + (to - from) * t)).toBeCloseTo(first + (second - first) * t, 9);
    });
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test.each([null, {}])('%j restores the default, which reads as {}', (nothing) => {
  const { listener, soundAt } = createScene();
  const { emitter } = soundAt([8, 0, 0]);
  emitter.setDistanceAttenuation({ 0: 0.5 });
  emitter.setAngleAttenuation({ 0: 0.1 });
  emitter.setDistanceAttenuation(nothing);
  emitter.setAngleAttenuation(nothing);
  expect([emitter.getDistanceAttenuation(), emitter.getAngleAttenuation()]).toEqual([{}, {}]);
  expect(emitter.getAudibilityFor(listener)).toBe(0.25);
});

test('a curve is copied on its way in and out, and survives a clone', () => {
  const { listener, soundAt } = createScene();
  const { emitter, object } = soundAt([5, 0, 0]);
  const curve = { 0: 1, 12.5: 0 };
  emitter.setDistanceAttenuation(curve);
  emitter.setAngleAttenuation({ 90: 0.5 });
  curve[0] = emitter.getDistanceAttenuation()[0] = 0;
  const copy = object.clone().getComponent(AudioEmitter)!;
  expect(copy.getDistanceAttenuation()).toEqual({ 0: 1, 12.5: 0 });
  expect(copy.getAudibilityFor(listener)).toBeCloseTo(0.3, 12);
});

const curveOf = (length: number) => Object.fromEntries(Array.from({ length }, (_, i) => [i / 4, 0.5]));

test.each([
  [{ 10: 1.5 }, 'angleAttenuation[10] must be a volume from 0 to 1; got 1.5'],
  [{ 10: NaN }, 'angleAttenuation[10] must be a volume from 0 to 1; got NaN'],
  [{ 181: 1 }, 'angleAttenuation must have keys that are degrees from 0 to 180; got 181'],
  [{ [-1]: 1 }, 'got -1'],
  [{ far: 1 }, 'got "far"'],
  [{ 1: 1, '1.0': 0 }, 'has the key 1 twice'],
  [new Map([[0, 1]]), 'must be a plain object'],
  [curveOf(401), 'may have at most 400 points; got 401'],
])('bad curve %# is refused, and the earlier one stays', (curve, message) => {
  const { listener } = createScene();
  listener.setAngleAttenuation(curveOf(400));
  const set = () => listener.setAngleAttenuation(curve as never);
  expect(set).toThrow('[bad-argument] Ear:AudioListener: ');
  expect(set).toThrow(message);
  expect(listener.getAngleAttenuation()).toEqual(curveOf(400));
});

test('only enabled parts of one group and one world interact', () => {
  const { world, listener, soundAt } = createScene();
  const [near, radio, broken] = [1, 2, 3].map((x) => soundAt([x, 0, 0]).emitter);
  const operator = world.spawn('Operator').addComponent(AudioListener, { interactionGroup: 'radio' });
  radio.interactionGroup = 'radio';
  broken.enabled = false;
  expect(listener.getInteractingEmitters().map(({ object }) => object.id)).toEqual([near.object.id]);
  expect(radio.getInteractingListeners().map(({ path }) => path)).toEqual([operator.path]);
  const stranger = createScene().soundAt([0, 0, 0]).emitter;
  expect([near, radio, broken, stranger].map((each) => listener.getAudibilityFor(each))).toEqual([1, 0, 0, 0]);
  expect(() => near.getAudibilityFor(radio as never)).toThrow('must be an AudioListener; got "Gun:AudioEmitter"');
});

test('audibility is reactive', () => {
  const { listener, soundAt } = createScene();
  const { emitter, object } = soundAt([8, 0, 0]);
  const seen: number[] = [];
  const stop = computed(() => emitter.getAudibilityFor(listener)).subscribe((volume) => seen.push(volume));
  object.position = [2, 0, 0];
  listener.setDistanceAttenuation({ 0: 0.5 });
  object.destroy();
  stop();
  expect(seen).toEqual([0.25, 1, 0.5, 0]);
});
