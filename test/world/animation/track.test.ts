import { effect } from '@preact/signals-core';
import fc from 'fast-check';
import { Quat, type Clip } from 'hudframe/world';
import { AnimationClip, AnimationMixer, NumberKeyframeTrack, Object3D } from 'three';
import { describe, expect, it } from 'vitest';
import { near } from '../humanoid/character.js';
import { eventsOf, figure, shift, slide } from './figure.js';

const MARKED: Clip = { duration: 1, markers: { first: 0, hit: 0.5, last: 1 } };

describe('a track', () => {
  it('fades in, plays to its end, and fades out from its last pose', () => {
    const { world, animator, head } = figure();
    const track = animator.play(slide({ fade: 0.5 }));
    const log = eventsOf(track);
    world.step(0.25);
    expect([track.effectiveWeight, head.position.x]).toEqual([0.5, 1.25]);
    world.step(1);
    expect([track.isPlaying, head.position.x, log, animator.tracks]).toEqual([false, 5, ['finished'], [track]]);
    world.step(0.25);
    expect([head.position.x, log, animator.tracks]).toEqual([0, ['finished', 'ended'], []]);
  });

  it('keeps its last pose if its clip holds', () => {
    const { world, animator, head } = figure();
    const log = eventsOf(animator.play(slide({ hold: true, markers: { down: 1 } })));
    world.step(5);
    world.step(5);
    expect([head.position.x, log]).toEqual([10, ['down']]);
  });

  it('fades its weight, which counts together with its fade-out', () => {
    const { world, animator } = figure();
    const track = animator.play(shift(1));
    track.fadeTo(0.2, 2);
    track.stop(2);
    world.step(1);
    expect([track.weight, track.effectiveWeight]).toEqual([expect.closeTo(0.6), expect.closeTo(0.3)]);
  });

  it('ends on time though it is stopped in every step', () => {
    const { world, animator } = figure();
    const track = animator.play(shift(1));
    const log = eventsOf(track);
    for (let i = 0; i < 4; i++) {
      track.stop(1);
      world.step(0.25);
    }
    expect(log).toEqual(['stopped', 'ended']);
  });

  it('starts again from the weight that it has faded out to, and so never ends', () => {
    const { world, animator } = figure();
    const track = animator.play(slide());
    const log = eventsOf(track);
    track.stop(1);
    world.step(0.5);
    track.play(1);
    world.step(0.5);
    expect([track.time, track.effectiveWeight, log]).toEqual([0.5, 0.75, ['stopped']]);
  });

  it('can be scrubbed at speed 0, and starts at a time that was set before play', () => {
    const { world, animator, head } = figure();
    const track = Object.assign(animator.load(slide()), { speed: 0, time: 0.25 });
    track.play();
    world.step(9);
    expect(head.position.x).toBe(2.5);
    track.time = 7;
    world.step(9);
    expect([head.position.x, track.isPlaying]).toEqual([10, true]);
    Object.assign(track, { loop: true, time: -0.25 });
    expect(track.time).toBe(0.75);
  });

  it('ends with its animator, which puts the joints at rest', () => {
    const { world, animator, head } = figure();
    const track = animator.play(slide());
    const log = eventsOf(track);
    track.on('stopped', () => track.play());
    world.step(0.5);
    animator.destroy();
    expect([log, animator.tracks, track.effectiveWeight, head.position.x]).toEqual([['stopped', 'ended'], [], 0, 0]);
  });

  it('drives a three.js mixer through an effect', () => {
    const { world, animator } = figure();
    const model = new Object3D();
    const mixer = new AnimationMixer(model);
    const clips = [new AnimationClip('Slide', 2, [new NumberKeyframeTrack('.position[x]', [0, 2], [0, 20])])];
    const actions = new Map(clips.map((clip) => [clip.name, mixer.clipAction(clip).play()]));
    const stop = effect(() => {
      for (const action of actions.values()) action.weight = 0;
      for (const { name, time, effectiveWeight } of animator.tracks) {
        const action = actions.get(name);
        if (action) Object.assign(action, { time, weight: effectiveWeight });
      }
      mixer.update(0);
    });
    animator.play({ name: 'Slide', duration: 2, fade: 1 });
    const seen = [0.5, 1, 1, 1].map((dt) => (world.step(dt), model.position.x));
    stop();
    expect(seen).toEqual([2.5, 15, 10, 0]);
  });
});

describe('markers', () => {
  it.each([
    [1, true, 'first hit last looped first hit last looped first hit'],
    [-1, true, 'last hit first looped last hit first looped last hit'],
    [1, false, 'first hit last finished ended'],
    [-1, false, 'last hit first finished ended'],
    [0, true, ''],
  ])('come once in each pass of one long step, at speed %d with loop %s', (speed, loop, expected) => {
    const { world, animator } = figure();
    const track = Object.assign(animator.load(MARKED), { speed, loop });
    const log = eventsOf(track);
    track.play();
    world.step(2.5);
    expect(log.join(' ')).toBe(expected);
  });

  it('do not come again when the track turns round on one, but do when it comes back', () => {
    const { world, animator } = figure();
    const track = animator.play(MARKED);
    const log = eventsOf(track);
    for (let i = 0; i < 5; i++) world.step(0.1);
    track.speed = -1;
    world.step(0.1);
    expect(log).toEqual(['first', 'hit']);
    track.speed = 1;
    world.step(0.1);
    expect(log).toEqual(['first', 'hit', 'hit']);
  });

  it('are skipped by setting the time, and by a fade-out', () => {
    const { world, animator } = figure();
    const track = animator.play(MARKED);
    const log = eventsOf(track);
    track.time = 0.75;
    world.step(0.1);
    track.stop(1);
    world.step(1);
    expect(log).toEqual(['stopped', 'ended']);
  });
});

describe('a listener', () => {
  it('that plays another track gives it the rest of the step', () => {
    const { world, animator } = figure();
    const second = animator.load(MARKED);
    animator.play(MARKED).on('stopped', () => second.play());
    world.step(1.25);
    expect(second.time).toBe(0.25);
  });

  it('may destroy the character', () => {
    const { world, object, animator } = figure();
    const track = animator.play(slide({ ...MARKED, loop: true }));
    const log = eventsOf(track);
    animator.on('marker', (name) => name === 'hit' && object.destroy());
    world.step(5);
    expect(log).toEqual(['first', 'hit', 'stopped', 'ended']);
  });

  it('that throws is reported, and the track goes on', () => {
    const { world, errors, animator } = figure();
    const track = animator.play({ ...MARKED, name: 'swing' });
    track.once('marker', () => JSON.parse('{'));
    world.step(0.75);
    expect(String(errors.splice(0))).toContain('Knight:Animator track "swing": a listener for "marker" threw');
    expect(track.time).toBe(0.75);
  });

  it('that rewinds to its own marker cannot hang the step', () => {
    const { world, errors, animator } = figure();
    const track = animator.play(MARKED);
    track.on('marker', () => track.play());
    world.step(1);
    expect(String(errors.splice(0))).toContain('keeps sending it back to 0');
    expect(animator.tracks).toEqual([]);
  });
});

describe('however time is cut into steps', () => {
  const twentieths = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 20);
  const cuts = fc.array(fc.integer({ min: 0, max: 180 }), { maxLength: 40 }).map((frames) => frames.map((n) => n / 60));
  const steps = (at: number[]) => [...at.toSorted((a, b) => a - b), 3].map((time, i, all) => time - (all[i - 1] ?? 0));

  it('the pose and the order of events are the same', () => {
    const layer = fc.record({
      duration: twentieths(1, 30),
      marks: fc.uniqueArray(twentieths(0, 20), { maxLength: 3 }),
      angle: fc.integer({ min: -50, max: 50 }),
      fade: twentieths(0, 80),
      hold: fc.boolean(),
      settings: fc.record({
        speed: twentieths(-60, 60),
        weight: twentieths(0, 30),
        loop: fc.boolean(),
        priority: fc.nat(1),
      }),
    });
    const property = fc.property(fc.array(layer, { minLength: 1, maxLength: 4 }), cuts, (layers, at) => {
      const play = (dts: number[]) => {
        const { world, animator, head } = figure();
        const log: string[] = [];
        for (const [index, { duration, marks, angle, fade, hold, settings }] of layers.entries()) {
          const markers = Object.fromEntries(marks.map((share) => [`${index} at ${share}`, share * duration]));
          const Head = [0, 1].map((end) => ({
            time: end * duration,
            position: [end * angle, 0, index] as const,
            rotation: [angle, end * 40, 0] as const,
          }));
          const track = Object.assign(
            animator.load({ markers, fade, hold, style: 'sine', joints: { Head } }),
            settings,
          );
          eventsOf(track, log);
          track.play();
        }
        for (const dt of dts) world.step(dt);
        return { log, points: [head.position, Quat.rotate(head.orientation, { x: 1, y: 2, z: 3 })] };
      };
      const { log, points } = play([3]);
      expect(play(steps(at))).toEqual({ log, points: points.map(({ x, y, z }) => near(x, y, z)) });
    });
    fc.assert(property, { seed: 12, numRuns: 200 });
  });

  it('a marker comes as often as it is passed', () => {
    const property = fc.property(fc.integer({ min: -40, max: 40 }), cuts, (speed, at) => {
      const { world, animator } = figure();
      const track = animator.play({ duration: 0.3, loop: true, markers: { hit: 0.1 } });
      track.speed = speed;
      const log = eventsOf(track);
      for (const dt of steps(at)) world.step(dt);
      expect(log.filter((name) => name === 'hit')).toHaveLength(10 * Math.abs(speed));
    });
    fc.assert(property, { seed: 12 });
  });
});
