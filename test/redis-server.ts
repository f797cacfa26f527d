import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { findRedis } from '../scripts/redis.mjs';

/** Starts a Redis server that ends with the test, and returns a function that kills it sooner. */
export async function startRedis(port: number) {
  const redis = spawn(findRedis()!, ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'no']);
  onTestFinished(() => void redis.kill('SIGKILL'));
  let log = '';
  redis.stdout.on('data', (text) => (log += text));
  await expect.poll(() => log).toContain('Ready to accept connections');
  return () => (redis.kill('SIGKILL'), once(redis, 'exit'));
}
