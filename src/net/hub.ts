import { HudError, messageOf } from '../core/errors.js';
import { parseArgument } from '../core/parser.js';
import { seconds } from '../motion/info.js';
import { EMIT_AND_WAIT, EventSource, FAIL } from '../world/events.js';
import { admit, type Caller, type Pass } from './admission.js';
import type { Contract } from './contract.js';
import type { HubSettings } from './options.js';
import type { Link, LinkListener, Notice } from './protocol.js';
import { Room, type RoomAddress, type RoomHost } from './room.js';

/** What a server or a loopback hears. */
export interface ServerEvents<Events extends Contract> {
  /** A room has opened. Its first player waits for a promise that a listener returns. */
  room: [room: Room<Events>];
}

/** A broadcast, as it passes between rooms. */
export interface Parcel {
  readonly text: string;
  readonly from: RoomAddress;
  readonly isForGame: boolean;
}

interface Opened<Events extends Contract> {
  readonly room: Room<Events>;
  readonly ready: Promise<unknown>;
  /** How many are on their way in. */
  waiting: number;
}

/** A server that has fallen further behind than this many ticks lets the rest of the time go. */
const MOST_TICKS_AT_ONCE = 5;

/** Rooms, their ticks and who joins them, whatever carries the messages. */
export abstract class Hub<Events extends Contract> extends EventSource<ServerEvents<Events>> {
  readonly #opened = new Map<string, Opened<Events>>();
  readonly #host: RoomHost;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #time = 0;
  #isClosed = false;

  /** @internal */
  constructor(settings: HubSettings) {
    super();
    this.#host = {
      settings,
      now: () => (settings.manual ? this.#time : performance.now() / 1000),
      broadcast: (text, from, isForGame) => {
        // Later, as for a room of another process, so that no listener runs inside another room's step.
        queueMicrotask(() => this.deliver({ text, from, isForGame }));
        return this.relay({ text, from, isForGame });
      },
      emptied: () => queueMicrotask(() => this.#closeEmptyRooms()),
    };
    if (!settings.manual) this.#keepTime(performance.now(), 1000 / settings.tickRate);
  }

  /** Those that are open in this process. */
  get rooms(): Room<Events>[] {
    return [...this.#opened.values()].map(({ room }) => room);
  }

  /** Runs one tick of `dt` seconds: steps each room's world, and sends its changes. Call it only with `manual`. */
  step(dt: number): void {
    this.#time += parseArgument(seconds, dt, 'server.step', 'dt');
    for (const { room } of this.#opened.values()) if (!room.isEmpty) room.tick(dt);
  }

  /** Closes every room, and ends every connection. */
  async close(): Promise<void> {
    const { rooms } = this;
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#opened.clear();
    for (const room of rooms) room.close();
  }

  /** @internal Passes a broadcast on to other processes, and tells whether it could. */
  protected relay(_parcel: Parcel): boolean {
    return true;
  }

  /** @internal */
  protected deliver({ text, from, isForGame }: Parcel): void {
    for (const room of this.rooms) if (isForGame || room.scene === from.scene) room.hear(text, { ...from });
  }

  /** @internal Takes a new connection. What comes over it before its welcome is ignored. */
  protected accept(link: Link, greeting: unknown, caller: Caller): LinkListener {
    let joined: LinkListener | null = null;
    let isLost = false;
    const dismiss = (dismissed: string): void => {
      link.send(JSON.stringify({ dismissed } satisfies Notice), true);
      link.close();
    };
    admit(greeting, caller, this.#host.settings.authenticate)
      .then((pass) => {
        if (typeof pass === 'string' || this.#isClosed)
          return dismiss(typeof pass === 'string' ? pass : 'the server closed');
        return this.#enter(pass, (room) => {
          if (isLost || this.#isClosed) link.close();
          else joined = room.admit(link, pass);
        });
      })
      .catch((thrown: unknown) => {
        this[FAIL]('authenticate', thrown);
        dismiss('the server could not let it in');
      });
    return {
      received: (text) => joined?.received(text),
      lost: (isFinal) => ((isLost = true), joined?.lost(isFinal)),
    };
  }

  /** @internal */
  override [FAIL](what: string, cause: unknown): void {
    this.report(new HudError('callback-failed', 'server', `${what} threw: ${messageOf(cause)}`, { cause }));
  }

  /** @internal */
  protected report(error: unknown): void {
    try {
      this.#host.settings.onError(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  async #enter({ scene, room: name }: Pass, enter: (room: Room<Events>) => void): Promise<void> {
    const key = JSON.stringify([scene, name]);
    let opened = this.#opened.get(key);
    if (!opened) {
      const room = new Room<Events>({ scene, room: name }, this.#host);
      // Listed before its listeners run, which may look for it.
      opened = { room, waiting: 0, ready: Promise.resolve().then(() => this[EMIT_AND_WAIT]('room', room)) };
      this.#opened.set(key, opened);
    }
    opened.waiting++;
    try {
      await opened.ready;
      enter(opened.room);
    } finally {
      opened.waiting--;
      if (opened.room.isEmpty) this.#closeEmptyRooms();
    }
  }

  #closeEmptyRooms(): void {
    for (const [key, { room, waiting }] of this.#opened) {
      if (waiting > 0 || !room.isEmpty) continue;
      this.#opened.delete(key);
      room.close();
    }
  }

  /** Each wait aims at a time, since those of `setInterval` drift. */
  #keepTime(last: number, interval: number): void {
    this.#timer = setTimeout(
      () => {
        const ticks = Math.max(1, Math.floor((performance.now() - last) / interval));
        this.#keepTime(last + ticks * interval, interval);
        this.step((Math.min(ticks, MOST_TICKS_AT_ONCE) * interval) / 1000);
      },
      Math.max(0, last + interval - performance.now()),
    );
  }
}
