import { effect } from '@preact/signals-core';
import { Animator, Quat, type Clip } from 'hudframe/world';
import { describe, expect, it } from 'vitest';
import { near } from '../humanoid/character.js';
import { anglesOf, figure, shift, slide } from './figure.js';

describe('a clip', () => {
  it('moves, turns and scales a joint from its rest pose, and leaves it exactly as it was', () => {
    const { world, animator, head } = figure();
    Object.assign(head, { orientation: Quat.fromEuler([0, 90, 0]), scale: 2 });
    const { position, orientation, scale } = head;
    const track = animator.play(
      shift(0, {
        joints: { 'Torso/Head': [{ time: 0, position: [1, 0, 0], rotation: [30, 0, 0], scale: [1, 3, 1] }] },
      }),
    );
    world.step(0.5);
    expect([head.position, anglesOf(head), head.scale]).toEqual([near(1, 2, 0), near(30, 90, 0), near(2, 6, 2)]);
    track.stop();
    world.step(0);
    expect([head.position, head.orientation, head.scale]).toEqual([position, orientation, scale]);
  });

  it("eases into each key by that key's style or the clip's, and is flat outside its keys", () => {
    const { world, animator, head } = figure();
    const Head = [
      { time: 1, position: [4, 0, 0] },
      { time: 1.25, scale: 2 },
      { time: 2, position: [8, 0, 0] },
      { time: 3, position: [0, 0, 0], style: 'linear' },
    ] as const;
    animator.play({ duration: 4, fade: 0, style: 'quad', direction: 'in', joints: { Head } });
    const seen = [0.5, 1, 1, 1].map((dt) => (world.step(dt), head.position.x));
    expect(seen).toEqual([4, 5, 4, 0]);
  });

  it('turns along the shortest arc, from angles or a quaternion', () => {
    const { world, animator, head } = figure();
    const Head = [
      { time: 0, rotation: [0, 160, 0] },
      { time: 1, rotation: Quat.fromEuler([0, -160, 0]) },
    ] as const;
    animator.play({ fade: 0, joints: { Head } });
    world.step(0.25);
    expect(anglesOf(head)).toEqual(near(0, 170, 0));
  });

  it('leaves what it has no keys for to the game', () => {
    const { world, animator, head } = figure();
    animator.play(slide());
    world.step(0.5);
    head.scale = 3;
    world.step(0.25);
    world.step(1);
    expect([head.position, head.scale]).toEqual([near(0, 2, 0), near(3, 3, 3)]);
  });
});

describe('blending', () => {
  it.each<[string, [x: number, weight: number, priority: number][], number]>([
    ['a weight under 1 leaves the remainder to the rest pose', [[8, 0.25, 0]], 2],
    [
      'equal priorities blend by weight',
      [
        [8, 3, 0],
        [4, 1, 0],
      ],
      7,
    ],
    [
      'a higher priority overrides',
      [
        [8, 1, 1],
        [4, 50, 0],
      ],
      8,
    ],
    [
      'a lower priority gets what a higher one leaves',
      [
        [4, 1, 0],
        [8, 0.25, 1],
      ],
      5,
    ],
    [
      'a weight of 0 hides nothing',
      [
        [4, 1, 0],
        [8, 0, 1],
      ],
      4,
    ],
  ])('%s', (_, layers, x) => {
    const { world, animator, head } = figure();
    for (const [to, weight, priority] of layers) Object.assign(animator.play(shift(to)), { weight, priority });
    world.step(0.1);
    expect(head.position).toEqual(near(x, 2, 0));
  });

  it('overrides whole joints, and only those that the higher clip names', () => {
    const { world, animator, head, leftArm } = figure();
    const keys = [{ time: 0, position: [1, 0, 0], rotation: [40, 0, 0] }] as const;
    animator.play(shift(0, { joints: { Head: keys, LeftArm: keys } }));
    world.step(0.1);
    animator.play(shift(5, { priority: 1 }));
    world.step(0.1);
    expect([head.position.x, anglesOf(head).x, anglesOf(leftArm).x]).toEqual([5, 0, expect.closeTo(40)]);
  });

  it('turns by the share of the angle that the weight is', () => {
    const { world, animator, head } = figure();
    animator.play(shift(0, { joints: { Head: [{ time: 0, rotation: [0, 120, 0] }] } })).weight = 0.25;
    world.step(0.1);
    expect(anglesOf(head)).toEqual(near(0, 30, 0));
  });
});

describe('the rig', () => {
  it('is not written while nothing plays, and takes its rest pose anew', () => {
    const { world, animator, head } = figure();
    animator.play(slide());
    world.step(0.5);
    world.step(1);
    head.position = [100, 0, 0];
    let runs = 0;
    const stop = effect(() => void [head.position, head.orientation, head.scale, animator.tracks, runs++]);
    world.step(1);
    stop();
    expect(runs).toBe(1);
    animator.play(shift(1));
    world.step(0.1);
    expect(head.position.x).toBe(101);
  });

  it('plays on when a joint is destroyed, and drives one that takes its name', () => {
    const { world, animator, torso, head } = figure();
    animator.play(slide());
    world.step(0.2);
    head.destroy();
    world.step(0.2);
    const next = world.spawn('Head', { parent: torso });
    world.step(0.2);
    expect([head.position.x, next.position.x]).toEqual([2, expect.closeTo(6)]);
  });

  it('lets go of a joint that is taken away', () => {
    const { world, animator, head } = figure();
    animator.play(slide());
    world.step(0.2);
    Object.assign(head, { parent: null, position: [7, 7, 7] });
    world.step(0.2);
    expect(head.position).toEqual(near(7, 7, 7));
  });

  it("does not reach inside another animator's object", () => {
    const { world, object } = figure();
    const horse = world.spawn('Horse');
    object.parent = horse;
    expect(() => horse.addComponent(Animator).load(slide())).toThrow('"Head", which is not one of its joints');
  });
});

describe('a clone', () => {
  it('starts at rest, with no tracks, and moves by itself', () => {
    const { world, object, animator, head } = figure();
    animator.play(slide());
    world.step(0.5);
    const twin = object.clone();
    const [twinHead, twinAnimator] = [twin.find('Head')!, twin.getComponent(Animator)!];
    expect([twinHead.position, twinAnimator.tracks, head.position.x]).toEqual([near(0, 2, 0), [], 5]);
    twinAnimator.play(shift(-1));
    world.step(0.25);
    expect([twinHead.position.x, head.position.x]).toEqual([-1, 7.5]);
  });

  it('can be made of a character that has lost a joint which its actions name', () => {
    const idle: Clip = shift(1);
    const { world, object, animator, head } = figure({ actions: { idle } });
    animator.play(idle);
    world.step(0.5);
    head.destroy();
    const twin = object.clone().getComponent(Animator)!;
    expect(twin.actions).toEqual({ idle });
    expect(() => twin.setAction('walk', idle)).toThrow('not one of its joints');
  });
});
