import { once } from 'node:events';
import { connect as connectTcp, createServer, type AddressInfo, type Socket } from 'node:net';
import { connect } from 'hudframe/net';
import { createGameServer, type GameServerOptions } from 'hudframe/net/server';
import { World } from 'hudframe/world';
import { io } from 'socket.io-client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collectErrors, events, nested, turn } from './games.js';

async function start(options: Partial<GameServerOptions<typeof events>> = {}) {
  const { onError } = collectErrors();
  const server = await createGameServer({ events, onError, ...options });
  onTestFinished(() => server.close());
  const log: unknown[] = [];
  server.on('room', (room) => {
    room.on('anything', (payload, player) => (log.push([player.name, payload]), room.toAll('anything', payload)));
    room.on('playerLeft', (_, reason) => log.push(reason));
  });
  const url = `http://127.0.0.1:${server.port}`;
  async function join(address = url, auth?: unknown) {
    const client = await connect(address, { events, auth, world: new World({ onError }) });
    onTestFinished(() => client.close());
    const heard: unknown[] = [];
    client.on('anything', (payload) => heard.push(payload));
    return { client, heard };
  }
  /** A client that keeps none of the rules. */
  function dial(greeting: unknown = JSON.stringify({ protocol: 1, scene: 'main', room: 'main' }), origin?: string) {
    const extraHeaders = origin ? { origin } : undefined;
    const socket = io(url, {
      transports: ['websocket'],
      forceNew: true,
      reconnection: false,
      auth: { greeting },
      extraHeaders,
    });
    onTestFinished(() => void socket.disconnect());
    const notices: Record<string, Record<string, string>>[] = [];
    socket.on('message', (text) => text[0] === '{' && notices.push(JSON.parse(text)));
    const answer = new Promise<string>((resolve) => {
      socket.once('message', (text) => resolve(JSON.parse(text).dismissed ?? 'welcome'));
      socket.once('connect_error', () => resolve('no connection'));
    });
    return { socket, answer, notices, refusals: () => notices.flatMap(({ refused }) => refused?.reason ?? []) };
  }
  return { server, url, log, join, dial };
}

/** Stands between clients and a port, to break or stall their connections. */
async function proxyTo(port: number) {
  const pairs: [Socket, Socket][] = [];
  const proxy = createServer((near) => {
    const far = connectTcp(port, '127.0.0.1');
    pairs.push([near, far]);
    for (const socket of [near, far])
      socket.on('error', () => {}).on('close', () => [near, far].forEach((each) => each.destroy()));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const cut = () => pairs.flat().forEach((socket) => socket.destroy());
  onTestFinished(() => void (cut(), proxy.close()));
  const stall = () => pairs.forEach(([near, far]) => far.unpipe(near).pause());
  return { url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`, cut, stall };
}

test('events keep their order over a real socket, and the world follows', async () => {
  const { server, join, log } = await start({ rateLimit: 1000, authenticate: ({ auth }) => ({ name: String(auth) }) });
  const [ann, bob] = [await join(undefined, 'Ann'), await join(undefined, async () => 'Bob')];
  const numbers = [...Array(500).keys()];
  for (const number of numbers) ann.client.toServer('anything', number);
  server.rooms[0].world.spawn('Chest');
  await expect.poll(() => [bob.heard, bob.client.world.find('Chest') !== null]).toEqual([numbers, true]);
  expect(bob.client.world.players.map(({ name, isLocal }) => [name, isLocal])).toEqual([
    ['Ann', false],
    ['Bob', true],
  ]);
  ann.client.toServer('anything', 'bye');
  ann.client.close();
  await expect.poll(() => log.slice(-2)).toEqual([['Ann', 'bye'], 'it left']);
});

test('an event that follows the welcome at once is heard by a listener added after connect', async () => {
  const { server, join } = await start();
  server.on('room', (room) => room.on('playerJoined', () => queueMicrotask(() => room.toAll('anything', 'first'))));
  const { heard } = await join();
  await expect.poll(() => heard).toEqual(['first']);
});

test('what breaks the rules is refused with its reason, and harms nobody', async () => {
  const { server, join, dial, log } = await start();
  const { client, heard } = await join();
  const news = vi.fn();
  server.rooms[0].on('news', news);
  server.rooms[0].on('playerJoined', (player) => (player.object.name = 'Eve'));
  const { socket, answer, refusals } = dial();
  await answer;
  const cases = [
    ['["said",{"name":"Server","text":"hi"}]', 'unknown'],
    ['["news","from a room"]', 'unknown'],
    ['["playerLeft"]', 'unknown'],
    ['["constructor"]', 'unknown'],
    ['{"batch":{"since":0,"time":0,"changes":[],"removed":[1]}}', 'invalid'],
    ['["say",{"text":7}]', 'invalid'],
    ['["say"', 'invalid'],
    [{ not: 'text' }, 'invalid'],
    [Buffer.from('["wave"]'), 'invalid'],
    [JSON.stringify(['anything', 'x'.repeat(70_000)]), 'too-large'],
    [JSON.stringify(['anything', nested(33)]), 'too-deep'],
    [`["anything",${'['.repeat(30_000)}${']'.repeat(30_000)}]`, 'too-deep'],
  ];
  for (const [message] of cases) socket.send(message);
  socket.emit('parcel', { text: '["news","hi"]', from: { scene: 'main', room: 'x' }, isForGame: true });
  socket.send('["anything",{"player":"Ann","__proto__":{"isAdmin":true},"$__proto__":{"isAdmin":true}},"Ann"]');
  await expect.poll(() => heard).toStrictEqual([{ player: 'Ann' }]);
  await expect.poll(refusals).toEqual([...cases.map(([, reason]) => reason), 'unknown']);
  expect([log, news.mock.calls, 'isAdmin' in {}]).toEqual([[['Eve', { player: 'Ann' }]], [], false]);
  expect([client.state, client.world.players.length]).toEqual(['connected', 2]);
});

test('a flood is slowed and then put out, and a giant packet ends its connection alone', async () => {
  const { join, dial, log } = await start({ rateLimit: 10, reconnectTime: 0 });
  const { client, heard } = await join();
  const [flood, giant] = [dial(), dial()];
  await Promise.all([flood.answer, giant.answer]);
  for (let i = 0; i < 2000; i++) flood.socket.send('["wave"]');
  giant.socket.send('x'.repeat(3_000_000));
  await expect.poll(() => log.toSorted()).toEqual(['it timed out', 'too many of its messages were refused']);
  await expect.poll(() => new Set(flood.refusals())).toEqual(new Set(['too-fast']));
  client.toServer('anything', 1);
  await expect.poll(() => heard).toEqual([1]);
});

test('a bad greeting is told why, and a ticket claims a player only in its own room', async () => {
  const { server, dial } = await start();
  const greeting = (more: object) => JSON.stringify({ protocol: 1, scene: 'main', room: 'main', ...more });
  const bad = [null, '{', 'null', greeting({ protocol: 2 }), greeting({ room: '' }), greeting({ auth: nested(33) })];
  expect(await Promise.all(bad.map((each) => dial(each).answer))).toEqual([
    'the greeting must be text of at most 64 KB',
    'the greeting is not JSON',
    'the greeting is not JSON',
    "the greeting is of protocol 2, and the server's is 1",
    'the greeting.room must be a name of 1 to 100 characters; got ""',
    expect.stringContaining('nested more than 32 levels'),
  ]);
  expect(server.rooms).toEqual([]);
  const first = dial();
  await first.answer;
  const { ticket } = first.notices[0].welcome;
  for (const more of [{ ticket: 'guess' }, { ticket, room: 'other' }]) await dial(greeting(more)).answer;
  expect([server.rooms.map(({ players }) => players.length), first.socket.connected]).toEqual([[2, 1], true]);
});

test("it takes pages of this machine and the origins that it is given, and no other's", async () => {
  const { dial } = await start({ origins: ['https://game.example'] });
  const good = ['http://localhost:5173', 'http://127.0.0.1', 'https://game.example'];
  const foreign = ['https://evil.example', 'http://localhost.evil.example', 'http://game.example', 'null'];
  const answers = await Promise.all([...good, ...foreign].map((origin) => dial(undefined, origin).answer));
  expect(answers).toEqual([...good.map(() => 'welcome'), ...foreign.map(() => 'no connection')]);
});

test('it listens on loopback, and says so when its port is taken', async () => {
  const { server } = await start();
  const taken = createGameServer({ events, port: server.port });
  await expect(taken).rejects.toThrow(`[connect-failed] createGameServer: cannot listen on 127.0.0.1:${server.port}`);
  await expect(createGameServer({ events, redisUrl: 'http://:secret@host' })).rejects.toThrow(/rediss:\/\/$/);
  await expect(createGameServer({ events, origins: ['https://a.example/'] })).rejects.toThrow('with no path');
});

test('connect fails with the cause where there is no server', async () => {
  const { server, url } = await start();
  await server.close();
  await expect(connect(url, { events })).rejects.toThrow(/connect-failed.*could not be reached/);
});

test('a client that is cut off comes back as the same player, and catches up', async () => {
  const { server, join } = await start();
  const proxy = await proxyTo(server.port);
  const { client } = await join(proxy.url);
  const { player } = client;
  proxy.cut();
  await expect.poll(() => client.state, { interval: 5 }).toBe('reconnecting');
  server.rooms[0].world.spawn('Meanwhile');
  await expect.poll(() => client.state).toBe('connected');
  expect([client.player === player, client.world.find('Meanwhile') !== null, server.rooms[0].players.length]).toEqual([
    true,
    true,
    1,
  ]);
});

test('a client outlasts a restart of the server, with nothing left of the old world', async () => {
  const first = await start();
  first.server.on('room', ({ world }) => world.spawn('Old', { tags: ['old'] }));
  const { client } = await first.join();
  await first.server.close();
  (await start({ port: first.server.port })).server.on('room', ({ world }) => world.spawn('New'));
  await expect.poll(() => client.world.findAll().map(({ name, tags }) => `${name}${tags}`)).toEqual(['New', 'Player']);
});

test('a client that stops reading loses unreliable events, and is then cut off, while the rest go on', async () => {
  const { server, join, log } = await start({ maxQueue: 500_000, reconnectTime: 0 });
  const proxy = await proxyTo(server.port);
  const [, { heard }] = [await join(proxy.url), await join()];
  const [room] = server.rooms;
  const [stalled] = room.players;
  proxy.stall();
  let [sent, dropped] = [0, 0];
  for (; log.length === 0 && sent < 2000; sent++) {
    room.toAll('anything', 'x'.repeat(50_000));
    if (log.length === 0 && !room.toClientUnreliable(stalled, 'anything', 0)) dropped++;
    while (heard.length <= sent) await turn();
  }
  expect([log, dropped > 5, sent < 2000, heard.length]).toEqual([['it timed out'], true, true, sent]);
});

test.each([
  { waiting: 9900, isKept: true },
  { waiting: 10_001, isKept: false },
])('with $waiting characters waiting and a maxQueue of 10,000, a client is kept: $isKept', async (each) => {
  const { server, join } = await start({ maxQueue: 10_000, reconnectTime: 0 });
  const { heard } = await join();
  const [room] = server.rooms;
  const [player] = room.players;
  // The first is written at once, and the rest of this tick's wait behind it.
  const sent = ['first', 'x'.repeat(each.waiting), 'last'].map((text) => room.toClient(player, 'anything', text));
  expect(sent).toEqual([true, true, each.isKept]);
  await expect.poll(() => (each.isKept ? heard.at(-1) : room.players.length)).toBe(each.isKept ? 'last' : 0);
});
