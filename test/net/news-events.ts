import { defineEvents } from 'hudframe/net';
import * as z from 'zod';

export const events = defineEvents({
  toServer: { tell: z.object({ text: z.string(), to: z.enum(['toScene', 'toGame']) }) },
  toClient: { news: z.string(), sent: z.boolean() },
  broadcast: { news: z.string() },
});
