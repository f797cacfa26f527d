import fc from 'fast-check';
import { Camera, ForceField, Quat, type BodyWish, type Footing } from 'hudframe/world';
import { describe, expect, it } from 'vitest';
import { character, near } from './character.js';

const TICK = 1 / 60;

describe('move', () => {
  it.each([
    [[0.5, 0, 0], near(8, 0, 0)],
    [[30, 99, 40], near(9.6, 0, 12.8)],
    [[0, 1, 0], near(0, 0, 0)],
  ] as const)('towards %j walks on the level, at no more than walkSpeed', (direction, end) => {
    const { world, object, humanoid } = character();
    humanoid.move(direction);
    world.step(1);
    expect(object.position).toEqual(end);
  });

  it('turns at turnSpeed to face its way, unless autoRotate is off', () => {
    const { world, object, humanoid } = character({ turnSpeed: 90 });
    humanoid.move([1, 0, 0]);
    world.step(0.5);
    expect(object.forward).toEqual(near(Math.SQRT1_2, 0, -Math.SQRT1_2));
    world.step(5);
    humanoid.autoRotate = false;
    humanoid.move([0, 0, 1]);
    world.step(5);
    expect(object.forward).toEqual(near(1, 0, 0));
  });

  it.each([0, -60, -90])('goes by the yaw of a camera that is pitched by %d degrees', (pitch) => {
    const { world, object, humanoid } = character();
    world.spawn('Camera', { orientation: Quat.fromEuler([pitch, 90, 0]) }).addComponent(Camera);
    humanoid.move([0, 0, -1], true);
    world.step(1);
    expect(object.position).toEqual(near(-16, 0, 0));
  });

  it("walks in the world's space inside a parent that is turned and scaled", () => {
    const { world, object, humanoid } = character();
    object.parent = world.spawn('Ship', { orientation: Quat.fromEuler([20, 90, 0]), scale: 2 });
    humanoid.move([1, 0, 0], true);
    humanoid.jump();
    world.step(1);
    expect([object.worldPosition, object.forward]).toEqual([near(16, 0, 0), near(1, 0, 0)]);
  });

  it('tells of a change of speed, and not of a change of direction', () => {
    const { world, humanoid } = character();
    const speeds: number[] = [];
    humanoid.on('speedChanged', (speed) => speeds.push(Math.round(speed)));
    for (let angle = 0; angle < 6; angle += 0.1) {
      humanoid.move([Math.cos(angle), 0, Math.sin(angle)]);
      world.step(TICK);
    }
    humanoid.health = 0;
    world.step(1);
    expect(speeds).toEqual([16, 0]);
  });
});

describe('moveTo', () => {
  it('stops on the point, whatever its height', () => {
    const { world, object, humanoid, log } = character();
    humanoid.moveTo([3, 50, 4]);
    world.step(10);
    expect([object.position, humanoid.moveDirection, log]).toEqual([near(3, 0, 4), near(0, 0, 0), ['reached']]);
  });

  it('gives up after 8 seconds, counted from the last call', () => {
    const { world, object, humanoid, log } = character({ walkSpeed: 1 });
    humanoid.moveTo([100, 0, 0]);
    world.step(6);
    humanoid.moveTo([100, 0, 0]);
    world.step(20);
    expect([object.position, log]).toEqual([near(14, 0, 0), ['gave up']]);
  });

  it('follows an object, or a point in its space', () => {
    const { world, object, humanoid, log } = character({ walkSpeed: 1 });
    const cart = world.spawn('Cart', { position: [50, 0, 0] });
    humanoid.moveTo(cart, { within: 2, timeout: Infinity });
    world.step(10);
    cart.position = [10, 0, 20];
    world.step(30);
    expect(object.position).toEqual(near(10, 0, 18));
    cart.orientation = Quat.fromEuler([0, 90, 0]);
    humanoid.moveTo([0, 0, -3], { relativeTo: cart, within: 0 });
    world.step(8);
    expect([object.position, log]).toEqual([near(7, 0, 20), ['reached', 'reached']]);
  });

  it.each(['move', 'death', 'a destroyed target'])('is ended by %s', (cause) => {
    const { world, object, humanoid, log } = character();
    const cart = world.spawn('Cart', { position: [50, 0, 0] });
    humanoid.moveTo(cart);
    world.step(1);
    if (cause === 'move') humanoid.move([0, 0, 0]);
    else if (cause === 'death') humanoid.health = 0;
    else cart.destroy();
    world.step(1);
    expect([object.position, log.at(-1)]).toEqual([near(16, 0, 0), 'gave up']);
  });

  it('names what is wrong with its arguments', () => {
    const { humanoid } = character();
    expect(() => humanoid.moveTo([1, NaN, 0])).toThrow('the target of moveTo.y must be a finite number; got NaN');
    expect(() => humanoid.moveTo([1, 0, 0], { timeout: -1 })).toThrow('moveTo.timeout must be');
  });
});

describe('a jump', () => {
  it.each([1 / 30, 1 / 240])('reaches jumpHeight and lands where it left, at a fixed step of %d', (fixedStep) => {
    const { world, object, humanoid, log } = character({ jumpHeight: 5, gravity: 10 }, { fixedStep });
    object.position = [0, 0.3, 0];
    humanoid.jump();
    world.step(1);
    expect(object.position.y).toBeCloseTo(5.3, 9);
    humanoid.jump();
    world.step(2);
    expect([object.position.y, log]).toEqual([0.3, ['jumping', 'freefall', 'landed', 'running']]);
  });

  it('starts again in mid-air when the state is set', () => {
    const { world, object, humanoid } = character({ jumpHeight: 5, gravity: 10 });
    for (let i = 0; i < 2; i++) {
      humanoid.state = 'jumping';
      world.step(1);
    }
    expect(object.position.y).toBeCloseTo(10);
    world.step(5);
    expect(object.position.y).toBe(0);
  });

  it('ends at a teleport, goes on after a death, and rides a lift', () => {
    const { world, object, humanoid } = character();
    const lift = (object.parent = world.spawn('Lift'));
    const heights = [
      () => (object.position = [0, 1, 0]),
      () => (lift.position = [0, 9, 0]),
      () => (humanoid.health = 0),
    ].map((interrupt) => {
      humanoid.jump();
      world.step(0.25);
      interrupt();
      world.step(2);
      return object.worldPosition.y;
    });
    expect(heights).toEqual([1, 10, 10].map((y) => expect.closeTo(y)));
  });

  it('cannot be made while it is disabled, or in the air with freefall disabled', () => {
    const { world, humanoid, log } = character({ disabledStates: ['jumping'] });
    humanoid.jump();
    expect(log).toEqual([]);
    humanoid.disabledStates = ['freefall'];
    for (let i = 0; i < 10; i++) {
      humanoid.jump();
      world.step(TICK);
    }
    expect(log).toEqual(['jumping', 'running']);
  });
});

describe('states', () => {
  it.each([
    ['fallingDown', 3],
    ['ragdoll', 1],
  ] as const)('gets up from %s after %d s', (state, seconds) => {
    const { world, object, humanoid, log } = character();
    humanoid.move([1, 0, 0]);
    humanoid.state = state;
    world.step(seconds - TICK);
    expect(log).toEqual([state]);
    world.step(2 * TICK);
    expect([log, object.position.x]).toEqual([[state, 'gettingUp', 'running'], 0]);
  });

  it.each([
    ['seated', 'jumping'],
    ['platformStanding', 'platformStanding'],
  ] as const)('stays put while %s, and a jump leads to %s', (state, next) => {
    const { world, object, humanoid } = character({ state });
    humanoid.move([1, 0, 0]);
    world.step(10);
    humanoid.jump();
    expect([humanoid.state, object.position.x]).toEqual([next, 0]);
  });
});

describe('a body', () => {
  it.each([
    ['ladder', 'climbing', 7],
    ['water', 'swimming', 8.75],
  ] as const)('that reports %s makes it go %s, at %d of 10', (footing: Footing, state, speed) => {
    const step = (_: unknown, wish: BodyWish) => ({ footing, speed: wish.velocity.x });
    const { world, object, humanoid } = character({ walkSpeed: 10, body: { step } });
    humanoid.move([1, 0, 0]);
    world.step(1);
    expect([humanoid.state, humanoid.speed, object.position.x]).toEqual([state, speed, 0]);
  });

  it('that reports nonsense is blamed', () => {
    const errors: unknown[] = [];
    const body = { step: () => ({ footing: 'lava' as Footing, speed: 0 }) };
    character({ body }, { onError: (error) => errors.push(error) }).world.step(1);
    expect(errors.map(String)).toEqual([expect.stringContaining("the body's report.footing must be one of")]);
  });

  it('of null leaves the object and the state to the game, and still watches a moveTo', () => {
    const { world, object, humanoid, log } = character({ body: null, state: 'swimming' });
    humanoid.moveTo([5, 0, 0]);
    world.step(1);
    expect([object.position, object.forward, humanoid.moveDirection]).toEqual([
      near(0, 0, 0),
      near(0, 0, -1),
      near(1, 0, 0),
    ]);
    object.position = [5, 0, 0];
    world.step(1);
    expect(log).toEqual(['reached']);
  });
});

it('plays the same however time is cut into steps', () => {
  function play(cuts: number[]) {
    const { world, object, humanoid, log } = character({ health: 20, regeneration: 0.01 });
    object.addComponent(ForceField, { timeLeft: 1 });
    const route = [
      [9, 0, 3],
      [-4, 0, 1],
      [900, 0, 0],
    ] as [number, number, number][];
    const next = () => {
      humanoid.takeDamage(3);
      humanoid.jump();
      if (route.length > 0) humanoid.moveTo(route.shift()!);
    };
    humanoid.on('moveToFinished', next);
    next();
    for (const time of [...cuts.toSorted((a, b) => a - b), 10_000]) world.step(Math.max(0, time / 1000 - world.time));
    return [log, object.position, object.orientation];
  }
  const whole = play([]);
  expect(whole[0]).toContain('gave up');
  expect(play(Array.from({ length: 600 }, (_, i) => (i * 1000) / 60))).toEqual(whole);
  fc.assert(
    fc.property(fc.array(fc.nat(10_000)), (cuts) => void expect(play(cuts)).toEqual(whole)),
    { seed: 8, numRuns: 15 },
  );
});
