import { createServer, type Server as HttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Server, Socket } from 'socket.io';
import { HudError, messageOf } from '../../core/errors.js';
import { BadValue, isRecord, parseArgument, positive, record, reject, string } from '../../core/parser.js';
import { loadPeer } from '../../core/peer.js';
import type { Contract } from '../contract.js';
import { Hub, type Parcel } from '../hub.js';
import { HUB_FIELDS, type HubOptions } from '../options.js';
import { allowsOrigin, origins } from './origins.js';
import { joinRedis, type Relay } from './redis.js';
import { linkTo } from './socket-link.js';

/** The options of `createGameServer`. */
export interface GameServerOptions<Events extends Contract = Contract> extends HubOptions<Events> {
  /** Default 0, for any that is free. */
  port?: number;
  /** The address to listen on. Default `'127.0.0.1'`, which only this machine can reach. */
  host?: string;
  /** The origins of the pages that may connect, beside those on this machine. Default none. */
  origins?: readonly string[] | 'any';
  /** Lets `toScene` and `toGame` reach the other processes that have the same. */
  redisUrl?: string;
  /** Keeps games apart that share one Redis. Default `'hudframe'`. */
  redisKey?: string;
  /** How many characters may wait for a client that does not read, before it is cut off. Default 4 million. */
  maxQueue?: number;
}

type Settings = Required<GameServerOptions>;

/** A larger packet ends its connection with no reason given, before it has all been read. */
const LARGEST_PACKET = 2 * 1024 * 1024;
/** In milliseconds. A connection that is silent for a ping and its time-out is broken. */
const TIMES = { connectTimeout: 10_000, pingInterval: 5000, pingTimeout: 10_000 };
const PARCEL = 'parcel';

const port = (raw: unknown): number =>
  Number.isInteger(raw) && (raw as number) >= 0 && (raw as number) < 65_536
    ? (raw as number)
    : reject(raw, 'from 0 to 65535');

function redisUrl(raw: unknown): string {
  if (typeof raw === 'string' && /^rediss?:\/\//.test(raw) && URL.canParse(raw)) return raw;
  // Not quoted, since it may hold a password.
  throw new BadValue('must be a URL that starts with redis:// or rediss://');
}

const serverOptions = /* @__PURE__ */ record<GameServerOptions, Settings>({
  ...HUB_FIELDS,
  port: [port, 0],
  host: [(raw) => string(raw) || reject(raw, 'an address'), '127.0.0.1'],
  origins: [origins, []],
  redisUrl: [redisUrl, ''],
  redisKey: [string, 'hudframe'],
  maxQueue: [positive, 4_000_000],
});

/** A game's server, on Socket.IO. `createGameServer` makes one. */
export class GameServer<Events extends Contract = Contract> extends Hub<Events> {
  readonly #http: HttpServer;
  readonly #io: Server;
  readonly #settings: Settings;
  #relay: Relay | null = null;
  #port = 0;
  #closing: Promise<void> | null = null;

  /** @internal */
  constructor(SocketServer: typeof Server, settings: Settings) {
    super(settings);
    this.#settings = settings;
    this.#http = createServer((_, response) => response.writeHead(404).end());
    this.#io = new SocketServer(this.#http, {
      ...TIMES,
      transports: ['websocket'],
      serveClient: false,
      maxHttpBufferSize: LARGEST_PACKET,
      allowRequest: ({ headers }, answer) =>
        answer('this origin is not allowed', allowsOrigin(settings.origins, headers.origin)),
    });
    this.#io.on('connection', (socket) => this.#connect(socket));
    this.#io.on(
      PARCEL,
      (parcel: unknown) => isRecord(parcel) && isRecord(parcel.from) && this.deliver(parcel as unknown as Parcel),
    );
  }

  /** The port that it listens on. */
  get port(): number {
    return this.#port;
  }

  /** Closes every room and the port. Its clients try to reconnect until they are closed, as for a restart. */
  override close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  /** @internal */
  async start(): Promise<void> {
    const { redisUrl, redisKey, host, port } = this.#settings;
    if (redisUrl) this.#relay = await joinRedis(this.#io, redisUrl, redisKey, (error) => this.report(error));
    await new Promise<void>((resolve, fail) => this.#http.on('error', fail).listen(port, host, resolve)).catch(
      (cause: unknown) => {
        throw new HudError(
          'connect-failed',
          'createGameServer',
          `cannot listen on ${host}:${port}: ${messageOf(cause)}`,
          { cause },
        );
      },
    );
    this.#port = (this.#http.address() as AddressInfo).port;
  }

  /** @internal */
  protected override relay(parcel: Parcel): boolean {
    if (this.#relay?.isUp) this.#io.serverSideEmit(PARCEL, parcel);
    return this.#relay?.isUp ?? true;
  }

  #connect(socket: Socket): void {
    const { auth, address, headers } = socket.handshake;
    const link = linkTo(socket, this.#settings.maxQueue);
    // Told to go, a client would not come back after a restart.
    const close = (): unknown => (this.#closing ? socket.conn.close() : link.close());
    const listener = this.accept({ ...link, close }, auth.greeting, { address, headers });
    // Whatever else is emitted counts against the rate too, and is refused as unknown.
    socket.onAny((name: unknown, text: unknown) => listener.received(name === 'message' ? text : '[""]'));
    socket.on('disconnect', (reason) => {
      listener.lost(reason === 'client namespace disconnect');
      // Or one connection could join and leave without end.
      socket.conn.close();
    });
    socket.on('error', () => socket.request.socket.destroy());
  }

  async #shutDown(): Promise<void> {
    // After a turn, so that `#closing` is set.
    await Promise.resolve().then(() => super.close());
    const sockets = [...this.#io.sockets.sockets.values()];
    const closed = this.#io.close();
    // One that does not read would hold the port for half a minute.
    const timer = setTimeout(() => sockets.forEach(({ request }) => request.socket.destroy()), 500);
    this.#http.closeAllConnections();
    await closed;
    clearTimeout(timer);
    this.#relay?.close();
  }
}

/** Starts a server. Listen for `room` to give each room its game. */
export async function createGameServer<Events extends Contract>(
  options: GameServerOptions<Events>,
): Promise<GameServer<Events>> {
  const settings = parseArgument(serverOptions, options, 'createGameServer', 'options');
  const { Server } = await loadPeer('createGameServer', 'socket.io', import('socket.io'));
  const server = new GameServer<Events>(Server, settings);
  await server.start().catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  return server;
}
