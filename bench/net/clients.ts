// The process that holds every client. It starts the servers in another, and gives its parent the figures.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'hudframe/net';
import { io } from 'socket.io-client';
import { CLIENTS, events, roomOf, TURNS } from './scene';
import { soak, type Ask, type Client } from './soak';
import { eventsPerSecond, type Kind, type Talker } from './throughput';

const servers = fork(process.argv[2]!);
const [[ourPort, barePort]] = await once(servers, 'message');
const ask: Ask = async (question) => (servers.send(question), (await once(servers, 'message'))[0]);

const clients: Client[] = [];
const bare: Talker[] = [];
for (let i = 0; i < CLIENTS; i++) {
  clients.push(await connect(`http://127.0.0.1:${ourPort}`, { events, room: roomOf(i), auth: i }));
  const socket = io(`http://127.0.0.1:${barePort}`, {
    transports: ['websocket'],
    forceNew: true,
    auth: { room: roomOf(i) },
  });
  await new Promise<void>((resolve) => socket.once('connect', resolve));
  bare.push({
    send: (kind, line) => socket.emit(kind, line),
    listen: (kind, listener) => (socket.on(kind, listener), () => socket.off(kind, listener)),
  });
}
const ours = clients.map((client): Talker => ({
  send: (kind, line) => client.toServer(kind, line),
  listen: (kind, listener) => client.on(kind, listener),
}));

const held = await soak(clients, ask);

const rates: Record<Kind, [ours: number, bare: number][]> = { echo: [], shout: [] };
for (const kind of ['echo', 'shout'] as const) {
  // The first turn warms up.
  for (let turn = 0; turn <= TURNS; turn++)
    rates[kind].push([await eventsPerSecond(ours, kind), await eventsPerSecond(bare, kind)]);
  rates[kind].shift();
}
process.send!({ held, rates }, () => process.exit());
