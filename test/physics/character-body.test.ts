import fc from 'fast-check';
import { CharacterBody } from 'hudframe/physics';
import { Humanoid, Quat } from 'hudframe/world';
import { expect, test } from 'vitest';
import { createScene, near, touchesOf } from './scenes.js';

async function standing(...args: Parameters<Awaited<ReturnType<typeof createScene>>['character']>) {
  const scene = await createScene();
  const hero = scene.character(...args);
  scene.run(0.2);
  const states: string[] = [];
  hero.humanoid.on('stateChanged', (state) => states.push(state));
  return { ...scene, ...hero, states };
}

test('it stands quite still on the floor, and walks at its speed in one state', async () => {
  const { object, humanoid, body, floor, states, run } = await standing();
  const { position } = object;
  run(1);
  expect([object.position === position, position, body.floor]).toEqual([true, near(0, 0, 0), floor]);
  const speeds: number[] = [];
  humanoid.on('speedChanged', (speed) => speeds.push(speed));
  humanoid.move([1, 0, 1]);
  run(5);
  expect(object.position).toEqual(near(80 / Math.SQRT2, 0, 80 / Math.SQRT2, 0));
  expect([speeds, states]).toEqual([[expect.closeTo(16)], []]);
});

test('a wall stops it, and it slides along one that it meets at an angle', async () => {
  const { object, humanoid, block, run, states } = await standing();
  block([6, 5, 0], [2, 10, 100]);
  humanoid.move([1, 0, 0]);
  run(1);
  expect([object.position, humanoid.speed]).toEqual([near(4, 0, 0), 0]);
  humanoid.move([1, 0, 1]);
  run(1);
  expect([object.position, states]).toEqual([near(4, 0, 16 / Math.SQRT2, 0), []]);
});

test('it jumps as high as jumpHeight, falls and lands, and a ceiling cuts that short', async () => {
  const { object, humanoid, block, states, run } = await standing();
  const peak = () => {
    let highest = 0;
    humanoid.jump();
    run(1, () => (highest = Math.max(highest, object.position.y)));
    return highest;
  };
  expect(peak()).toBeCloseTo(7.2, 1);
  expect(states).toEqual(['jumping', 'freefall', 'landed', 'running']);
  block([0, 8, 0], [9, 2, 9]);
  expect([peak(), object.position.y]).toEqual([expect.closeTo(1.9, 1), expect.closeTo(0, 1)]);
});

test('it falls off a ledge, cannot jump in the air, and dies below the world', async () => {
  const { object, humanoid, states, run } = await standing([198, 0.1, 0]);
  humanoid.move([1, 0, 0]);
  run(0.6);
  humanoid.jump();
  run(4);
  expect(states).toEqual(['freefall', 'dead']);
  expect(object.position.y).toBeGreaterThan(-520);
});

test.for([0.3, 1, 1.9])('it walks up and down stairs of %s a step without leaving the ground', async (rise) => {
  const { object, humanoid, block, states, run } = await standing();
  for (let i = 1; i <= 4; i++) block([30, (rise * i) / 2, 0], [60 - i * 6, rise * i, 20]);
  humanoid.move([1, 0, 0]);
  run(2);
  expect(object.position.y).toBeCloseTo(4 * rise, 0);
  run(2.5);
  expect([object.position.x > 60, object.position.y, states]).toEqual([true, expect.closeTo(0, 1), []]);
});

test('a ledge above stepHeight stops it', async () => {
  const { object, humanoid, block, run } = await standing();
  block([10, 1.2, 0], [10, 2.4, 20]);
  humanoid.move([1, 0, 0]);
  run(1);
  expect(object.position).toEqual(near(4, 0, 0));
});

test.for([
  [30, true],
  [60, false],
] as const)('with maxSlope 45, a slope of %s° holds it: %s', async ([degrees, holds]) => {
  const { object, humanoid, block, run } = await standing(undefined, { maxSlope: 45 });
  const rise = 40 * Math.tan((degrees * Math.PI) / 180);
  block([0, rise / 2, 25], [20, rise, 40], { shape: 'wedge' });
  humanoid.move([0, 0, 1]);
  run(1.5);
  expect(object.position.y > 5).toBe(holds);
  humanoid.move([0, 0, 0]);
  object.position = [0, rise / 2 + 2, 25];
  run(2);
  expect([object.position.z > 24.9, humanoid.state]).toEqual([holds, 'running']);
});

test('it climbs at 70% of its speed, hangs on, goes down again, and gets over the top', async () => {
  const { object, humanoid, block, run, states } = await standing();
  block([7, 10, 0], [10, 20, 10], { climbable: true });
  humanoid.move([1, 0, 0]);
  run(0.3);
  const from = object.position.y;
  run(1);
  expect([object.position.y - from, humanoid.speed]).toEqual([expect.closeTo(11.2, 1), expect.closeTo(11.2)]);
  humanoid.move([0, 0, 0]);
  run(1);
  expect([object.position.y - from, humanoid.speed, states]).toEqual([expect.closeTo(11.2, 1), 0, ['climbing']]);
  humanoid.move([-1, 0, 0]);
  run(1.6);
  expect([object.position.y, object.position.x < 0, humanoid.state]).toEqual([expect.closeTo(0, 1), true, 'running']);
  humanoid.moveTo([8, 0, 0]);
  run(4);
  expect([object.position, humanoid.state]).toEqual([near(8, 20, 0), 'running']);
});

test('it jumps off a ladder, and does not climb with that state disabled', async () => {
  const { object, humanoid, block, run, states } = await standing();
  block([7, 50, 0], [10, 100, 10], { climbable: true });
  humanoid.move([1, 0, 0]);
  run(1);
  humanoid.jump();
  humanoid.move([-1, 0, 0]);
  run(1.5);
  expect(states).toEqual(['climbing', 'jumping', 'freefall', 'landed', 'running']);
  humanoid.disabledStates = ['climbing'];
  humanoid.move([1, 0, 0]);
  run(3);
  expect(object.position).toEqual(near(1, 0, 0));
});

test('it swims at 87.5% of its speed, floats, dives, and jumps out', async () => {
  const { object, humanoid, body, block, run, states } = await standing([0, 60, 0]);
  block([0, 15, 0], [200, 30, 200], { water: true });
  run(6);
  expect([object.position.y, states]).toEqual([expect.closeTo(30 - 5 * 0.65, 0), ['swimming']]);
  humanoid.move([1, 0, 0]);
  run(1);
  expect([object.position.x, humanoid.speed]).toEqual([expect.closeTo(14, 1), expect.closeTo(14)]);
  humanoid.jump();
  run(0.25);
  expect([object.position.y > 31, humanoid.state]).toEqual([true, 'freefall']);
  body.dive = 1;
  run(3);
  expect([object.position.y, humanoid.state]).toEqual([expect.closeTo(0, 0), 'swimming']);
});

test.for([
  [0.1, 0],
  [0, 0.1],
  [0.05, -0.05],
])('a platform that moves by %s and %s in a step carries it', async ([across, up]) => {
  const { object, humanoid, block, run, states } = await standing([0, 21, 0]);
  object.position = [0, 21, 0];
  const platform = block([0, 19, 0], [9, 2, 9]).object;
  run(0.5);
  states.length = 0;
  run(2, () => (platform.position = [platform.position.x + across, platform.position.y + up, 0]));
  run(0.1);
  expect([object.position, humanoid.speed, states]).toEqual([near(120 * across, 20 + 120 * up, 0), 0, []]);
});

test('a turning platform carries it round', async () => {
  const { object, block, run } = await standing([5, 0, 0]);
  const platform = block([0, 9, 0], [20, 2, 20]).object;
  object.position = [5, 10.1, 0];
  run(0.2);
  let degrees = 0;
  run(1.5, () => (platform.orientation = Quat.fromEuler([0, ++degrees, 0])));
  run(0.1);
  expect(object.position).toEqual(near(0, 10, -5));
});

test('it pushes a crate, is thrown by an impulse, and is stopped by another character', async () => {
  const { object, humanoid, body, add, character, run } = await standing();
  const crate = add([4, 1.5, 0], { size: [3, 3, 3], density: 0.1 });
  humanoid.move([1, 0, 0]);
  run(1);
  expect(crate.object.position.x).toBeGreaterThan(8);
  object.position = [0, 0.1, 50];
  character([8, 0, 50]);
  run(1);
  expect(object.position).toEqual(near(6, 0, 50));
  humanoid.move([0, 0, 0]);
  body.applyImpulse([-100 * body.mass, 0, 0]);
  run(2);
  expect([object.position.x < -2, body.velocity]).toEqual([true, near(0, 0, 0)]);
});

test('it touches the floor, pickups and other characters, and not what it carries', async () => {
  const { world, object, humanoid, body, block, character, run } = await standing();
  const log = touchesOf(body);
  const coin = touchesOf(block([5, 2, 0], [1, 1, 1], { canCollide: false }, 'Coin'));
  block([0, 2, 0], [3, 1, 1], {}, 'Sword').object.parent = object;
  character([15, 0, 0]).object.name = 'Friend';
  world.find('Sword')!.position = [0, 2, 1];
  humanoid.move([1, 0, 0]);
  run(1.5);
  humanoid.move([-1, 0, 0]);
  humanoid.jump();
  run(0.1);
  expect([coin, log.slice(0, 3), log.slice(3).sort()]).toEqual([
    ['+Hero', '-Hero'],
    ['+Coin', '-Coin', '+Friend'],
    ['-Floor', '-Friend'],
  ]);
});

test('however it runs and jumps among blocks, it never ends up inside one or under the floor', async () => {
  const along = fc.integer({ min: -12, max: 12 });
  const length = fc.integer({ min: 1, max: 8 });
  const obstacle = fc.record({
    at: fc.tuple(along, fc.nat(6), along),
    size: fc.tuple(length, length, length),
    shape: fc.constantFrom('box', 'ball', 'cylinder', 'wedge'),
    turn: fc.tuple(fc.constantFrom(0, 0, 20), fc.nat(359), fc.constant(0)),
    climbable: fc.boolean(),
  });
  const moves = fc.array(fc.tuple(along, along, fc.boolean()), { minLength: 8 });
  const property = fc.asyncProperty(fc.array(obstacle, { minLength: 12 }), moves, async (obstacles, script) => {
    const { object, humanoid, block, physics, run } = await standing([0, 25, 0]);
    for (const { at, size, turn, ...props } of obstacles)
      block(at, size, props).object.orientation = Quat.fromEuler(turn);
    for (const [x, z, jumps] of script) {
      humanoid.moveTo([x, 0, z]);
      if (jumps) humanoid.jump();
      run(0.5, () => {
        const { x, y, z } = object.position;
        const core = { shape: 'capsule', position: [x, y + 2.5, z], size: [1.6, 4.6, 1.6] } as const;
        expect([y > -0.05, physics.overlap(core, { exclude: [object] }).length]).toEqual([true, 0]);
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
});

test('it may be added before the humanoid, is cloned with it, and gives it back when it goes', async () => {
  const { world, run } = await createScene();
  const object = world.spawn('Hero', { position: [0, 9, 0] });
  const body = object.addComponent(CharacterBody);
  const humanoid = object.addComponent(Humanoid);
  const twin = object.clone();
  twin.position = [9, 9, 0];
  run(1);
  expect([object.position, twin.position]).toEqual([near(0, 0, 0), near(9, 0, 0)]);
  body.destroy();
  expect(humanoid.body).toBe('kinematic');
});
