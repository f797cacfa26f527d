import { Humanoid, type World } from 'hudframe/world';

/** All that is replicated in this scene, as text that is the same on both ends. */
export function digestOf(world: World): string {
  const lines = world.findAll().map((object) => {
    const { health, state, speed } = object.getComponent(Humanoid) ?? {};
    return JSON.stringify([object.path, object.position, object.orientation, object.attributes, health, state, speed]);
  });
  return lines.sort().join();
}
