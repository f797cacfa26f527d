export type { ClientEvents, ConnectionState, GameClient } from './client.js';
export { connect, type ConnectOptions } from './connect.js';
export { defineEvents, type Contract } from './contract.js';
export { createLoopback, type Loopback, type LoopbackOptions } from './loopback.js';
export type { Refusal, RefusalReason } from './messages.js';
export type { Admission, JoinRequest } from './options.js';
export { Replication } from './replication/replication.js';
export type { Room, RoomAddress, RoomEvents } from './room.js';
