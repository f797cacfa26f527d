import { ColliderDesc, init, RigidBodyDesc, World, type RigidBody, type Vector } from '@dimforge/rapier3d-compat';
import type { Mounted } from '../../page/suite';
import * as scene from './scene';

const { DRIFT, FLOOR, GRAVITY, MATERIAL, PARTS, SIDE, STEP, THROW, THROW_STRIDE } = scene;

export async function mount({ isDrifting }: scene.PhysicsCase, reads: boolean): Promise<Mounted> {
  await init();
  const world = new World({ x: 0, y: isDrifting ? 0 : -GRAVITY, z: 0 });
  world.timestep = STEP;
  function add(kind: RigidBodyDesc, at: Vector, size: Vector): RigidBody {
    const body = world.createRigidBody(kind.setTranslation(at.x, at.y, at.z));
    const shape = ColliderDesc.cuboid(size.x / 2, size.y / 2, size.z / 2);
    world.createCollider(
      shape.setDensity(MATERIAL.density).setFriction(MATERIAL.friction).setRestitution(MATERIAL.elasticity),
      body,
    );
    return body;
  }
  if (!isDrifting) add(RigidBodyDesc.fixed(), FLOOR.position, FLOOR.size);
  const crates = Array.from({ length: PARTS }, (_, i) =>
    add(RigidBodyDesc.dynamic(), scene.startOf(i), { x: SIDE, y: SIDE, z: SIDE }),
  );
  if (isDrifting) for (const crate of crates) crate.setLinvel(DRIFT, true);
  const poses: object[] = [];
  return {
    step(frame: number): void {
      if (!isDrifting)
        for (let i = frame % THROW_STRIDE; i < PARTS; i += THROW_STRIDE) crates[i]!.setLinvel(THROW, true);
      world.step();
      if (reads) crates.forEach((crate, i) => (poses[i] = [crate.translation(), crate.rotation()]));
    },
  };
}
