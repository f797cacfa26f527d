import { describe, expect, test, vi } from 'vitest';
import { createScene, expectNear } from './cameras.js';

const LINEAR = { time: 1, style: 'linear' } as const;

describe('world.camera', () => {
  test('is the first one added, and passes on when that is destroyed', () => {
    const { world, camera, addCamera } = createScene();
    const [child, second, third] = [1, 2, 3].map((x) => addCamera([x, 0, 0]));
    child.object.parent = camera.object;
    expect(world.camera).toBe(camera);
    camera.object.destroy();
    expect(world.camera).toBe(second);
    second.destroy();
    expect(world.camera).toBe(third);
    third.destroy();
    expect(world.camera).toBeNull();
    expect(() => third.activate()).toThrow(/activate was called after destroy/);
  });

  test('is cut to by activate', () => {
    const { world, addCamera } = createScene();
    const [other, switched] = [addCamera([8, 0, 0]), vi.fn()];
    other.on('switched', switched);
    other.activate();
    expect([world.camera === other, other.pose.position.x, switched.mock.calls.length]).toEqual([true, 8, 1]);
  });
});

describe('a blend', () => {
  test.each([2, 144])('moves between two live views, and ends once, at %i frames a second', (rate) => {
    const { camera, addCamera, run } = createScene();
    const [other, switched] = [addCamera([8, 0, 0], { fieldOfView: 30 }), vi.fn()];
    other.object.lookAt([0, 0, 0]);
    other.on('switched', switched);
    other.activate(LINEAR);
    expect(other.worldToViewport([1, 2, -9])).toEqual(camera.worldToViewport([1, 2, -9]));
    run(0.5, rate);
    camera.object.position = [0, 6, 0];
    const { origin, direction } = other.viewportToRay([640, 360]);
    expectNear(origin, [4, 3, 0]);
    expectNear(direction, [-Math.SQRT1_2, 0, -Math.SQRT1_2]);
    expect([other.isBlending, switched.mock.calls.length]).toEqual([true, 0]);
    run(0.5, rate);
    expect([other.isBlending, switched.mock.calls.length]).toEqual([false, 1]);
    expectNear(other.pose.position, [8, 0, 0]);
  });

  test('that is interrupted goes on from where it was, and never reports arriving', () => {
    const { camera, addCamera, run } = createScene();
    const [other, switched] = [addCamera([8, 0, 0]), vi.fn()];
    other.on('switched', switched);
    other.activate(LINEAR);
    run(0.5);
    camera.activate(LINEAR);
    expectNear(camera.pose.position, [4, 0, 0]);
    other.object.destroy();
    run(0.5);
    expectNear(camera.pose.position, [2, 0, 0]);
    expect(switched).not.toHaveBeenCalled();
  });

  test('from perspective to orthographic keeps the matrix, the pixels and the rays in agreement', () => {
    const { addCamera, run } = createScene();
    const flat = addCamera([0, 0, 0], { projection: 'orthographic' });
    flat.activate(1);
    run(0.5);
    const seen = flat.worldToViewport([3, 2, -30]);
    const m = flat.projectionMatrix.elements;
    expect(seen.x).toBeCloseTo(640 + (640 * m[0] * 3) / (m[11] * -30 + m[15]));
    expect(m[11] * m[15]).toBeLessThan(0);
    expectNear(flat.viewportToRay(seen, seen.depth).origin, [3, 2, -30]);
  });
});
