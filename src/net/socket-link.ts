import { loadPeer } from '../core/peer.js';
import { quote } from '../core/quote.js';
import type { Dial, Notice } from './protocol.js';

/** A connection with more packets than this waiting to be written is behind. */
const MOST_WAITING = 16;

const dismissal = (dismissed: string): string => JSON.stringify({ dismissed } satisfies Notice);

/** A client's end of Socket.IO, which connects again by itself, after waits that grow from half a second to five. */
export async function dialSocket(url: string, timeout: number): Promise<Dial> {
  const { io } = await loadPeer('connect', 'socket.io-client', import('socket.io-client'));
  return (greet, listener) => {
    const socket = io(url, {
      transports: ['websocket'],
      forceNew: true,
      timeout: timeout * 1000,
      reconnectionDelay: 500,
      auth: (answer) => void greet().then((greeting) => answer({ greeting })),
    });
    const giveUp = (cause: string): void =>
      listener.received(dismissal(`${quote(url)} could not be reached: ${cause}`));
    const deadline = setTimeout(giveUp, timeout * 1000, `it gave no answer in ${timeout} seconds`);
    let hasJoined = false;
    let held: (() => void)[] | null = null;
    const inTurn = (run: () => void): unknown => (held ? held.push(run) : run());

    socket.on('message', (text: unknown) => {
      inTurn(() => listener.received(text));
      if (hasJoined) return;
      hasJoined = true;
      clearTimeout(deadline);
      // What came in the same packet as the welcome must wait until the code after `await connect` has listened.
      const waiting: (() => void)[] = (held = []);
      setTimeout(() => {
        held = null;
        for (const run of waiting) run();
      });
    });
    socket.on(
      'connect_error',
      ({ message }) => hasJoined || giveUp(`${message}; it may be down, or refuse this page's origin`),
    );
    socket.on('disconnect', () => inTurn(() => listener.lost(!socket.active)));
    return {
      send(text, isReliable) {
        // Socket.IO would keep what is sent while it is cut off, for a session that may not be this one.
        if (!socket.connected || (!isReliable && socket.io.engine.writeBuffer.length > MOST_WAITING)) return false;
        socket.send(text);
        return true;
      },
      close() {
        clearTimeout(deadline);
        socket.disconnect();
      },
    };
  };
}
