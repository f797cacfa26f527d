import { computed } from 'hudframe';
import { Seat } from 'hudframe/physics';
import { Humanoid, Quat, World, type ComponentProps } from 'hudframe/world';
import { expect, test } from 'vitest';
import { createScene, near } from './scenes.js';

async function withSeat(props?: ComponentProps<Seat>) {
  const scene = await createScene();
  const seat = scene.world.spawn('Seat', { position: [6, 0.5, 0] }).addComponent(Seat, { anchored: true, ...props });
  return { ...scene, ...scene.character(), seat };
}

test('a touch seats a humanoid on top of it, and both sides are reactive', async () => {
  const { seat, object, humanoid, run } = await withSeat();
  const both = computed(() => [seat.occupant, humanoid.seat]);
  expect(both.value).toEqual([null, null]);
  humanoid.move([1, 0, 0]);
  run(2);
  expect([both.value, humanoid.state, object.position]).toEqual([[humanoid, seat], 'seated', near(6, 1, 0)]);
});

test.for<[string, (scene: Awaited<ReturnType<typeof withSeat>>) => unknown, string]>([
  ['a jump', ({ humanoid }) => humanoid.jump(), 'jumping'],
  ['death', ({ humanoid }) => humanoid.takeDamage(500), 'dead'],
  ['destroying it', ({ seat }) => seat.object.destroy(), 'running'],
  ['disabling it', ({ seat }) => (seat.disabled = true), 'running'],
  ['eject', ({ seat }) => seat.eject(), 'running'],
])('%s frees it at once', async ([, act, state]) => {
  const scene = await withSeat();
  const { seat, humanoid } = scene;
  expect(seat.sit(humanoid)).toBe(true);
  scene.run(0.1);
  act(scene);
  expect([seat.occupant, humanoid.seat, humanoid.state]).toEqual([null, null, state]);
});

test('it takes one at a time, none while it is disabled, and is free when its occupant is destroyed', async () => {
  const { seat, object, humanoid, character } = await withSeat({ disabled: true });
  const other = character([0, 0, 9]).humanoid;
  expect(seat.sit(humanoid)).toBe(false);
  seat.disabled = false;
  expect([seat.sit(humanoid), seat.sit(other), seat.sit(humanoid)]).toEqual([true, false, true]);
  object.destroy();
  expect([seat.occupant, seat.sit(other)]).toEqual([null, true]);
  expect(() => seat.sit(object as never)).toThrow('Seat:Seat: who sits must be a Humanoid of its world');
});

test('the cooldown is 3 seconds, for that character and that seat alone', async () => {
  const { world, seat, humanoid, character, run } = await withSeat();
  const second = world.spawn('Second', { position: [0, 0.5, 30] }).addComponent(Seat, { anchored: true });
  seat.sit(humanoid);
  humanoid.jump();
  run(2.9);
  expect([seat.occupant, seat.sit(humanoid), second.sit(humanoid)]).toEqual([null, false, true]);
  const other = character([0, 0, 9]);
  expect(seat.sit(other.humanoid)).toBe(true);
  other.object.destroy();
  run(0.1);
  expect([seat.sit(humanoid), second.occupant, humanoid.seat]).toEqual([true, null, seat]);
});

test('the occupant rides a vehicle without slowing it, and leaves upright at its speed', async () => {
  const { seat, object, humanoid, floor, run } = await withSeat({ anchored: false, friction: 0, elasticity: 0 });
  floor.friction = 0;
  seat.sit(humanoid);
  seat.velocity = [0, 0, 20];
  run(1);
  expect([seat.object.position, object.position]).toEqual([near(6, 0.5, 20), near(6, 1, 20)]);
  seat.object.orientation = Quat.fromEuler([5, 90, 0]);
  run(1 / 60);
  humanoid.jump();
  run(0.25);
  expect([object.up, object.forward, object.position.z > 24]).toEqual([near(0, 1, 0, 5), near(-1, 0, 0), true]);
});

test('it needs no physics to carry whoever is told to sit', () => {
  const world = new World();
  const seat = world.spawn('Seat').addComponent(Seat, { occupantOffset: [0, 0, 1] });
  const humanoid = world.spawn('Hero').addComponent(Humanoid);
  seat.sit(humanoid);
  seat.object.position = [9, 9, 9];
  world.step(0.001);
  expect(humanoid.object.position).toEqual({ x: 9, y: 9.5, z: 10 });
});
