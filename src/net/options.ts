import { boolean, callback, nonNegative, positive, reject, REQUIRED, type Fields } from '../core/parser.js';
import { contract, type Contract } from './contract.js';

/** Someone who asks to join. All but `address` and `headers` is what they say, and may be anything. */
export interface JoinRequest {
  readonly scene: string;
  readonly room: string;
  /** The `auth` option of `connect`, or null. */
  readonly auth: unknown;
  readonly address: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** Lets someone in. */
export interface Admission {
  /** The name of their player. Default `'Player'`. */
  readonly name?: string;
  /** Where they go, if not where they asked. */
  readonly scene?: string;
  readonly room?: string;
  /** Given to `playerJoined`, and to no client. */
  readonly data?: unknown;
}

type Verdict = Admission | boolean | string | null | undefined;

/** The options that a server and a loopback share. */
export interface HubOptions<Events extends Contract = Contract> {
  /** From `defineEvents`. */
  events: Events;
  /**
   * Decides who joins which room, at each connection. `true` or an `Admission` lets them in. Anything else keeps them
   * out, and a string tells them why. Default: anyone joins any room.
   */
  authenticate?: (request: JoinRequest) => Verdict | Promise<Verdict>;
  /** How many times a second each room's world is stepped, and its changes sent. Default 20. */
  tickRate?: number;
  /** Leaves the ticks to `server.step`. Default `false`. */
  manual?: boolean;
  /** How many messages a client may send in a second. It may save up for two. Default 120. */
  rateLimit?: number;
  /** The seconds for which a player whose connection broke is kept for them. Default 10. */
  reconnectTime?: number;
  /** Hears of what a handler or a component threw, and of what a room could not send. Default `console.error`. */
  onError?: (error: unknown) => void;
}

export type HubSettings = Required<HubOptions>;

const LONGEST_NAME = 100;

export const placeName = (raw: unknown): string =>
  typeof raw === 'string' && raw !== '' && raw.length <= LONGEST_NAME
    ? raw
    : reject(raw, `a name of 1 to ${LONGEST_NAME} characters`);

export const HUB_FIELDS: Fields<HubSettings> = {
  events: [contract, REQUIRED],
  authenticate: [callback, () => true],
  tickRate: [positive, 20],
  manual: [boolean, false],
  rateLimit: [(raw) => (raw === Infinity ? raw : positive(raw)), 120],
  reconnectTime: [nonNegative, 10],
  onError: [callback, (error) => console.error(error)],
};
