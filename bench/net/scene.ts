import { defineEvents } from 'hudframe/net';
import * as z from 'zod';

export const CLIENTS = 500;
export const ROOM_SIZE = 20;
export const TICK_RATE = 20;
export const SECONDS = 30;

/** For throughput: how many events each client has on their way at once, and the seconds of one turn. */
export const WINDOW = 8;
export const TURN_SECONDS = 2;
export const TURNS = 5;

const counted = z.object({ from: z.number(), count: z.number(), text: z.string() });

export const events = defineEvents({
  toServer: {
    steer: z.object({ count: z.number(), x: z.number(), z: z.number() }),
    say: counted,
    echo: counted,
    shout: counted,
  },
  toClient: { said: counted, echo: counted, shout: counted },
});

export type Counted = z.infer<typeof counted>;

export const TEXT = 'Meet at the north gate';

export const roomOf = (client: number): string => `room ${Math.floor(client / ROOM_SIZE)}`;
