import type { Socket } from 'socket.io';
import type { Link } from '../protocol.js';

/** A connection with more characters than this waiting to be written is behind. */
const BEHIND = 16 * 1024;

/** The server's end of one Socket.IO connection. It is cut when more than `maxQueue` characters wait for the client. */
export function linkTo(socket: Socket, maxQueue: number): Link {
  let waiting = 0;
  // Engine.IO hands over all that it has, and then nothing until the system has taken that.
  socket.conn.on('flush', () => (waiting = 0));
  return {
    send(text, isReliable) {
      // Socket.IO's own volatile messages are dropped whenever they follow another in the same tick.
      if (!socket.connected || (!isReliable && waiting > BEHIND)) return false;
      if (waiting > maxQueue) {
        // A polite close would wait behind all that it has not read.
        socket.request.socket.destroy();
        return false;
      }
      waiting += text.length;
      socket.send(text);
      return true;
    },
    close: () => void socket.disconnect(true),
  };
}
