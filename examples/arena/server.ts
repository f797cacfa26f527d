import { createGameServer } from 'hudframe/net/server';
import { events } from './events.js';
import { admit, play } from './rules/room.js';

/** Starts a server with one arena, which only this machine can reach. */
export async function startServer(port: number) {
  const server = await createGameServer({ events, port, tickRate: 30, authenticate: admit });
  server.on('room', (room) => play(room, Date.now()));
  return server;
}
