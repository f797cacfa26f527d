import { expect, test } from 'vitest';
import { createScene, expectNear } from './cameras.js';

test('a shake moves the view within its bounds, never the object, and leaves no trace', () => {
  const { camera, run } = createScene();
  const still = camera.matrixWorldInverse;
  camera.shake({ time: 1, angle: 0, offset: [2, 0, 0] });
  const places = Array.from({ length: 60 }, () => (run(1 / 60), camera.pose.position.x));
  expect(Math.min(...places)).toBeLessThan(-1);
  expect(Math.max(...places.map(Math.abs))).toBeLessThanOrEqual(2);
  expect(Math.max(...places.slice(50).map(Math.abs))).toBeLessThan(0.1);
  expect(camera.object.position).toEqual({ x: 0, y: 0, z: 0 });
  expect(camera.matrixWorldInverse).toEqual(still);
});

test('it is the same in every run and at every frame rate', () => {
  const [slow, fast] = [10, 240].map((rate) => {
    const { camera, run } = createScene();
    camera.shake({ angle: 3, offset: 1 });
    run(0.2, rate);
    return camera.worldToViewport([0, 0, -10]);
  });
  expect(Math.hypot(slow.x - 640, slow.y - 360)).toBeGreaterThan(1);
  expectNear({ ...slow, z: slow.depth }, [fast.x, fast.y, fast.depth]);
});

test('an endless shake outlasts another, until it is stopped', () => {
  const { camera, run } = createScene();
  const still = camera.matrixWorldInverse;
  const stop = camera.shake({ time: Infinity });
  camera.shake();
  run(5);
  expect(camera.matrixWorldInverse).not.toEqual(still);
  stop();
  expect(camera.matrixWorldInverse).toEqual(still);
});

test('a misspelt option is refused', () => {
  expect(() => createScene().camera.shake({ angel: 1 } as never)).toThrow(/has no key "angel"/);
});
