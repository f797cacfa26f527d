import type { Server } from 'socket.io';
import { HudError, messageOf } from '../../core/errors.js';
import { loadPeer } from '../../core/peer.js';

/** The way to the other processes. */
export interface Relay {
  readonly isUp: boolean;
  close(): void;
}

/** In milliseconds. */
const FIRST_WAIT = 2000;
const LONGEST_RETRY = 1000;
/** A Redis that hangs is given no more commands than this. */
const MOST_WAITING = 10_000;

const ignore = (): void => {};

/** Gives a server Socket.IO's Redis adapter. It waits a moment for Redis, and starts without it if need be. */
export async function joinRedis(
  io: Server,
  url: string,
  key: string,
  report: (error: HudError) => void,
): Promise<Relay> {
  const { createClient } = await loadPeer('createGameServer', 'redis', import('redis'));
  const { createAdapter } = await loadPeer(
    'createGameServer',
    '@socket.io/redis-adapter',
    import('@socket.io/redis-adapter'),
  );
  const publisher = createClient({
    url,
    // Old news would otherwise pile up, and all go out when Redis is back.
    disableOfflineQueue: true,
    commandsQueueMaxLength: MOST_WAITING,
    socket: { reconnectStrategy: (attempts) => Math.min(50 * 2 ** attempts, LONGEST_RETRY) },
  });
  const subscriber = publisher.duplicate();
  const clients = [publisher, subscriber];

  let isDown = false;
  function fail(cause: unknown): void {
    const problem = `Redis at ${new URL(url).host} is out of reach, so broadcasts stay in this process: ${messageOf(cause)}`;
    if (!isDown) report(new HudError('redis-failed', 'server', problem, { cause }));
    isDown = true;
  }

  // The adapter subscribes once, connected or not, and awaits nothing, so a failure would end the process.
  const subscriptions: (() => Promise<unknown>)[] = [];
  const later =
    (method: 'subscribe' | 'pSubscribe') =>
    (...args: Parameters<typeof subscriber.subscribe>): unknown =>
      subscriptions.push(() => subscriber[method](...args));
  const safe = {
    publish: (channel: string, message: string) => publisher.publish(channel, message).catch(fail),
    subscribe: later('subscribe'),
    pSubscribe: later('pSubscribe'),
    ...{ unsubscribe: ignore, pUnsubscribe: ignore, on: ignore, off: ignore },
  };
  io.adapter(createAdapter(safe, safe, { key }));

  const subscribed = new Promise((resolve) =>
    subscriber.on('ready', () => Promise.all(subscriptions.map((subscribe) => subscribe())).then(resolve, fail)),
  );
  for (const client of clients)
    client.on('error', fail).on('ready', () => (isDown &&= !clients.every(({ isReady }) => isReady)));
  const connected = Promise.all([subscribed, ...clients.map((client) => client.connect().catch(ignore))]);
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([connected, new Promise((resolve) => (timer = setTimeout(resolve, FIRST_WAIT)))]);
  clearTimeout(timer);

  return {
    get isUp() {
      return publisher.isReady;
    },
    close() {
      isDown = true;
      for (const client of clients) if (client.isOpen) client.destroy();
    },
  };
}
