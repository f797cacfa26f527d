export { createGameServer, type GameServer, type GameServerOptions } from './game-server.js';
