import type { Root } from 'hudframe';
import type { Room } from 'hudframe/net';
import type { defineEvents } from 'hudframe/net';
import type * as z from 'zod';

export declare const root: Root;
export declare const events: ReturnType<typeof defineEvents<{ say: z.ZodString }>>;
export declare const users: { byToken(token: unknown): Promise<{ name: string; party: string } | undefined> };
export declare function play(room: Room<typeof events>): void;
