import type { Part } from './part.js';
import type { Seat } from './seat.js';

export { CharacterBody } from './character-body.js';
export { Part, type PartEvents } from './part.js';
export {
  createPhysics,
  type ClickOptions,
  type Physics,
  type PhysicsOptions,
  type QueryOptions,
  type RaycastOptions,
  type Region,
} from './physics.js';
export type { RaycastHit } from './queries.js';
export { Seat } from './seat.js';
export type { PartShape } from './shapes.js';

declare module '../world/obstacles.js' {
  interface PhysicsClasses {
    part: Part;
    seat: Seat;
  }
}
