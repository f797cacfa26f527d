import fc from 'fast-check';
import type { Part } from 'hudframe/physics';
import { expect, test } from 'vitest';
import { createScene, touchesOf } from './scenes.js';

const CUBE = { size: [2, 2, 2], elasticity: 0 } as const;

test('both parts hear of a touch and of its end, and one that does not collide is passed through', async () => {
  const { add, block, run } = await createScene();
  const zone = touchesOf(block([0, 10, 0], [9, 4, 9], { canCollide: false }, 'Zone'));
  const crate = add([0, 15, 0], CUBE, 'Crate');
  const log = touchesOf(crate);
  run(5);
  expect([zone, log]).toEqual([
    ['+Crate', '-Crate'],
    ['+Zone', '-Zone', '+Floor'],
  ]);
  expect(crate.touching.map(({ object }) => object.name)).toEqual(['Floor']);
});

test('a touch needs canTouch of both, and ends when either loses it', async () => {
  const { add, floor, run } = await createScene();
  const crate = add([0, 1, 0], { ...CUBE, canTouch: false }, 'Crate');
  const log = touchesOf(floor);
  run(0.2);
  expect(log).toEqual([]);
  crate.canTouch = true;
  run(0.2);
  crate.canTouch = false;
  expect(log).toEqual(['+Crate', '-Crate']);
});

test('a change to a part neither ends nor repeats a touch that goes on, and ends one that does not', async () => {
  const { add, block, run } = await createScene();
  const zone = block([0, 1, 0], [9, 1, 9], { canCollide: false }, 'Zone');
  const crate = add([3, 1, 0], CUBE, 'Crate');
  const log = touchesOf(crate);
  run(4);
  crate.friction = zone.friction = 1;
  run(0.2);
  zone.size = { x: 1, y: 1, z: 1 };
  run(0.2);
  expect(log.toSorted()).toEqual(['+Floor', '+Zone', '-Zone']);
});

test('a pickup that destroys itself when touched hears the end of that touch', async () => {
  const { add, block, run } = await createScene();
  const coin = block([0, 5, 0], [2, 2, 2], { canCollide: false }, 'Coin');
  const log = touchesOf(coin);
  coin.on('touched', () => coin.object.destroy());
  const crate = add([0, 9, 0], CUBE, 'Crate');
  run(1);
  expect([log, crate.touching.length]).toEqual([['+Crate', '-Crate'], 1]);
});

test('whatever is done to them, each part hears of touches in pairs', async () => {
  const edits: ((part: Part, other: Part) => unknown)[] = [
    (part) => part.object.destroy(),
    (part) => (part.canTouch = !part.canTouch),
    (part) => (part.canCollide = !part.canCollide),
    (part) => (part.anchored = !part.anchored),
    (part) => (part.enabled = !part.enabled),
    (part) => (part.size = { x: 3, y: 3, z: 3 }),
    (part, other) => (part.object.position = other.object.position),
    (part, other) => part !== other && !other.isDestroyed && part.object.name === other.object.name && part.weld(other),
    (part, other) => part.once('touched', () => other.object.destroy()),
    (part, other) => part.once('touchEnded', () => (other.canTouch = false)),
  ];
  const edit = fc.tuple(fc.nat(edits.length - 1), fc.nat(5), fc.nat(4), fc.nat(3));
  let heard = 0;
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 25, size: 'max' }), async (script) => {
    const { world, add, character, floor, run } = await createScene();
    const parts = [...[0, 1, 2, 3, 4].map((i) => add([i, 1 + i, 0], CUBE)), character([1, 0, 2]).body];
    const faults: string[] = [];
    const open = [...parts, floor].map((part) => {
      const others = new Set<Part>();
      part.on('touched', (other) => (heard++, others.has(other) ? faults.push('twice') : others.add(other)));
      part.on('touchEnded', (other) => others.delete(other) || faults.push('unasked'));
      return others;
    });
    for (const [kind, first, second, steps] of script) {
      if (!parts[first].isDestroyed) edits[kind](parts[first], parts[second]);
      run(steps / 60);
      expect(parts.map(({ touching }) => new Set(touching))).toEqual(open.slice(0, -1));
    }
    world.destroy();
    expect([faults, open.flatMap((others) => [...others])]).toEqual([[], []]);
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
  expect(heard).toBeGreaterThan(500);
});
