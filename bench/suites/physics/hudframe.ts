import { createPhysics, Part } from 'hudframe/physics';
import { World } from 'hudframe/world';
import type { Mounted } from '../../page/suite';
import { DRIFT, FLOOR, GRAVITY, PARTS, SIDE, startOf, STEP, THROW, THROW_STRIDE, type PhysicsCase } from './scene';

export async function mount({ isDrifting }: PhysicsCase): Promise<Mounted> {
  const world = new World();
  await createPhysics(world, { gravity: [0, isDrifting ? 0 : -GRAVITY, 0] });
  if (!isDrifting)
    world.spawn('Floor', { position: FLOOR.position }).addComponent(Part, { size: FLOOR.size, anchored: true });
  const props = { size: [SIDE, SIDE, SIDE], velocity: isDrifting ? DRIFT : undefined } as const;
  const crates = Array.from({ length: PARTS }, (_, i) =>
    world.spawn('Crate', { position: startOf(i) }).addComponent(Part, props),
  );
  return {
    step(frame: number): void {
      if (!isDrifting) for (let i = frame % THROW_STRIDE; i < PARTS; i += THROW_STRIDE) crates[i]!.velocity = THROW;
      world.step(STEP);
    },
  };
}
