import { Nameplate, WorldProvider } from 'hudframe';
import { renderHud } from 'hudframe/testing';
import { Camera } from 'hudframe/world';
import { describe, expect, test } from 'vitest';
import type { HudNode } from '../../src/tree/node.js';
import { createScene, near } from './scenes.js';

describe.for([
  ['before a step', 0],
  ['after a step', 1 / 60],
] as const)('%s', ([, wait]) => {
  test('a ray finds the nearest part, with the place and the normal', async () => {
    const { block, physics, run } = await createScene();
    block([20, 5, 0], [2, 9, 9]);
    const wall = block([10, 5, 0], [2, 9, 9]);
    const ramp = block([0, 2, 30], [4, 4, 4], { shape: 'wedge' });
    run(wait);
    const hit = physics.raycast([0, 5, 1], [7, 0, 0]);
    expect(hit).toEqual({ part: wall, position: near(9, 5, 1), normal: near(-1, 0, 0), distance: expect.closeTo(9) });
    expect(physics.raycast([0, 5, 1], [1, 0, 0], { maxDistance: 8.9 })).toBeNull();
    expect(physics.raycast([0, 9, 31], [0, -1, 0])).toMatchObject({ part: ramp, position: near(0, 3, 31) });
  });

  test('a ray leaves the part that it starts in, and passes what is filtered out', async () => {
    const { block, physics, run } = await createScene();
    const row = [{}, { canQuery: false }, {}, { collisionGroup: 'Glass' }, { canCollide: false }, {}];
    const parts = row.map((props, i) => block([i * 5, 5, 0], [2, 2, 2], props));
    physics.setGroupsCollide('Light', 'Glass', false);
    run(wait);
    const first = (options = {}) => parts.indexOf(physics.raycast([0, 5, 0], [1, 0, 0], options)!.part);
    const exclude = [parts[2].object];
    expect([first(), first({ exclude }), first({ exclude, collisionGroup: 'Light' })]).toEqual([2, 3, 4]);
    expect(first({ filter: (part: unknown) => part === parts[5] })).toBe(5);
    expect(() => first({ filter: () => JSON.parse('{') })).toThrow(SyntaxError);
  });

  test('a query sees a part where it was just put, and not one that was just destroyed', async () => {
    const { block, physics, run } = await createScene();
    const [moved, gone] = [10, 20].map((x) => block([x, 5, 0], [2, 2, 2]));
    run(1 / 60);
    moved.object.position = [0, 5, 50];
    gone.object.destroy();
    run(wait);
    expect(physics.raycast([0, 5, 0], [1, 0, 0])).toBeNull();
    expect(physics.raycast([0, 5, 0], [0, 0, 1])?.distance).toBeCloseTo(49);
    expect(physics.overlap({ position: [0, 5, 0], size: [200, 2, 200] })).toEqual([moved]);
  });

  test('an overlap goes by the true shapes', async () => {
    const { block, physics, run } = await createScene();
    const [side, corner] = [0, 5].map((z) => block([5, 9, z], [1, 1, 1]));
    const zone = block([0, 9, 0], [10, 10, 10], { shape: 'ball', canCollide: false });
    run(wait);
    expect(new Set(physics.overlap({ position: [0, 9, 0], size: [10, 10, 10] }))).toEqual(
      new Set([side, corner, zone]),
    );
    expect(physics.overlap(zone)).toEqual([side]);
  });
});

test('bad arguments are named', async () => {
  const { physics } = await createScene();
  expect(() => physics.raycast([0, 0, 0], [0, 0, 0])).toThrow('physics.raycast: the direction must be longer than 0');
  expect(() => physics.raycast([0, 0, 0], [1, 0, 0], { maxDistanse: 1 } as never)).toThrow('"maxDistance"');
  expect(() => physics.overlap({ position: [0, 0, 0], size: [-1, 1, 1] })).toThrow('the region.size must be');
});

test("a wall shortens the camera's arm, and the camera lists what does not but hides its subject", async () => {
  const { world, block, character, run } = await createScene();
  const { object } = character();
  character([0, 0, 3]);
  const camera = world.spawn('Eye').addComponent(Camera, { subject: object, pitch: 0, distance: 20 });
  const [bush, vine] = [6, 8].map((z) => block([0, 2, z], [9, 9, 1], { canCollide: false }));
  const wall = block([0, 2, 12], [9, 9, 1]);
  run(0.1);
  expect([camera.object.position.z, camera.obscuringParts]).toEqual([expect.closeTo(11.25), [vine, bush]]);
  camera.raycast = () => null;
  run(3);
  expect([camera.object.position.z, camera.obscuringParts]).toEqual([expect.closeTo(20), [wall, vine, bush]]);
});

test('a nameplate hides behind a wall, unless its humanoid says otherwise', async () => {
  const { world, block, character } = await createScene();
  const { humanoid } = character([0, 0, -20]);
  world.spawn('Eye', { position: [0, 2, 0] }).addComponent(Camera);
  const hud = renderHud(<WorldProvider world={world} children={<Nameplate humanoid={humanoid} />} />);
  const isShown = () => (hud.advance(0.1), (hud.root.element.children[0].children[0] as HudNode).shown);
  expect(isShown()).toBe(true);
  block([0, 2, -10], [9, 9, 1]);
  expect(isShown()).toBe(false);
  humanoid.nameOcclusion = 'none';
  expect(isShown()).toBe(true);
  hud.unmount();
});
