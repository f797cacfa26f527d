import { runCommand } from './run-command.mjs';
import { installFromApt, isExecutable, isRootOnDebian, placesOnPath } from './system.mjs';

/** @returns {string | undefined} */
export const findRedis = () => placesOnPath('redis-server').find(isExecutable);

/** Installs a Redis server where that can be done, and otherwise says what follows. */
export function installRedis() {
  if (findRedis()) return;
  if (isRootOnDebian()) installFromApt('redis-server');
  else if (placesOnPath('brew').some(isExecutable)) runCommand('brew', ['install', 'redis']);
  if (findRedis()) return;
  const problem = 'No redis-server was found, and none could be installed';
  if (process.env.HUDFRAME_REQUIRE_REDIS) throw new Error(`${problem}.`);
  console.warn(`${problem}, so the test of two server processes is skipped.`);
}
