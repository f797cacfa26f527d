// One process of a game. It tells its parent its port and the code of each error.
import { createGameServer } from 'hudframe/net/server';
import { events } from './news-events.js';

const server = await createGameServer({
  events,
  redisUrl: process.argv[2],
  onError: (error) => process.send!(String(error)),
});
server.on('room', (room) => {
  room.on('tell', ({ text, to }, player) => room.toClient(player, 'sent', room[to]('news', text)));
  room.on('news', (text, from) => room.toAll('news', `${from.room}: ${text}`));
  room.world.every(0.05, () => room.world.root.setAttribute('time', room.world.time));
});
process.on('disconnect', () => server.close());
process.send!(server.port);
