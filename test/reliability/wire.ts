import type { LinkListener, Link, Dial } from '../../src/net/protocol.js';
import { createGame } from '../net/games.js';

/** A game on a loopback, and both ends of its one player's connection, to send what no client or server would. */
export async function tappedGame() {
  const game = createGame({ rateLimit: Infinity, authenticate: () => ({ name: 'Ann' }) });
  const { dial } = game.server;
  let ends!: { link: Link; listener: LinkListener };
  const tap: Dial = (greet, listener) => (ends = { link: dial(greet, listener), listener }).link;
  Object.assign(game.server, { dial: tap });
  const player = await game.join();
  return {
    ...game,
    ...player,
    toServer: (text: unknown) => ends.link.send(text as string, true),
    toClient: (text: unknown) => ends.listener.received(text),
    /** Opens another connection with this greeting, and gives the server's answer. */
    greet: (greeting: string) =>
      new Promise<object>((resolve) => {
        const link = dial(async () => greeting, {
          received: (text) => (link.close(), resolve(JSON.parse(text as string))),
          lost() {},
        });
      }),
  };
}
