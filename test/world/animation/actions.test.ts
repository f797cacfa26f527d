import { computed } from '@preact/signals-core';
import fc from 'fast-check';
import { Animator, Humanoid, type ComponentProps } from 'hudframe/world';
import { describe, expect, it } from 'vitest';
import { character } from '../humanoid/character.js';
import { anglesOf, figure, shift } from './figure.js';

function actor(props: ComponentProps<Animator> = {}, humanoidProps: ComponentProps<Humanoid> = {}) {
  const parts = figure(props);
  const humanoid = parts.object.addComponent(Humanoid, humanoidProps);
  const log: unknown[] = [];
  parts.animator.on('actionChanged', (action) => log.push(action));
  const frames = (count: number) => {
    for (let i = 0; i < count; i++) parts.world.step(1 / 60);
  };
  const current = () => parts.animator.tracks.find((track) => track.isPlaying)!;
  return { ...parts, humanoid, log, frames, current };
}

describe('the action', () => {
  it('goes from idle to walk to run with the speed, reactively', () => {
    const { animator, humanoid, frames } = actor();
    const action = computed(() => animator.action);
    const seen = [0, 0.3, 0.65, 1, 0.65, 0.5, 0].map((x) => (humanoid.move([x, 0, 0]), frames(1), action.value));
    expect(seen).toEqual(['idle', 'walk', 'walk', 'run', 'run', 'walk', 'idle']);
  });

  it.each([
    ['jumping', 'jump'],
    ['freefall', 'fall'],
    ['landed', 'idle'],
    ['climbing', 'climb'],
    ['swimming', 'swim'],
    ['seated', 'sit'],
    ['platformStanding', 'idle'],
    ['fallingDown', 'fall'],
    ['ragdoll', 'fall'],
    ['dead', 'die'],
  ] as const)('for %s is %s, with a default clip that moves the rig', (state, action) => {
    const { animator, frames, current, rightArm } = actor({}, { body: null, state });
    frames(20);
    expect([animator.action, current().name]).toEqual([action, action]);
    expect(rightArm.orientation.w).toBeLessThan(1);
  });

  it('is a jump for as long as that clip lasts, and again at a double jump', () => {
    const { humanoid, log, frames, current } = actor();
    humanoid.jump();
    frames(10);
    humanoid.state = 'jumping';
    frames(1);
    expect(current().time).toBeCloseTo(1 / 60);
    frames(90);
    expect(log).toEqual(['jump', 'fall', 'idle']);
  });

  it('follows a humanoid that came first, comes later or goes', () => {
    const { world, object, humanoid } = character();
    const animator = object.addComponent(Animator);
    const after = (change: () => unknown) => (change(), world.step(0.1), animator.action);
    expect(after(() => humanoid.jump())).toBe('jump');
    expect(after(() => humanoid.destroy())).toBe(null);
    expect(after(() => object.addComponent(Humanoid).jump())).toBe('jump');
    expect(after(() => (animator.automatic = false))).toBe(null);
    world.step(1);
    expect(animator.tracks).toEqual([]);
  });

  it('cross-fades with weights that add up to 1, however it is interrupted', () => {
    const moves = fc.array(fc.tuple(fc.constantFrom(0, 0.4, 1), fc.boolean(), fc.integer({ min: 1, max: 12 })));
    const property = fc.property(moves, (script) => {
      const { animator, humanoid, frames } = actor();
      frames(10);
      for (const [x, jumps, count] of script) {
        humanoid.move([x, 0, 0]);
        if (jumps) humanoid.jump();
        frames(count);
        expect(animator.tracks.reduce((sum, track) => sum + track.effectiveWeight, 0)).toBeCloseTo(1, 6);
      }
    });
    fc.assert(property, { seed: 12, numRuns: 50 });
  });

  it('shows under a clip that the game plays', () => {
    const { animator, frames, head } = actor({ actions: { idle: shift(1) } });
    animator.play(shift(5));
    frames(20);
    expect(head.position.x).toBe(5);
  });
});

describe('the pace', () => {
  it.each<[ComponentProps<Animator>, Humanoid['state'], number]>([
    [{ moveSpeed: 4 }, 'running', 0.5],
    [{ moveSpeed: 24 }, 'running', 1.5],
    [{ moveSpeed: 5, runSpeed: 5 }, 'running', 1],
    [{ moveSpeed: 6, actions: { walk: { duration: 1, pace: 3 } } }, 'running', 2],
    [{ moveSpeed: 11.2 }, 'climbing', 1],
    [{ moveSpeed: 0 }, 'climbing', 0],
    [{ moveSpeed: 28 }, 'swimming', 2],
    [{ moveSpeed: 0 }, 'swimming', 0.4],
    [{ moveSpeed: 30 }, 'freefall', 1],
  ])('with %j while %s is %d', (props, state, speed) => {
    const { frames, current } = actor(props, { body: null, state });
    frames(1);
    expect(current().speed).toBeCloseTo(speed);
  });

  it('keeps the stride from a walk into a run', () => {
    const { world, animator, current } = actor({ moveSpeed: 8 });
    world.step(0.9 / 4);
    animator.moveSpeed = 16;
    world.step(0);
    expect([current().name, current().time / current().duration]).toEqual(['run', expect.closeTo(0.25)]);
  });
});

describe('the default clips', () => {
  it('swing each arm against its leg, and mark the steps', () => {
    const { world, animator, leftArm, rightArm, leftLeg, rightLeg } = actor({ moveSpeed: 16 });
    const steps: string[] = [];
    animator.on('marker', (name, track) => steps.push(`${track.name} ${name}`));
    world.step(0.65);
    expect([rightLeg, leftArm, leftLeg, rightArm].map((limb) => Math.sign(anglesOf(limb).x))).toEqual([1, 1, -1, -1]);
    expect(steps).toEqual(['run step', 'run step', 'run step']);
  });

  it('skip the joints that the rig lacks, until it has them', () => {
    const { world, object } = character({ state: 'seated' });
    object.addComponent(Animator);
    world.step(1);
    const leg = world.spawn('LeftLeg', { parent: object });
    world.step(0.1);
    expect(leg.up.z).toBeCloseTo(1, 1);
  });

  it('play on in a clone, from the true rest pose', () => {
    const { world, object, frames } = actor({ moveSpeed: 16 });
    frames(15);
    const twin = object.clone();
    twin.getComponent(Humanoid)!.state = 'seated';
    world.step(1);
    expect(anglesOf(twin.find('RightArm')!).x).toBeCloseTo(35);
    expect(object.getComponent(Animator)!.action).toBe('run');
  });
});

describe('replacing', () => {
  it('takes effect while the action plays, and can be undone', () => {
    const { world, animator, head, log } = actor();
    const after = (clips: Parameters<Animator['setAction']>[1]) => {
      animator.setAction('idle', clips);
      world.step(1);
      return [head.position.x, animator.tracks.length];
    };
    world.step(1);
    expect([shift(3), null, undefined].map(after)).toEqual([
      [3, 1],
      [0, 0],
      [0, 1],
    ]);
    expect(log).toEqual(['idle']);
  });

  it('another action does not disturb the one that plays', () => {
    const { world, animator, current } = actor({ actions: { idle: shift(1) } });
    world.step(0.25);
    animator.setAction('walk', shift(2));
    world.step(0.25);
    expect(current().time).toBe(0.5);
  });

  it.each([[[3.5]], [[0.7, 0.7, 0.7, 0.7, 0.7]]])(
    'picks a variant by weight on entry and each loop, in steps of %j',
    (dts) => {
      const draws = [0.74, 0.76, 0.99, 0];
      const variant = (name: string, weight?: number) => ({ clip: { duration: 1, markers: { [name]: 0 } }, weight });
      const idle = [variant('never', 0), variant('breathe', 3), variant('yawn')];
      const { world, animator } = actor({ actions: { idle }, random: () => draws.shift()! });
      const seen: string[] = [];
      animator.on('marker', (name) => seen.push(name));
      for (const dt of dts) world.step(dt);
      expect([seen, draws]).toEqual([['breathe', 'yawn', 'yawn', 'breathe'], []]);
    },
  );
});
