import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../scripts/free-port.mjs';
import { manifest, projectRoot } from '../../scripts/manifest.mjs';
import { findRedis } from '../../scripts/redis.mjs';
import { startRedis } from '../redis-server.js';
import { createConsumer, installedPackage, type Origin } from './consumer.js';
import { readFixture } from './fixture.js';
import { OLDEST_REQUIRED_PEERS, oldestOf, PEERS } from './peers.js';
import { run } from './run.js';

const NO_PEERS: Origin = 'npm pack, with no peers';

const versionIn = (folder: string): string => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
const inCheckout = (name: string): string => join(projectRoot, 'node_modules', name);
const linesOf = (root: string, ...args: string[]): string[] =>
  run(root, process.execPath, ...args)
    .trim()
    .split('\n');

/** An address of the test's own, for calls that must fail before they dial. */
async function idleAddress(): Promise<string> {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A project with a copy of hudframe of its own, which finds the linked packages before those of the installation. */
function createProjectWith(name: string, origin: Origin, links: Record<string, string>): string {
  const root = createConsumer(name, readFixture('peers'), origin);
  const packages = join(root, 'node_modules');
  cpSync(installedPackage(manifest.name, origin), join(packages, manifest.name), { recursive: true });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(packages, link)), { recursive: true });
    symlinkSync(target, join(packages, link), 'junction');
  }
  return root;
}

test('every package that the code or its types import is a dependency or a peer, and every peer is imported', () => {
  const dist = join(installedPackage(manifest.name), 'dist');
  const imported = new Set(
    readdirSync(dist, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(js|d\.ts)$/.test(file))
      .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), 'utf8')).importedFiles)
      .flatMap(({ fileName }) => /^(?!\.|node:)(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? []),
  );

  const others = [...imported].filter((name) => name !== manifest.name && !(name in manifest.dependencies));
  expect(others.sort()).toEqual(Object.keys(PEERS).sort());
  expect(Object.keys(OLDEST_REQUIRED_PEERS)).toEqual(['pixi.js', 'react']);
});

test.each(Object.keys(PEERS))('the range of %s is one minor version, whose oldest patch is tested', (name) => {
  expect(PEERS[name]).toMatch(/^~\d+\.\d+\.\d+$/);
  const tested = name in OLDEST_REQUIRED_PEERS ? installedPackage(name) : inCheckout(name);
  expect(versionIn(tested)).toBe(oldestOf(name));
  expect(versionIn(inCheckout(name)).split('.', 2)).toEqual(oldestOf(name).split('.', 2));
});

test('with the newest optional peers, a crate lands and a broadcast reaches another room', async () => {
  const port = findRedis() ? await freePort() : undefined;
  if (port) await startRedis(port);
  const root = createConsumer('play', readFixture('peers'), 'a git URL');

  const [line] = linesOf(root, 'play.js', ...(port ? [`redis://127.0.0.1:${port}`] : []));

  expect(JSON.parse(line)).toEqual({ crateHeight: expect.closeTo(1, 1), heard: 'Hello' });
});

test('a call that needs an optional peer which is not installed names it', async () => {
  const root = createConsumer('missing', readFixture('peers'), NO_PEERS);

  expect(Object.keys(PEERS).filter((name) => existsSync(installedPackage(name, NO_PEERS)))).toEqual([]);
  expect(linesOf(root, 'missing.js', `http://${await idleAddress()}`)).toEqual([
    expect.stringContaining('HudError [missing-peer] createPhysics: @dimforge/rapier3d-compat is not installed'),
    expect.stringContaining('HudError [missing-peer] createGameServer: socket.io is not installed'),
    expect.stringContaining('HudError [missing-peer] connect: socket.io-client is not installed'),
  ]);
});

test.each([
  ['redis', ['socket.io']],
  ['@socket.io/redis-adapter', ['socket.io', 'redis']],
])('a server with a redisUrl and no %s names it, and lets the process end', async (missing, present) => {
  const links = Object.fromEntries(present.map((name) => [name, inCheckout(name)]));
  const root = createProjectWith(`missing-${present.length}`, NO_PEERS, links);

  expect(linesOf(root, 'missing-redis.js', `redis://${await idleAddress()}`)).toEqual([
    expect.stringContaining(`HudError [missing-peer] createGameServer: ${missing} is not installed`),
  ]);
});

const FITTING = oldestOf('react').split('.', 2).join('.');
const unfit = (version: string): string =>
  `HudError [bad-peer] hudframe: its reconciler fits React ${FITTING} only, and React ${version} is loaded; ` +
  `install react@${FITTING}`;

test('React 18 is refused by name, and does not stop the imports before that', () => {
  const root = createProjectWith('react-18', 'npm pack', { react: installedPackage('react-18') });

  expect(linesOf(root, 'unfit-react.js')).toEqual([unfit('18.3.1')]);
});

test.each([
  ['19.4.0', unfit('19.4.0')],
  [`${FITTING}0.0`, unfit(`${FITTING}0.0`)],
  [`${FITTING}.12`, 'no error'],
])('a React that calls itself %s gives: %s', (version, outcome) => {
  const root = createConsumer('unfit-react', readFixture('peers'));

  expect(linesOf(root, 'unfit-react.js', version)).toEqual([outcome]);
});

test('an app from a second copy of Pixi is refused, with the versions that are known', () => {
  const root = createConsumer('second-pixi', readFixture('peers'));
  const ours = `than the one that hudframe imports (${oldestOf('pixi.js')})`;

  expect(linesOf(root, 'second-pixi.js')).toEqual([
    expect.stringContaining(`HudError [bad-peer] createRoot: the app is from another copy of Pixi ${ours}`),
    expect.stringContaining(`HudError [bad-peer] createTextureRoot: the app is from another copy of Pixi ${ours}`),
    expect.stringContaining(`the app is from another copy of Pixi (8.1.0, the global PIXI) ${ours}`),
  ]);
});
