import { CharacterBody, createPhysics, Part, type PhysicsOptions } from 'hudframe/physics';
import { Humanoid, type ComponentProps, type Vec3Like } from 'hudframe/world';
import { expect, onTestFinished } from 'vitest';
import { createWorld } from '../world/worlds.js';

/** A world with physics, and a floor whose top is at 0. Whatever it reports fails the test, unless that takes it. */
export async function createScene(options?: PhysicsOptions) {
  const { world, errors } = createWorld();
  const physics = await createPhysics(world, options);
  const add = (position: Vec3Like, props?: ComponentProps<Part>, name = 'Part') =>
    world.spawn(name, { position }).addComponent(Part, props);
  const block = (position: Vec3Like, size: Vec3Like, props?: ComponentProps<Part>, name = 'Block') =>
    add(position, { size, anchored: true, ...props }, name);
  const floor = block([0, -0.5, 0], [400, 1, 400], { elasticity: 0 }, 'Floor');
  function run(seconds: number, each?: () => void) {
    for (let i = 0; i < Math.round(seconds * 60); i++) {
      world.step(1 / 60);
      each?.();
    }
  }
  function character(position: Vec3Like = [0, 0.1, 0], props?: ComponentProps<CharacterBody>) {
    const object = world.spawn('Hero', { position });
    return { object, humanoid: object.addComponent(Humanoid), body: object.addComponent(CharacterBody, props) };
  }
  onTestFinished(() => {
    world.destroy();
    expect(errors).toEqual([]);
  });
  return { world, errors, physics, floor, add, block, run, character };
}

/** Writes down what a part hears, as `+Name` and `-Name`. */
export function touchesOf(part: Part) {
  const log: string[] = [];
  part.on('touched', ({ object }) => log.push(`+${object.name}`));
  part.on('touchEnded', ({ object }) => log.push(`-${object.name}`));
  return log;
}

export const near = (x: number, y: number, z: number, digits = 1) => ({
  x: expect.closeTo(x, digits),
  y: expect.closeTo(y, digits),
  z: expect.closeTo(z, digits),
});
