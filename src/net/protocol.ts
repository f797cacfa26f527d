import type { RefusalReason } from './messages.js';

/** It goes up with any change to this file, to `codec.ts` or to `replication/fields.ts` that an older side would misread. */
export const PROTOCOL = 1;

/** What a client opens each connection with. */
export interface Greeting {
  readonly protocol: number;
  readonly scene: string;
  readonly room: string;
  readonly auth?: unknown;
  /** From its last welcome. It claims the same player again. */
  readonly ticket?: string;
}

/** An object's id and its encoded fields: those that changed or, with `isWhole`, all that it has. */
export type Change = readonly [id: number, fields: Readonly<Record<string, unknown>>, isWhole?: 1];

/** What happened to a room's world between two times on the room's clock. */
export interface Batch {
  readonly since: number;
  readonly time: number;
  /** Parents come before their children. */
  readonly changes: readonly Change[];
  readonly removed?: readonly number[];
}

export interface Welcome {
  readonly scene: string;
  readonly room: string;
  /** Ids mean the same objects only while this stays the same. */
  readonly epoch: string;
  readonly ticket: string;
  /** The id of the player's object. */
  readonly player: number;
  readonly snapshot: Batch;
  /** Those that were sent to it while it was joining. */
  readonly events: readonly string[];
}

/** What a server sends beside events. */
export interface Notice {
  readonly welcome?: Welcome;
  readonly batch?: Batch;
  readonly refused?: { readonly reason: RefusalReason; readonly problem: string };
  /** The client is not to come back, for this reason. */
  readonly dismissed?: string;
}

/** One end of a connection. */
export interface Link {
  /** Tells whether it is on its way. What is not reliable is dropped while the connection is behind. */
  send(text: string, isReliable: boolean): boolean;
  close(): void;
}

/** Hears of what comes over a link. */
export interface LinkListener {
  received(text: unknown): void;
  /** `isFinal` is false if the other end may come back. */
  lost(isFinal: boolean): void;
}

/** Connects a client, and again whenever the connection is lost. `greet` gives the text to open each one with. */
export type Dial = (greet: () => Promise<string>, listener: LinkListener) => Link;
