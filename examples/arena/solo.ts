import { createLoopback, type Loopback } from 'hudframe/net';
import { events, type Events } from './events.js';
import { admit, play } from './rules/room.js';

/** A server in the page, for one player. The same seed and input give the same game. */
export function createSolo(seed: number): Loopback<Events> {
  const server = createLoopback({ events, manual: true, authenticate: admit });
  server.on('room', (room) => play(room, seed));
  return server;
}
