import type { HudError } from 'hudframe';
import { connect, createLoopback, defineEvents, type ConnectOptions, type LoopbackOptions } from 'hudframe/net';
import { Component, GameObject, Humanoid, registerComponent, World } from 'hudframe/world';
import { expect, onTestFinished } from 'vitest';
import * as z from 'zod';

export const events = defineEvents({
  toServer: {
    say: z.object({ text: z.string().max(20), loud: z.boolean().default(false) }),
    wave: z.undefined(),
    anything: z.unknown(),
    pick: z.instanceof(GameObject).nullable(),
  },
  toClient: { said: z.object({ name: z.string(), text: z.string() }), anything: z.unknown() },
  broadcast: { news: z.string() },
});

export class Purse extends Component {
  static override properties = { gold: { replicated: true }, pin: { replicated: 'owner' }, secret: {} } as const;

  gold: unknown = 0;
  pin = '';
  secret = '';
  heard: unknown[][] = [];

  override onReplicated(...args: unknown[]) {
    this.heard.push(args);
  }
}
registerComponent('Purse', Purse);

export const TICK = 0.05;

/** Lets promises settle, as the answer to a reconnect needs. */
export const turn = () => new Promise((resolve) => setTimeout(resolve));

/** Keeps what is reported. What a test does not take out fails it. */
export function collectErrors() {
  const errors: HudError[] = [];
  onTestFinished(() => expect(errors).toEqual([]));
  return { errors, onError: (error: unknown) => void errors.push(error as HudError) };
}

/** A loopback that ticks by hand. Whoever joins is named by their `auth`, and gets a character. */
export function createGame(options: Partial<LoopbackOptions<typeof events>> = {}) {
  const { errors, onError } = collectErrors();
  const authenticate = ({ auth }: { auth: unknown }) => ({ name: String(auth) });
  const server = createLoopback({ events, manual: true, onError, authenticate, ...options });
  onTestFinished(() => server.close());
  server.on('room', (room) =>
    room.on('playerJoined', (player) => {
      player.character = room.world.spawn(`${player.name}'s`);
      player.character.addComponent(Humanoid);
    }),
  );
  async function join(auth = 'Ann', more: Partial<ConnectOptions<typeof events>> = {}) {
    const client = await connect(server, { events, auth, world: new World({ onError }), ...more });
    const heard: unknown[] = [];
    client.on('anything', (payload) => heard.push(payload));
    const room = server.rooms.find(({ scene, name }) => scene === client.scene && name === client.room)!;
    return { client, heard, room, player: room.players.findLast(({ name }) => name === auth)! };
  }
  const tick = (count = 1) => [...Array(count)].forEach(() => server.step(TICK));
  return { server, errors, join, tick };
}

export const nested = (levels: number): unknown => (levels === 0 ? 0 : [nested(levels - 1)]);
