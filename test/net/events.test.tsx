import fc from 'fast-check';
import { useServerEvent, useValue } from 'hudframe';
import { connect, createLoopback, defineEvents, type Refusal } from 'hudframe/net';
import { renderHud } from 'hudframe/testing';
import { World } from 'hudframe/world';
import { useState } from 'react';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { collectErrors, createGame, events, nested, turn } from './games.js';

test('an event reaches the room with its player, and one client or all of that room alone', async () => {
  const { join, tick } = createGame();
  const [ann, bob, eve] = [await join('Ann'), await join('Bob'), await join('Eve', { room: 'other' })];
  ann.room.on('say', (payload, player) => {
    ann.room.toAll('anything', [player.name, payload]);
    ann.room.toClient(player, 'anything', 'only you');
  });
  expect(bob.client.toServer('say', { text: 'hi' })).toBe(true);
  tick();
  const said = ['Bob', { text: 'hi', loud: false }];
  expect([ann.heard, bob.heard, eve.heard]).toEqual([[said], [said, 'only you'], []]);
  expect(ann.room.toClient(eve.player, 'anything', 1)).toBe(false);
});

test('a misspelt event or field does not compile, and is refused with its name', async () => {
  const { join, errors } = createGame();
  const { client, room } = await join();
  expect(client.toServer('wave')).toBe(true);
  const results = [
    // @ts-expect-error: no such event
    client.toServer('sai', { text: 'hi' }),
    // @ts-expect-error: no such field
    client.toServer('say', { txet: 'hi' }),
    // @ts-expect-error: it is the server's
    client.toServer('said', { name: 'Server', text: 'hi' }),
    // @ts-expect-error: a field is missing
    room.toAll('said', { name: 'Ann' }),
    // @ts-expect-error: it is no string
    room.toGame('news', 7),
  ];
  expect(results).toEqual(Array(5).fill(false));
  expect(errors.splice(0).map(String)).toEqual([
    expect.stringContaining('[refused] client.toServer: the contract has no event "sai"'),
    expect.stringContaining('say.text is invalid'),
    expect.stringContaining('no event "said"'),
    expect.stringContaining('main/main: said.text is invalid'),
    expect.stringContaining('news is invalid'),
  ]);
});

test('a payload arrives as an equal copy, but for keys that could reach a prototype', async () => {
  const { join, tick } = createGame({ rateLimit: Infinity });
  const { client, room, heard } = await join();
  room.on('anything', (payload) => room.toAll('anything', payload));
  const key = fc.oneof(fc.constantFrom('$', '$$', '$ref'), fc.stringMatching(/^[a-z]{0,4}$/));
  const values = [
    fc.double().map((number) => number + 0),
    fc.string({ unit: 'binary' }),
    fc.boolean(),
    fc.constant(null),
  ];
  const property = fc.property(fc.anything({ key, values, maxDepth: 3 }), (payload) => {
    client.toServer('anything', payload);
    tick();
    expect(heard.pop()).toEqual(payload);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });

  const sent = { list: [1] };
  room.toAll('anything', sent);
  sent.list.push(2);
  client.toServer('anything', JSON.parse('{"a":1,"__proto__":{"isAdmin":true},"constructor":{"prototype":{"b":1}}}'));
  tick();
  expect(heard).toStrictEqual([{ list: [1] }, { a: 1 }]);
});

test('the limits on size and depth hold to the byte and the level, and what is not data is refused', async () => {
  const { join, errors } = createGame();
  const { client } = await join();
  const room = 65_536 - '["anything",""]'.length;
  const loop: unknown[] = [];
  loop.push(loop);
  const fitting = ['x'.repeat(room), 'é'.repeat(Math.floor(room / 2)), nested(32)];
  const refused = ['x'.repeat(room + 1), 'é'.repeat(Math.ceil(room / 2)), nested(33), loop, { at: [new Map()] }];
  expect(fitting.map((payload) => client.toServer('anything', payload))).toEqual([true, true, true]);
  expect(refused.some((payload) => client.toServer('anything', payload))).toBe(false);
  expect(String(errors.at(-1))).toContain('anything.at[0] must be plain data');
  const reasons = errors.splice(0).map((error) => (error as Refusal).reason);
  expect(reasons).toEqual(['too-large', 'too-large', 'too-deep', 'too-deep', 'invalid']);
});

test('what is over the rate is refused to both ends, costs others nothing, and a flood is put out', async () => {
  const { join, tick, errors } = createGame({ rateLimit: 10 });
  const [ann, bob] = [await join('Ann'), await join('Bob')];
  const log: string[] = [];
  ann.room.on('wave', (_, { name }) => log.push(name));
  ann.room.on('refused', ({ reason }, { name }) => log.push(`${name} ${reason}`));
  for (let i = 0; i < 21; i++) ann.client.toServer('wave');
  bob.client.toServer('wave');
  tick(2);
  ann.client.toServer('wave');
  tick();
  expect(log).toEqual([...Array(20).fill('Ann'), 'Ann too-fast', 'Bob', 'Ann']);
  expect(errors.splice(0)).toMatchObject([{ reason: 'too-fast' }]);
  for (let i = 0; i < 300; i++) ann.client.toServer('wave');
  tick();
  errors.length = 0;
  expect([ann.client.closeReason, bob.client.state]).toEqual(['too many of its messages were refused', 'connected']);
});

test('any Standard Schema checks payloads, and a slow one does not reorder them', async () => {
  const slow = v.pipeAsync(
    v.number(),
    v.checkAsync(async (number) => (await turn(), number > 0)),
  );
  const mixed = defineEvents({ toServer: { slow, quick: z.string().transform(Number) } });
  const server = createLoopback({ events: mixed, manual: true });
  const log: unknown[] = [];
  server.on('room', (room) => {
    room.on('slow', (number) => log.push(number));
    room.on('quick', (number) => log.push(number));
    room.on('refused', ({ reason }) => log.push(reason));
  });
  const client = await connect(server, { events: mixed, world: new World({ onError() {} }) });
  client.toServer('slow', 1);
  client.toServer('quick', '2');
  client.toServer('slow', -3);
  client.toServer('quick', '4');
  client.close();
  await expect.poll(() => log).toEqual([1, 2, 'invalid', 4]);
});

test('a handler that throws or rejects is reported, and the rest go on', async () => {
  const { server, join, tick, errors } = createGame();
  server.on('room', () => Promise.reject(new Error('no level')));
  const { client, room, heard } = await join();
  room.on('wave', () => JSON.parse('{'));
  room.on('wave', () => room.toAll('anything', 'still here'));
  client.toServer('wave');
  tick();
  expect(heard).toEqual(['still here']);
  expect(errors.splice(0).map(({ code, path }) => [code, path])).toEqual([
    ['callback-failed', 'server'],
    ['callback-failed', 'main/main'],
  ]);
});

test('toScene reaches the rooms of its scene, and toGame all, with where it came from', async () => {
  const { server, join } = createGame();
  const log: string[] = [];
  server.on('room', (room) => room.on('news', (text, from) => log.push(`${room.name}: ${text} from ${from.room}`)));
  const { room } = await join('Ann', { scene: 'cave', room: 'a' });
  await join('Bob', { scene: 'cave', room: 'b' });
  await join('Eve', { scene: 'town', room: 'c' });
  expect([room.toScene('news', 'near'), room.toGame('news', 'far')]).toEqual([true, true]);
  await turn();
  expect(log).toEqual(['a: near from a', 'b: near from a', 'a: far from a', 'b: far from a', 'c: far from a']);
});

test('delay holds every message back in order, and loss takes only unreliable ones', async () => {
  let draws = 0;
  const { join, tick } = createGame({ delay: 0.1, loss: 0.5, random: () => draws++ % 2 });
  const { room, heard } = await join();
  for (let i = 0; i < 4; i++) {
    room.toAllUnreliable('anything', i);
    room.toAll('anything', `sure ${i}`);
  }
  tick();
  expect(heard).toEqual([]);
  tick();
  expect(heard).toEqual(['sure 0', 1, 'sure 1', 'sure 2', 3, 'sure 3']);
});

describe('joining and leaving', () => {
  test('a room opens for its first player, who waits for its set-up, and closes after the last', async () => {
    const { server, join, tick } = createGame({ authenticate: ({ auth }) => ({ name: String(auth), data: 7 }) });
    const log: unknown[] = [];
    server.on('room', async (room) => {
      await turn();
      room.on('playerJoined', ({ name }, data) => log.push(`+${name} ${data}`));
      room.on('playerLeft', ({ name, character }, reason) => log.push(`-${name} ${character?.name} ${reason}`));
      room.on('closed', () => log.push('closed'));
    });
    const [ann, bob] = await Promise.all([join('Ann'), join('Bob')]);
    ann.client.close();
    tick();
    expect(bob.client.world.players.map(({ name }) => name)).toEqual(['Bob']);
    bob.room.kick(bob.player, 'rude');
    await turn();
    expect(log).toEqual(['+Ann 7', '+Bob 7', "-Ann Ann's it left", "-Bob Bob's rude", 'closed']);
    expect([bob.client.state, bob.client.closeReason, server.rooms]).toEqual(['closed', 'rude', []]);
    expect([bob.room.world.root.isDestroyed, bob.client.toServer('wave')]).toEqual([true, false]);
  });

  test('what is sent while a player joins waits for their first listener', async () => {
    const { server, join } = createGame();
    server.on('room', (room) =>
      room.on('playerJoined', (player) => room.toClient(player, 'said', { name: 'Host', text: 'hi' })),
    );
    const { client } = await join();
    await turn();
    const listener = vi.fn();
    client.on('said', listener);
    await turn();
    expect(listener.mock.calls).toEqual([[{ name: 'Host', text: 'hi' }]]);
  });

  test.for([
    [(): boolean => false, 'the server did not let it in'],
    [(): undefined => undefined, 'the server did not let it in'],
    [async (): Promise<string> => 'the room is full', 'the room is full'],
  ] as const)('authenticate keeps someone out by %s', async ([authenticate, reason]) => {
    const { server, join } = createGame({ authenticate });
    await expect(join()).rejects.toThrow(`[connect-failed] connect: ${reason}`);
    expect(server.rooms).toEqual([]);
  });

  test('a player who is put out while joining is told why, however slow the line', async () => {
    const { server, join } = createGame({ delay: 1 });
    server.on('room', (room) =>
      room.on('playerJoined', (player) => (room.toAll('anything', 1), room.kick(player, 'banned'))),
    );
    await expect(join()).rejects.toThrow('connect: banned');
  });

  test('authenticate may choose the room, and what it throws is not told to the client', async () => {
    const { join, errors } = createGame({ authenticate: ({ auth }) => ({ room: JSON.parse(auth as string) }) });
    expect((await join('"chosen"', { room: 'asked' })).client.room).toBe('chosen');
    await expect(join('secret')).rejects.toThrow(/the server could not let it in$/);
    expect(errors.splice(0)).toMatchObject([{ code: 'callback-failed' }]);
  });

  test('whoever reconnects in time has their player again, and no event of the gap is delivered', async () => {
    const { server, join, tick } = createGame({ reconnectTime: 1 });
    const { client, room, player, heard } = await join();
    const own = client.player;
    server.interrupt(0.5);
    expect([client.state, client.toServer('wave'), room.toAll('anything', 'lost')]).toEqual([
      'reconnecting',
      false,
      false,
    ]);
    tick(10);
    await turn();
    expect([client.state, client.player === own, room.players, heard]).toEqual(['connected', true, [player], []]);

    server.interrupt(2);
    tick(25);
    await turn();
    tick(15);
    await turn();
    expect([player.isDestroyed, own!.isDestroyed, client.player?.name]).toEqual([true, true, 'Ann']);
    expect(client.world.findAll().map(({ name }) => name)).toEqual(['Ann', "Ann's"]);
  });
});

test('a HUD hears events while it is mounted, and shows the state of the connection', async () => {
  const { server, join, tick } = createGame();
  const { client, room } = await join();
  const renders = vi.fn();
  function Chat() {
    const [line, setLine] = useState('');
    useServerEvent(client, 'said', ({ name, text }) => (renders(), setLine(`${name}: ${text}`)));
    return <text name="Chat">{useValue(() => (client.state === 'connected' ? line : client.state))}</text>;
  }
  const hud = renderHud(<Chat />);
  const say = () => hud.root.flushSync(() => (room.toAll('said', { name: 'Bob', text: 'hi' }), tick()));
  say();
  expect(hud.getByName('Chat').textContent).toBe('Bob: hi');
  hud.root.flushSync(() => server.interrupt());
  expect(hud.getByName('Chat').textContent).toBe('reconnecting');
  hud.unmount();
  tick();
  await turn();
  say();
  expect(renders).toHaveBeenCalledOnce();
});

test('a loopback that is not manual ticks by itself', async () => {
  const server = createLoopback({ events, tickRate: 100, onError: collectErrors().onError });
  const client = await connect(server, { events });
  server.rooms[0].world.after(0.03, () => server.rooms[0].world.spawn('Late'));
  await expect.poll(() => client.world.find('Late')).not.toBeNull();
  await server.close();
  expect(client.state).toBe('closed');
});

test.for([
  [{ toServer: { say: String } }, 'the events.toServer.say must be a Standard Schema'],
  [{ toServer: { a: z.string() }, broadcast: { a: z.string() } }, '"a", which is in both toServer and broadcast'],
  [{ toServer: { playerLeft: z.string() } }, '"playerLeft", which is a room\'s own event'],
  [{ toClients: {} }, '"toClient"'],
] as const)('a bad contract is refused: %#', ([given, message]) => {
  expect(() => defineEvents(given as never)).toThrow(message);
});
