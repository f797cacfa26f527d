import { computed } from 'hudframe';
import { createPhysics, Part, type PartShape } from 'hudframe/physics';
import { Quat, World } from 'hudframe/world';
import { describe, expect, test } from 'vitest';
import { createScene, near } from './scenes.js';

const WEIGHTLESS = { gravity: [0, 0, 0] } as const;
const CUBE = { size: [2, 2, 2], elasticity: 0 } as const;

describe('a part', () => {
  test('falls by the fixed step, however time is cut, and an anchored one stays', async () => {
    const heights = [];
    for (const steps of [1, 30, 7]) {
      const { world, add } = await createScene({ gravity: [0, -10, 0] });
      const [part, anchored] = [add([0, 100, 0]), add([9, 100, 0], { anchored: true })];
      for (let i = 0; i < steps; i++) world.step(0.5 / steps);
      expect([part.velocity, anchored.object.position]).toEqual([near(0, -5, 0, 3), { x: 9, y: 100, z: 0 }]);
      heights.push(part.object.position.y);
    }
    expect(heights).toEqual([expect.closeTo(98.75, 1), heights[0], heights[0]]);
  });

  test.for<[PartShape, number, number]>([
    ['box', 48, 2],
    ['ball', (4 / 3) * Math.PI, 1],
    ['cylinder', 4 * Math.PI, 2],
    ['capsule', (4 / 3 + 2) * Math.PI, 2],
    ['wedge', 24, 2],
  ])('as a %s has its volume, in Rapier too, and comes to rest on its size', async ([shape, volume, height]) => {
    const { add, run } = await createScene();
    const part = add([0, height + 0.2, 0], { shape, size: [2, 4, 6], density: 2, elasticity: 0 });
    expect(part.mass).toBeCloseTo(2 * volume);
    part.applyImpulse([0, part.mass, 0]);
    expect(part.velocity).toEqual(near(0, 1, 0, 3));
    run(0.4);
    expect(part.object.position).toEqual(near(0, height, 0));
  });

  test('does not pass through a thin floor from a great height', async () => {
    const { add, run } = await createScene();
    const part = add([0, 300, 0], { size: [1, 1, 1], elasticity: 0 });
    run(3);
    expect(part.object.position.y).toBeCloseTo(0.5, 1);
  });

  test('bounces by its elasticity, and slides by its friction', async () => {
    const { add, run, floor } = await createScene();
    Object.assign(floor, { elasticity: 0.8, friction: 0 });
    const ball = add([0, 11, 20], { shape: 'ball', size: [2, 2, 2], elasticity: 0.8 });
    const [icy, rough] = [0, 1].map((friction) => add([0, 0.5, friction * 9], { friction, velocity: [10, 0, 0] }));
    let rebound = 0;
    run(0.6, () => (rebound = Math.max(rebound, ball.velocity.y)));
    expect(rebound / Math.sqrt(2 * 196.2 * 10)).toBeCloseTo(0.8, 1);
    expect([icy.velocity.x, rough.velocity.x]).toEqual([expect.closeTo(10), expect.closeTo(0)]);
  });

  test('spins from an impulse off its centre, or an angular one', async () => {
    const { add, run } = await createScene(WEIGHTLESS);
    const [struck, twisted] = [0, 9].map((x) => add([x, 9, 0], { ...CUBE, mass: 6 }));
    struck.applyImpulse([0, 0, -6], [1, 9, 0]);
    twisted.applyAngularImpulse([0, 2 * Math.PI, 0]);
    expect([struck.velocity, struck.angularVelocity]).toEqual([near(0, 0, -1), near(0, 1.5, 0)]);
    run(1);
    expect(twisted.object.forward).toEqual(near(-1, 0, 0));
  });

  test('keeps its speed when it is resized, stops when it is anchored, and goes where it is put', async () => {
    const { add, run } = await createScene(WEIGHTLESS);
    const part = add([0, 9, 0], { velocity: [6, 0, 0] });
    const speed = computed(() => part.velocity.x);
    run(0.5);
    part.size = { x: 1, y: 1, z: 1 };
    part.object.position = [0, 20, 0];
    run(0.5);
    expect([part.object.position, speed.value]).toEqual([near(3, 20, 0), 6]);
    part.anchored = true;
    run(0.5);
    expect([part.object.position, speed.value]).toEqual([near(3, 20, 0), 0]);
  });

  test('that sleeps falls when its support goes, or gravity turns', async () => {
    const { add, block, run, physics } = await createScene();
    const shelf = block([0, 5, 0], [4, 2, 4]);
    const crate = add([0, 7, 0], CUBE);
    run(4);
    shelf.canCollide = false;
    run(4);
    expect(crate.object.position.y).toBeCloseTo(1, 1);
    physics.gravity = [0, 10, 0];
    run(1);
    expect(crate.object.position.y).toBeGreaterThan(4);
  });

  test('is carried by an anchored platform that the game moves', async () => {
    const { add, block, run } = await createScene();
    const platform = block([0, 5, 0], [20, 2, 20], { friction: 1 });
    const crate = add([0, 7, 0], { ...CUBE, friction: 1 });
    run(3);
    run(1, () => (platform.object.position = [platform.object.position.x + 0.05, 5, 0]));
    expect(crate.object.position.x).toBeGreaterThan(2.8);
  });

  test('lies in the space of its parent, and goes along when the game moves that', async () => {
    const { world, run } = await createScene();
    const model = world.spawn('Model', { position: [10, 5, 0], orientation: Quat.fromEuler([0, 90, 0]) });
    const { object } = world.spawn('Crate', { parent: model, position: [0, 0, 3] }).addComponent(Part, CUBE);
    run(1);
    expect([object.worldPosition, object.position]).toEqual([near(13, 1, 0, 0), near(0, -4, 3, 0)]);
    model.position = [30, 5, 0];
    run(1);
    expect(object.worldPosition).toEqual(near(33, 1, 0, 0));
  });

  test('carries an anchored part inside it, and leaves a free one to itself', async () => {
    const { world, add, run, physics } = await createScene(WEIGHTLESS);
    const parent = add([0, 9, 0], { velocity: [6, 0, 0] }).object;
    const [fixed, free] = [true, false].map((anchored, i) =>
      world.spawn('Inner', { parent, position: [0, 5 + 5 * i, 0] }).addComponent(Part, { anchored }),
    );
    run(1);
    expect([fixed.object.worldPosition, free.object.worldPosition]).toEqual([near(6, 14, 0), near(0, 19, 0)]);
    expect(physics.raycast([6, 17, 0], [0, -1, 0])?.part).toBe(fixed);
  });

  test('is destroyed when it falls out of the world', async () => {
    const { add, run } = await createScene({ destroyHeight: -20 });
    const part = add([0, 0, 0], { canCollide: false });
    run(1);
    expect(part.object.isDestroyed).toBe(true);
  });

  test('passes through a group that it does not collide with', async () => {
    const { add, block, run, physics } = await createScene();
    block([0, 5, 0], [40, 2, 9], { collisionGroup: 'Doors' });
    const [ghost, crate] = ['Ghosts', 'Crates'].map((collisionGroup, i) =>
      add([i * 9, 7, 0], { ...CUBE, collisionGroup }),
    );
    run(0.2);
    physics.setGroupsCollide('Ghosts', 'Doors', false);
    run(1);
    expect([ghost.object.position, crate.object.position]).toEqual([near(0, 1, 0, 0), near(9, 7, 0)]);
    expect([physics.groupsCollide('Doors', 'Ghosts'), physics.groupsCollide('Doors', 'Crates')]).toEqual([false, true]);
  });

  test('stands still until there is physics, while it is disabled, and after physics has gone', async () => {
    const world = new World();
    const part = world.spawn('Crate').addComponent(Part);
    const drop = () => {
      const before = part.object.position.y;
      world.step(0.1);
      return part.object.position.y < before;
    };
    expect(drop()).toBe(false);
    expect(() => part.applyImpulse([1, 0, 0])).toThrow('Crate:Part: applyImpulse needs physics');
    const physics = await createPhysics(world);
    expect(drop()).toBe(true);
    part.enabled = false;
    expect(drop()).toBe(false);
    part.enabled = true;
    expect(drop()).toBe(true);
    physics.destroy();
    expect(drop()).toBe(false);
    expect(() => physics.raycast([0, 0, 0], [1, 0, 0])).toThrow('raycast was used after destroy');
  });
});

describe('welded parts', () => {
  test('move as one body, with the mass and the momentum of all', async () => {
    const { add, run } = await createScene(WEIGHTLESS);
    const [a, b, c] = [0, 3, 6].map((x) => add([x, 9, 0], { ...CUBE, mass: 1, velocity: [x, 0, 0] }));
    a.weld(b);
    c.weld(b);
    c.applyImpulse([3, 0, 0]);
    run(1);
    expect([a, b, c].map(({ object }) => object.position)).toEqual([near(4, 9, 0), near(7, 9, 0), near(10, 9, 0)]);
    expect(b.welds).toEqual([a, c]);
  });

  test('are held by one that is anchored, and fall when the weld or that part goes', async () => {
    const { add, block, run } = await createScene();
    const post = block([0, 9, 0], [1, 1, 1]);
    const [sign, lamp] = [5, -5].map((x) => add([x, 9, 0], { ...CUBE, welds: [post] }));
    run(1);
    sign.unweld(post);
    run(1);
    expect([sign.object.position.y, lamp.object.position.y]).toEqual([expect.closeTo(1, 1), 9]);
    post.object.destroy();
    run(1);
    expect([lamp.object.position.y, lamp.welds]).toEqual([expect.closeTo(1, 1), []]);
  });

  test('all go along when the game moves or turns one', async () => {
    const { add, run } = await createScene(WEIGHTLESS);
    const [a, b] = [0, 5].map((x) => add([x, 9, 0], CUBE));
    a.weld(b);
    Object.assign(b.object, { position: [0, 20, 0], orientation: Quat.fromEuler([0, 90, 0]) });
    run(0.1);
    expect([a.object.position, b.object.position]).toEqual([near(0, 20, 5), near(0, 20, 0)]);
  });

  test('may be parent and child, and a clone of them is welded in itself', async () => {
    const { world, add, run } = await createScene();
    const cart = add([0, 9, 0], CUBE);
    world.spawn('Flag', { parent: cart.object, position: [0, 3, 0] }).addComponent(Part, { ...CUBE, welds: [cart] });
    const copy = cart.object.clone();
    copy.position = [20, 9, 0];
    run(1);
    const flag = copy.find('Flag')!;
    expect([flag.position, flag.worldPosition]).toEqual([near(0, 3, 0), near(20, 4, 0, 0)]);
    expect([cart.welds.length, flag.getComponent(Part)!.welds]).toEqual([1, [copy.getComponent(Part)]]);
  });
});

describe('bad input', () => {
  test('a negative size is refused and leaves the last, and 0 is raised', async () => {
    const part = (await createScene()).add([0, 9, 0], { size: [0, 2, 3] }, 'Crate');
    expect(() => (part.size = { x: 1, y: -1, z: 1 })).toThrow(/Crate:Part: size must be three lengths.*got .*-1/);
    expect(part.size).toEqual({ x: 0.001, y: 2, z: 3 });
  });

  test.for([
    [{ shape: 'cone' }, 'shape must be one of'],
    [{ density: 0 }, 'density must be a number above 0; got 0'],
    [{ velocity: [NaN, 0, 0] }, 'velocity.x must be a finite number; got NaN'],
    [{ collisionGroup: '' }, 'collisionGroup must be a name that is not empty'],
    [{ welds: [7] }, 'welds must be another part of its world'],
  ] as const)('%j leaves no body behind', async ([props, message]) => {
    const { add, physics } = await createScene();
    expect(() => add([0, 9, 0], props as never)).toThrow(message);
    expect(physics.rapier.bodies.len()).toBe(1);
  });

  test('a second physics, and a sixteenth group in rules, are refused', async () => {
    const { world, physics } = await createScene();
    await expect(createPhysics(world)).rejects.toThrow('this world has physics already');
    for (let i = 0; i < 15; i++) physics.setGroupsCollide(`G${i}`, 'G0', false);
    expect(() => physics.setGroupsCollide('G1', 'More', false)).toThrow('at most 15 groups; "More" is one too many');
    expect([physics.groupsCollide('G14', 'G0'), physics.groupsCollide('G14', 'G1')]).toEqual([false, true]);
  });
});

test('10,000 parts that are made and destroyed leave nothing in Rapier', async () => {
  const { add, character, floor, run, physics } = await createScene();
  for (let round = 0; round < 10; round++) {
    const parts = Array.from({ length: 1000 }, (_, i) => add([(i % 32) * 5, 0.5, Math.floor(i / 32) * 3]));
    parts.forEach((part, i) => i % 10 === 1 && part.weld(parts[i - 1]));
    const hero = character([-9, 0, 0]);
    run(1 / 60);
    expect(physics.rapier.colliders.len()).toBe(1002);
    for (const { object } of [...parts, hero]) object.destroy();
  }
  expect(floor.touching).toEqual([]);
  floor.destroy();
  const { bodies, colliders, characterControllers } = physics.rapier;
  expect([bodies.len(), bodies.raw.len(), colliders.raw.len(), characterControllers.size]).toEqual([0, 0, 0, 0]);
});
