export interface PhysicsCase {
  /** With no floor and no gravity, the crates drift and never meet. */
  isDrifting: boolean;
}

export const PARTS = 1000;
export const STEP = 1 / 60;
export const GRAVITY = 196.2;
export const SIDE = 2;
export const FLOOR = { position: { x: 0, y: -1, z: 0 }, size: { x: 200, y: 2, z: 200 } };
/** Those of a `Part`. */
export const MATERIAL = { density: 0.7, friction: 0.3, elasticity: 0.5 };

/** One crate in this many is thrown up in each step, so that none of them sleeps. */
export const THROW_STRIDE = 60;
export const THROW = { x: 0, y: 40, z: 0 };

export const startOf = (i: number) => ({
  x: (i % 16) * 2.6 + (i % 3) * 0.1,
  y: 1.2 + Math.floor(i / 256) * 2.6,
  z: (Math.floor(i / 16) % 16) * 2.6 + (i % 5) * 0.1,
});

export const DRIFT = { x: 3, y: 0, z: 0 };
