import { addKey } from 'hudframe/locale';
import type { Admission, JoinRequest, Room } from 'hudframe/net';
import { createPhysics, Part } from 'hudframe/physics';
import type { Player } from 'hudframe/world';
import { playerName, type Events } from '../events.js';
import { Game } from './game.js';
import { heroOf, ROBES } from './hero.js';
import { createRandom } from './random.js';

/** Anyone may join, under the name that they give as `auth`, and all meet in one room. */
export function admit({ auth }: JoinRequest): Admission | string {
  const name = playerName.safeParse(auth).data;
  return name ? { name, scene: 'arena', room: 'main' } : 'a name has 1 to 20 characters';
}

/** Runs the game in a room, be it a server's or a loopback's. */
export async function play(room: Room<Events>, seed: number): Promise<void> {
  const { world } = room;
  await createPhysics(world);
  world.spawn('Floor', { position: [0, -1, 0] }).addComponent(Part, { size: [60, 2, 60], anchored: true });
  const game = world.spawn('Game').addComponent(Game, { room, random: createRandom(seed) });

  function tellOthers(text: string, about: Player): void {
    for (const player of room.players)
      if (player !== about) room.toClient(player, 'herald', { text, values: [about.name] });
  }

  room.on('playerJoined', (player) => {
    game.enter(player);
    tellOthers(addKey('{0} joins the fight'), player);
  });
  room.on('playerLeft', (player) => tellOthers(addKey('{0} has left'), player));

  // The contract has checked each payload's shape and bounds. Whether it is allowed now is for the rules to say.
  room.on('steer', (steering, player) => heroOf(player).steer(steering));
  room.on('shoot', (way, player) => heroOf(player).shoot(way));
  room.on('use', (slot, player) => heroOf(player).use(slot));
  room.on('arrange', (layout, player) => heroOf(player).kit.arrange(layout));
  room.on('reload', (_, player) => game.turret.reloadBy(heroOf(player).humanoid));
  room.on('getOff', (_, player) => heroOf(player).humanoid.seat?.occupant?.jump());
  room.on('retry', (_, player) => heroOf(player).hasFallen && game.enter(player));
  room.on('say', (text, player) =>
    room.toAll('said', { name: player.name, text, color: ROBES[heroOf(player).robe].light }),
  );
}
