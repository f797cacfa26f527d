import { Camera, World, type ComponentProps, type Vec3Like } from 'hudframe/world';
import type { Vec3 } from 'hudframe';
import { expect } from 'vitest';

/** A world with one camera, and a hero for it to follow. What a component throws is kept in `errors`. */
export function createScene(props: ComponentProps<Camera> = {}) {
  const errors: unknown[] = [];
  const world = new World({ onError: (error) => errors.push(error) });
  const camera = world.spawn('Camera').addComponent(Camera, props);
  const addCamera = (position: Vec3Like, more: ComponentProps<Camera> = {}) =>
    world.spawn('Other', { position }).addComponent(Camera, more);
  const run = (seconds: number, rate = 60) => {
    for (let i = 0; i < Math.round(seconds * rate); i++) world.step(1 / rate);
  };
  return { world, camera, hero: world.spawn('Hero'), addCamera, run, errors };
}

export function expectNear(actual: Vec3, expected: Vec3Like, digits = 6) {
  const [x, y, z] = 'x' in expected ? [expected.x, expected.y, expected.z] : expected;
  expect([actual.x, actual.y, actual.z]).toEqual([x, y, z].map((value) => expect.closeTo(value, digits)));
}
