import type { HudError } from '../core/errors.js';
import { nonNegative, parseArgument, positive, record, reject, REQUIRED } from '../core/parser.js';
import { World } from '../world/world.js';
import { GameClient, type ClientSettings } from './client.js';
import { contract, type Contract } from './contract.js';
import { Loopback } from './loopback.js';
import { placeName } from './options.js';
import { dialSocket } from './socket-link.js';

/** The options of `connect`. */
export interface ConnectOptions<Events extends Contract = Contract> {
  /** From `defineEvents`. */
  events: Events;
  /** The scene and the room in it to ask for. Both are `'main'` by default. */
  scene?: string;
  room?: string;
  /** Plain data for the server's `authenticate`, or a function that gives it anew for each connection. */
  auth?: unknown;
  /** The world to replicate into, whose `onError` hears of refusals too. Default: a new one. */
  world?: World;
  /** The seconds by which transforms are shown late, so that they can glide. Two ticks suit it. Default 0.1. */
  interpolation?: number;
  /** The seconds after which an attempt to reach the server fails. Default 10. */
  timeout?: number;
}

type Parsed = Omit<ClientSettings, 'settled' | 'world'> & { world: World | null; timeout: number };

const localWorld = (raw: unknown): World =>
  raw instanceof World && raw.side === 'local' ? raw : reject(raw, 'a World that no room or client has had');

const connectOptions = /* @__PURE__ */ record<ConnectOptions, Parsed>({
  events: [contract, REQUIRED],
  scene: [placeName, 'main'],
  room: [placeName, 'main'],
  auth: [(raw) => raw, null],
  world: [localWorld, null],
  interpolation: [nonNegative, 0.1],
  timeout: [positive, 10],
});

/** Joins a room of the server at a URL, or of a loopback. It resolves once the room's world has arrived. */
export async function connect<Events extends Contract>(
  server: string | Loopback<Events>,
  options: ConnectOptions<Events>,
): Promise<GameClient<Events>> {
  const target = (raw: unknown): unknown =>
    typeof raw === 'string' || raw instanceof Loopback || reject(raw, 'a URL or a loopback');
  parseArgument(target, server, 'connect', 'the server');
  const { timeout, world, ...settings } = parseArgument(connectOptions, options, 'connect', 'options');
  const dial = typeof server === 'string' ? await dialSocket(server, timeout) : server.dial;
  return new Promise((resolve, fail) => {
    const settled = (failure?: HudError): void => (failure ? fail(failure) : resolve(client));
    const client = new GameClient<Events>(dial, { ...settings, world: world ?? new World(), settled });
  });
}
