import { Component, Quat, type CameraRaycast } from 'hudframe/world';
import { describe, expect, test, vi } from 'vitest';
import { createScene, expectNear } from './cameras.js';

const LEVEL = { pivotOffset: [0, 0, 0], pitch: 0, distance: 10 } as const;

function following(props: Parameters<typeof createScene>[0] = {}) {
  const scene = createScene({ ...LEVEL, ...props });
  scene.camera.subject = scene.hero;
  scene.world.step(0);
  return { ...scene, eye: scene.camera.object };
}

class Runner extends Component {
  turn = 0;
  override lateUpdate() {
    this.object.position = [this.world.time * 16, 0, 0];
    this.object.orientation = Quat.fromEuler([0, this.world.time * this.turn, 0]);
  }
}

class Head extends Component {
  cameraOffset = { x: 0, y: 2, z: -1 };
}

describe('following', () => {
  test('with no subject, the transform is left to the game', () => {
    const { camera, run } = createScene({ preset: 'thirdPerson' });
    camera.object.position = [1, 2, 3];
    camera.orbit(30, 10);
    run(1);
    expect(camera.pose).toEqual({ position: { x: 1, y: 2, z: 3 }, orientation: { x: 0, y: 0, z: 0, w: 1 } });
  });

  test("it sees what a later component's lateUpdate did in this step", () => {
    const { hero, eye, run } = following();
    hero.addComponent(Runner, { weight: 1e12 });
    run(1);
    expectNear(eye.position, [16, 0, 10]);
  });

  test('it orbits and zooms within limits, and turns back from one at once', () => {
    const { camera, eye, world } = following({ pitchLimits: [-30, 10], zoomLimits: [4, 20] });
    camera.orbit(90, -500);
    camera.zoom(100);
    world.step(0);
    expectNear(eye.position, [Math.sqrt(12), 2, 0]);
    camera.orbit(0, 5);
    camera.zoom(-1);
    expect([camera.pitch, camera.distance]).toEqual([-25, 5]);
    camera.zoomLimits = [8, 9];
    expect(camera.distance).toBe(8);
  });

  test.each([
    ['orbit', [10, 0, 0]],
    ['chase', [0, 0, -10]],
    ['fixed', [0, 0, 10]],
    ['watch', [5, 5, 5]],
  ] as const)('in %s mode, a turn by the subject and one by the player leave it at %j', (followMode, place) => {
    const { camera, hero, eye, world } = following({ followMode });
    eye.position = [5, 5, 5];
    hero.lookAt([-1, 0, 0]);
    camera.orbit(90);
    world.step(0.1);
    expectNear(eye.position, place);
    expect(camera.worldToViewport([0, 0, 0])).toMatchObject({ x: expect.closeTo(640), y: expect.closeTo(360) });
  });

  test("a component's cameraOffset is in its object's space", () => {
    const { camera, hero, world } = following();
    hero.lookAt([1, 0, 0]);
    camera.subject = hero.addComponent(Head);
    world.step(0);
    expectNear(camera.focus!, [1, 2, 0]);
  });

  test('it can keep its height while the subject jumps', () => {
    const { hero, eye, run } = following({ followsHeight: false });
    hero.position = [3, 7, 0];
    run(0.1);
    expectNear(eye.position, [3, 0, 10]);
  });

  test.each(['player', 'character', 'component'] as const)('following the %s survives a respawn, as a cut', (kind) => {
    const { camera, hero, eye, world, run, errors } = following({ positionLag: 5 });
    const player = world.addPlayer('Ada', { local: true });
    player.character = hero;
    camera.subject = { player, character: hero, component: hero.addComponent(Head) }[kind];
    for (const x of [100, 200]) {
      player.character!.destroy();
      run(0.1);
      expect(camera.focus).toBeNull();
      const character = (player.character = world.spawn('Hero', { position: [x, 0, 0] }));
      const component = character.addComponent(Head);
      world.step(0.01);
      expectNear(eye.position, [x, 2, 9]);
      expect(camera.subject).toBe({ player, character, component }[kind]);
    }
    expect(errors).toEqual([]);
  });

  test('it stays where it was when its subject is destroyed', () => {
    const { camera, hero, eye, run } = following();
    hero.destroy();
    run(0.1);
    expect(camera.subject).toBeNull();
    expectNear(eye.position, [0, 0, 10]);
  });

  test('it cannot follow what it carries', () => {
    const { camera, eye, world } = following();
    expect(() => (camera.subject = world.spawn('Gun', { parent: eye }))).toThrow(/not inside it/);
  });
});

describe('lag', () => {
  test.each([5, 30, 240])('trails a runner who turns by the same amount at %i frames a second', (rate) => {
    const { camera, hero, eye, run } = following({ followMode: 'chase', positionLag: 0.5, rotationLag: 0.25 });
    hero.addComponent(Runner, { turn: 200 });
    camera.yaw = 40;
    run(1, rate);
    expectNear(camera.focus!, [16 - 8 * (1 - Math.exp(-2)), 0, 0]);
    const yaw = ((200 + (40 - 50) * (1 - Math.exp(-4))) * Math.PI) / 180;
    expectNear(eye.forward, [-Math.sin(yaw), 0, -Math.cos(yaw)]);
  });

  test('is limited by maxLagDistance, and dropped by snap', () => {
    const { camera, hero, run } = following({ positionLag: 9, maxLagDistance: 2 });
    hero.position = [500, 0, 0];
    run(1 / 60);
    expectNear(camera.focus!, [498, 0, 0]);
    camera.snap();
    expectNear(camera.focus!, [500, 0, 0]);
  });

  test('turns the short way round', () => {
    const { camera, eye, run } = following({ rotationLag: 1 });
    camera.yaw = 350;
    run(0.5);
    expect(eye.forward.x).toBeCloseTo(Math.sin((10 * (1 - Math.exp(-0.5)) * Math.PI) / 180));
  });
});

describe('the spring arm', () => {
  test.each([10, 120])('shortens at once, and grows back gently at %i frames a second', (rate) => {
    const raycast = vi.fn<CameraRaycast>(() => 4.25);
    const { hero, eye, run } = following({ raycast });
    expect(raycast).toHaveBeenLastCalledWith({ x: 0, y: 0, z: 0 }, { x: 0, y: 0, z: 1 }, 10.25, hero);
    expectNear(eye.position, [0, 0, 4]);
    raycast.mockReturnValue(null);
    run(0.2, rate);
    expectNear(eye.position, [0, 0, 10 - 6 / Math.E]);
    raycast.mockReturnValue(0.1);
    run(1 / rate, rate);
    expectNear(eye.position, [0, 0, 0]);
  });

  test('does not slow a zoom when nothing is in the way', () => {
    const { camera, eye, run } = following({ raycast: () => null });
    camera.zoom(-10);
    run(1 / 60);
    expectNear(eye.position, [0, 0, 20]);
  });

  test('reports a raycast that returns something else', () => {
    const { errors } = following({ raycast: () => ({ toi: 1 }) as never });
    expect(String(errors[0])).toMatch(/what raycast returns must be a distance, or null/);
  });
});

describe('presets', () => {
  test('first person is at the eyes, top-down looks down at 45 degrees, and over the shoulder clears the view', () => {
    const { camera, eye } = following();
    Object.assign(camera, { preset: 'firstPerson' }).snap();
    expectNear(eye.position, [0, 1.5, 0]);
    Object.assign(camera, { preset: 'topDown' }).snap();
    expectNear(eye.forward, [0, -Math.SQRT1_2, -Math.SQRT1_2]);
    Object.assign(camera, { preset: 'overShoulder' }).snap();
    const { x, y, onScreen } = camera.worldToViewport(camera.focus!);
    expect([x < 640, y > 360, onScreen]).toEqual([true, true, true]);
  });

  test.each(['firstPerson', 'thirdPerson', 'topDown', 'overShoulder', 'firstPersonShooter'] as const)(
    '%s leaves nothing behind',
    (preset) => {
      const [{ camera }, fresh] = [createScene({ preset }), createScene().camera];
      camera.preset = 'default';
      const keys = [
        'fieldOfView',
        'followMode',
        'armOffset',
        'zoomLimits',
        'distance',
        'pitch',
        'positionLag',
      ] as const;
      expect(keys.map((key) => camera[key])).toEqual(keys.map((key) => fresh[key]));
    },
  );

  test('a prop given beside one wins', () => {
    const { camera } = createScene({ fieldOfView: 33, distance: 25, preset: 'topDown' });
    expect([camera.fieldOfView, camera.distance, camera.pitch]).toEqual([33, 25, -45]);
  });
});
