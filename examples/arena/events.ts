import { defineEvents } from 'hudframe/net';
import { GameObject } from 'hudframe/world';
import * as z from 'zod';
import { BAG_SLOTS, HOTBAR_SLOTS, ITEM_IDS } from './rules/items.js';

const axis = z.number().min(-1).max(1);
const direction = z.object({ x: axis, y: axis });
const ground = z.object({ x: z.number(), z: z.number() });
const object = z.instanceof(GameObject).nullable();
const itemId = z.enum(ITEM_IDS);
const slots = z.array(z.object({ id: itemId, count: z.int().positive().optional() }).nullable());
/** With no line breaks, by which it could pass for somebody else's. */
const line = z.string().overwrite((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim());

export const playerName = line.min(1).max(20);

/** A client says only what its player wants. What lasts comes back as replicated state, and what passes as an event. */
export const events = defineEvents({
  toServer: {
    steer: z.object({ move: direction, aim: direction }),
    shoot: direction,
    use: z.int().min(0).lt(HOTBAR_SLOTS),
    arrange: z.object({ hotbar: slots.length(HOTBAR_SLOTS), bag: slots.length(BAG_SLOTS) }),
    say: line.min(1).max(200),
    reload: z.undefined(),
    getOff: z.undefined(),
    retry: z.undefined(),
  },
  toClient: {
    hit: z.object({ target: object, amount: z.number(), kind: z.enum(['normal', 'critical', 'wound', 'heal']) }),
    blast: z.object({ at: ground, radius: z.number(), color: z.string(), caster: object.optional() }),
    shot: z.object({ hero: object, isTurret: z.boolean() }),
    slain: ground,
    looted: itemId,
    said: z.object({ name: z.string(), text: z.string(), color: z.string() }),
    /** Its text is a key, which each client translates. */
    herald: z.object({ text: z.string(), values: z.array(z.union([z.string(), z.number()])).default([]) }),
  },
});

export type Events = typeof events;
