// The process that holds both servers: hudframe's, and bare Socket.IO doing the same with no checks.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createGameServer } from 'hudframe/net/server';
import { Humanoid } from 'hudframe/world';
import { Server } from 'socket.io';
import { digestOf } from './digest';
import { events, TICK_RATE } from './scene';

const faults: string[] = [];
const tickTimes: number[] = [];
let steers = 0;

const server = await createGameServer({
  events,
  tickRate: TICK_RATE,
  rateLimit: Infinity,
  authenticate: ({ auth }) => ({ name: `Player ${auth}` }),
  onError: (error) => faults.push(String(error)),
});
server.on('room', (room) => {
  room.on('playerJoined', (player) => {
    player.character = room.world.spawn(`Hero of ${player.name}`);
    player.character.addComponent(Humanoid);
  });
  const counts = new Map<unknown, number>();
  room.on('steer', ({ count, x, z }, player) => {
    if (count !== (counts.get(player) ?? 0)) faults.push(`${player.name} sent ${count} out of turn`);
    counts.set(player, count + 1);
    steers++;
    const humanoid = player.character!.getComponent(Humanoid)!;
    humanoid.move([x, 0, z]);
    if (count % 40 === 0) humanoid.takeDamage(3);
  });
  room.on('say', (line) => room.toAll('said', line));
  room.on('echo', (line, player) => room.toClient(player, 'echo', line));
  room.on('shout', (line) => room.toAll('shout', line));
  room.on('refused', (refusal) => faults.push(String(refusal)));
});

const step = server.step.bind(server);
server.step = (dt) => {
  const start = performance.now();
  step(dt);
  tickTimes.push(performance.now() - start);
};

const http = createServer().listen(0, '127.0.0.1');
new Server(http, { transports: ['websocket'] }).on('connection', (socket) => {
  const { room } = socket.handshake.auth;
  socket.join(room);
  socket.on('echo', (line) => socket.emit('echo', line));
  socket.on('shout', (line) => socket.nsp.to(room).emit('shout', line));
});
await once(http, 'listening');

const ANSWERS = {
  begin: () => void tickTimes.splice(0),
  pause() {
    for (const { world } of server.rooms) world.paused = true;
    return { tickTimes };
  },
  state: () => ({
    faults,
    steers,
    digests: Object.fromEntries(server.rooms.map(({ name, world }) => [name, digestOf(world)])),
  }),
};
export type Answers = typeof ANSWERS;

process.on('message', (question: keyof Answers) => process.send!(ANSWERS[question]() ?? null));
process.on('disconnect', () => process.exit());
process.send!([server.port, (http.address() as AddressInfo).port]);
