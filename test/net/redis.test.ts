import { fork } from 'node:child_process';
import { join } from 'node:path';
import { connect } from 'hudframe/net';
import { expect, onTestFinished, test } from 'vitest';
import { bundleForNode } from '../../scripts/bundle-for-node.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { findRedis } from '../../scripts/redis.mjs';
import { startRedis } from '../redis-server.js';
import { events } from './news-events.js';

async function startServer(script: string, redisPort: number) {
  const child = fork(script, [`redis://127.0.0.1:${redisPort}`], { execArgv: [] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const errors: string[] = [];
  const port = await new Promise((resolve) =>
    child.on('message', (message) => (typeof message === 'number' ? resolve(message) : errors.push(message as string))),
  );
  async function enter(scene: string, room: string) {
    const client = await connect(`http://127.0.0.1:${port}`, { events, scene, room });
    onTestFinished(() => client.close());
    const news: string[] = [];
    client.on('news', (text) => news.push(text));
    const tell = (to: 'toScene' | 'toGame', text: string) =>
      new Promise((resolve) => (client.once('sent', resolve), client.toServer('tell', { to, text })));
    return { client, news, tell };
  }
  return { child, errors, enter };
}

test('broadcasts reach another process through Redis, and resume after it was killed', async ({ skip }) => {
  skip(!findRedis() && !process.env.HUDFRAME_REQUIRE_REDIS, 'no redis-server is installed');
  const [script, port] = await Promise.all([bundleForNode(join(import.meta.dirname, 'news-server.ts')), freePort()]);
  const kill = await startRedis(port);
  const servers = await Promise.all([startServer(script, port), startServer(script, port)]);
  const [a, b, c] = await Promise.all([
    servers[0].enter('cave', 'a'),
    servers[1].enter('cave', 'b'),
    servers[1].enter('town', 'c'),
  ]);
  /** Until both processes have their connections to Redis. */
  const reach = (to: typeof a, word: string) =>
    expect.poll(async () => (await a.tell('toGame', word), to.news), { interval: 200 }).toContain(`a: ${word}`);
  const heard = () => [a, b, c].map(({ news }) => news.filter((text) => !/ping|pong/.test(text)));

  await reach(c, 'ping');
  expect([await a.tell('toScene', 'near'), await a.tell('toGame', 'far')]).toEqual([true, true]);
  await expect.poll(heard).toEqual([['a: near', 'a: far'], ['a: near', 'a: far'], ['a: far']]);

  await kill();
  await expect.poll(() => servers.map(({ errors }) => errors.length)).toEqual([1, 1]);
  await expect.poll(() => b.tell('toScene', 'ping')).toBe(false);
  expect(await b.tell('toGame', 'cut off')).toBe(false);
  const time = () => b.client.world.root.getAttribute<number>('time') ?? 0;
  await expect.poll(time).toBeGreaterThan(time() + 0.3);
  const late = await startServer(script, port);
  const d = await late.enter('cave', 'd');

  await startRedis(port);
  await reach(c, 'pong');
  await reach(d, 'pong');
  await a.tell('toScene', 'back');
  await expect.poll(heard).toEqual([
    ['a: near', 'a: far', 'a: back'],
    ['a: near', 'a: far', 'b: cut off', 'a: back'],
    ['a: far', 'b: cut off'],
  ]);
  for (const { errors } of [...servers, late]) expect(errors).toEqual([expect.stringContaining('[redis-failed]')]);

  for (const { child } of servers) child.disconnect();
  await expect.poll(() => servers.map(({ child }) => child.exitCode)).toEqual([0, 0]);
});
