import type { GameClient } from 'hudframe/net';
import { Camera, type GameObject } from 'hudframe/world';
import type { Events } from '../events.js';

/** Follows the player's hero, and shakes for what happens to that one alone. */
export function createCamera(client: GameClient<Events>): Camera {
  const settings = { preset: 'topDown', subject: client.player, distance: 27, pitch: -48 } as const;
  const camera = client.world.spawn('Camera').addComponent(Camera, settings);
  const isOwn = (object?: GameObject | null) => object && object === client.player?.character;
  client.on('hit', ({ target, kind }) => kind === 'wound' && isOwn(target) && camera.shake({ time: 0.3, angle: 0.7 }));
  client.on('blast', ({ caster, radius }) => isOwn(caster) && camera.shake({ time: 0.35, angle: radius / 14 }));
  return camera;
}
