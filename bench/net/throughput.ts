import { ROOM_SIZE, TEXT, TURN_SECONDS, WINDOW, type Counted } from './scene';

export type Kind = 'echo' | 'shout';

/** A client of either contender. */
export interface Talker {
  send(kind: Kind, line: Counted): unknown;
  /** Returns the function that stops it. */
  listen(kind: Kind, listener: (line: Counted) => void): () => unknown;
}

/** Events that arrive in a second, when each talker sends another as soon as its own has come back. */
export function eventsPerSecond(talkers: readonly Talker[], kind: Kind): Promise<number> {
  const start = performance.now();
  const [window, copies] = kind === 'echo' ? [WINDOW, 1] : [1, ROOM_SIZE];
  let [sent, arrived] = [0, 0];
  return new Promise((resolve, fail) => {
    const deadline = setTimeout(() => fail(new Error(`${sent * copies - arrived} events never arrived.`)), 30_000);
    const say = (from: number): unknown => talkers[from]!.send(kind, { from, count: sent++, text: TEXT });
    const stops = talkers.map((talker, i) =>
      talker.listen(kind, ({ from }) => {
        arrived++;
        if (from === i && performance.now() - start < TURN_SECONDS * 1000) say(i);
        if (arrived < sent * copies) return;
        clearTimeout(deadline);
        for (const stop of stops) stop();
        resolve(arrived / ((performance.now() - start) / 1000));
      }),
    );
    for (let round = 0; round < window; round++) talkers.forEach((_, i) => say(i));
  });
}
