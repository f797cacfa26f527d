import { Humanoid, World, type ComponentProps, type WorldOptions } from 'hudframe/world';
import { expect, onTestFinished } from 'vitest';

/** A humanoid in a world of its own, with a log of its events. Whatever the world reports fails the test. */
export function character(props: ComponentProps<Humanoid> = {}, options: WorldOptions = {}) {
  const errors: unknown[] = [];
  const world = new World({ onError: (error) => errors.push(error), ...options });
  onTestFinished(() => expect(errors).toEqual([]));
  const object = world.spawn('Knight');
  const humanoid = object.addComponent(Humanoid, props);
  const log: string[] = [];
  humanoid.on('healthChanged', (health, previous) => log.push(`${previous} to ${health}`));
  humanoid.on('stateChanged', (state) => log.push(state));
  humanoid.on('died', () => log.push('died'));
  humanoid.on('moveToFinished', (reached) => log.push(reached ? 'reached' : 'gave up'));
  return { world, object, humanoid, log };
}

export const near = (x: number, y: number, z: number) => ({
  x: expect.closeTo(x, 6),
  y: expect.closeTo(y, 6),
  z: expect.closeTo(z, 6),
});
