import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { sameValue, signal, type LayoutEvent } from 'hudframe';
import { parseTable } from 'hudframe/locale';
import { createGameServer } from 'hudframe/net/server';
import { renderHud } from 'hudframe/testing';
import { io } from 'socket.io-client';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundleForNode } from '../../scripts/bundle-for-node.mjs';
import { ProviderError } from '../../src/cli/provider.js';
import { withRetries } from '../../src/cli/retry.js';
import { createGame, events } from '../net/games.js';
import { label } from '../text/label.js';
import { codeOf, readBlend, readMessage, readStyle } from './readers.js';
import { PATIENCE } from './runs.js';

// The limits of docs/limits.md that no test of their own feature tries from both sides.

describe('with the heap capped', () => {
  let script: string;
  beforeAll(async () => void (script = await bundleForNode(join(import.meta.dirname, 'largest-inputs.ts'))));

  test.for<[name: string, megabytes: number, limit: number, at: string, over: string]>([
    ['bytes', 512, 50 * 2 ** 20, '524287 entries', 'is too large, at 50.1 MB'],
    ['rows', 512, 1_000_000, '999999 entries', 'has more than 1000000 rows'],
    ['values', 512, 3_000_000, '1 entries', 'has more than 3000000 values'],
    ['text', 96, 100_000, '200000 high', '200000 high text-too-long'],
    ['levels', 48, 256, '256 high', 'nested more than 256 levels'],
  ])('%s: %d MB are enough for %d, and one more is over the limit', PATIENCE, ([name, megabytes, limit, at, over]) => {
    const args = [`--max-old-space-size=${megabytes}`, script, name, `${limit}`, `${limit + 1}`];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(stdout.trim().split('\n'), stderr).toEqual([at, expect.stringContaining(over)]);
  });
});

const nested = (levels: number, inner: unknown): unknown => (levels === 0 ? inner : [nested(levels - 1, inner)]);

test.for<[string, number, (size: number) => string, string]>([
  ['columns', 1000, (size) => `Source,de${',_note'.repeat(size - 2)}\na,b`, 'up to 1000 columns'],
  ['rows of title', 200, (size) => `${'A title\n'.repeat(size)}Source,de\na,b`, 'has no header'],
  ['levels of JSON', 32, (size) => `${'{"a":'.repeat(size)}"b"${'}'.repeat(size)}`, 'nested more than 32 deep'],
  ['characters in the name of a group', 500, (size) => `{"${'a'.repeat(size)}":{"b":"c"}}`, 'over 500 characters'],
])('%s: a table may have %d', ([, limit, fileOf, message]) => {
  expect(parseTable(fileOf(limit)).entries).toHaveLength(1);
  expect(() => parseTable(fileOf(limit + 1))).toThrow(message);
});

test('a text of 10,000 characters is matched by pattern, and a longer one only exactly', () => {
  const [at, over] = [10_000, 10_001].map((length) => 'Hi '.padEnd(length, 'a'));
  expect(readMessage('Hi {0}', 'Hallo {0}', at).result).toBe(at.replace('Hi', 'Hallo'));
  expect(readMessage('Hi {0}', 'Hallo {0}', over).result).toBe(over);
  expect(readMessage(over, 'Hallo', over).result).toBe('Hallo');
});

test('a grapheme draws 48 codes', () => {
  const drawn = (length: number) => label('a'.padEnd(length, '\u0301')).runs()[0].text.length;
  expect([47, 48, 49].map(drawn)).toEqual([47, 48, 48]);
});

test('the skeleton of a date may have 100 characters', () => {
  const codes = (length: number) =>
    readMessage('Row', `{at, date, ::${'y'.padEnd(length - 1)}d}`, 'Row', { at: 0 }).codes;
  expect([100, 101].map(codes)).toEqual([[], ['bad-message']]);
});

test('a list of styles and the goal of a tween may be nested 32 deep', () => {
  expect([32, 33].map((levels) => readStyle(nested(levels, { rotation: 1 })).codes)).toEqual([[], ['bad-style']]);
  expect(readBlend(nested(32, 0), nested(32, 2)).result).toEqual(nested(32, 1));
  expect(readBlend(nested(33, 0), nested(33, 2)).codes).toEqual(['bad-argument']);
});

test('values are compared 256 levels deep, and deeper ones count as different', () => {
  expect([256, 257].map((levels) => sameValue(nested(levels, []), nested(levels, [])))).toEqual([true, false]);
});

test('onLayout is called for 100 rounds in one update', () => {
  function grownTo(last: number) {
    const [size, codes] = [signal<[number, number]>([1, 1]), [] as string[]];
    const grow = ({ width }: LayoutEvent) => void (width < last && (size.value = [width + 1, 1]));
    renderHud(<box style={{ size }} onLayout={grow} />, { onError: (error) => codes.push(codeOf(error)) }).unmount();
    return codes;
  }
  expect([100, 101].map(grownTo)).toEqual([[], ['layout-loop']]);
});

test('the name of a room may have 100 characters', async () => {
  const { join } = createGame();
  expect((await join('Ann', { room: 'a'.repeat(100) })).client.room).toHaveLength(100);
  await expect(join('Bob', { room: 'a'.repeat(101) })).rejects.toThrow('a name of 1 to 100 characters');
});

test('a packet of up to 2 MB is refused, and a larger one ends its connection', async () => {
  const server = await createGameServer({ events });
  onTestFinished(() => server.close());
  const auth = { greeting: JSON.stringify({ protocol: 1, scene: 'main', room: 'main' }) };
  const socket = io(`http://127.0.0.1:${server.port}`, { transports: ['websocket'], reconnection: false, auth });
  onTestFinished(() => void socket.disconnect());
  const notices: string[] = [];
  socket.on('message', (text: string) => notices.push(text));
  await expect.poll(() => notices.join()).toContain('welcome');
  const packetOf = (bytes: number) => 'x'.repeat(bytes - '42["message",""]'.length);
  socket.send(packetOf(2 * 2 ** 20));
  await expect.poll(() => notices.join()).toContain('too-large');
  expect(socket.connected).toBe(true);
  socket.send(packetOf(2 * 2 ** 20 + 1));
  await expect.poll(() => socket.connected).toBe(false);
});

test('a translation server is waited for when it asks for 120 seconds, and not for more', async () => {
  async function outcome(retryAfter: number) {
    const stop = new AbortController();
    const busy = () => Promise.reject(new ProviderError('busy', 'retry', retryAfter));
    const translate = withRetries(busy, { retries: 1, retryDelay: 1, timeout: 60 }, (note) => stop.abort(note));
    await expect(translate(['a'], { from: 'en', to: 'de', signal: stop.signal })).rejects.toThrow();
    return stop.signal.reason;
  }
  expect([await outcome(120), await outcome(121)]).toEqual(['Trying again in 120 s: busy', undefined]);
});
