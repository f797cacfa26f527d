import { setTimeout as sleep } from 'node:timers/promises';
import type { GameClient } from 'hudframe/net';
import { digestOf } from './digest';
import { CLIENTS, ROOM_SIZE, SECONDS, TEXT, TICK_RATE, type events } from './scene';
import type { Answers } from './server';

export type Client = GameClient<typeof events>;
export type Ask = <Question extends keyof Answers>(question: Question) => Promise<ReturnType<Answers[Question]>>;

/** Each client steers this many times a second, and says something to its room once a second. */
const STEERS = 5;
const LONGEST_DRAIN = 60_000;

/** Plays every client at once, and counts what went wrong. */
export async function soak(clients: readonly Client[], ask: Ask) {
  let [heard, outOfOrder, sent] = [0, 0, 0];
  for (const client of clients) {
    const counts = new Map<number, number>();
    client.on('said', ({ from, count }) => {
      if (count !== (counts.get(from) ?? 0)) outOfOrder++;
      counts.set(from, count + 1);
      heard++;
    });
  }
  await ask('begin');
  const start = performance.now();
  for (let tick = 0; tick < SECONDS * TICK_RATE; tick++) {
    await sleep(Math.max(0, start + (tick * 1000) / TICK_RATE - performance.now()));
    clients.forEach((client, i) => {
      const [stride, angle] = [TICK_RATE / STEERS, i + tick / 10];
      const steering = { count: Math.floor(tick / stride), x: Math.cos(angle), z: Math.sin(angle) };
      if (tick % stride === i % stride) sent += Number(client.toServer('steer', steering));
      if (tick % TICK_RATE === i % TICK_RATE)
        client.toServer('say', { from: i, count: Math.floor(tick / TICK_RATE), text: TEXT });
    });
  }
  const seconds = (performance.now() - start) / 1000;
  const { tickTimes } = await ask('pause');

  const expected = CLIENTS * SECONDS * ROOM_SIZE;
  for (const end = performance.now() + LONGEST_DRAIN; ; await sleep(200)) {
    const { faults, steers, digests } = await ask('state');
    const lost = expected - heard + (CLIENTS * SECONDS * STEERS - steers);
    const unequal = clients.filter(({ room, world }) => digestOf(world) !== digests[room]).length;
    if (lost + unequal > 0 && performance.now() < end) continue;
    return { seconds, tickTimes, events: heard + sent, lost, outOfOrder, unequal, faults };
  }
}
