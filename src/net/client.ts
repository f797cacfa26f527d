import { signal } from '@preact/signals-core';
import { HudError, messageOf } from '../core/errors.js';
import { change } from '../world/change.js';
import { EventSource, FAIL, IS_HEARD, LISTENED } from '../world/events.js';
import { REPORT } from '../world/member-keys.js';
import type { Player } from '../world/player.js';
import type { World } from '../world/world.js';
import { encode, NO_REFERENCES } from './codec.js';
import type { Contract, Received, Sent } from './contract.js';
import { Inbox } from './inbox.js';
import { pack, Refusal, unpack, type Channel, type Message } from './messages.js';
import { PROTOCOL, type Dial, type Greeting, type Link, type Notice, type Welcome } from './protocol.js';
import { Mirror } from './replication/mirror.js';

/** Whether a client can reach its room. `'closed'` is for good. */
export type ConnectionState = 'connected' | 'reconnecting' | 'closed';

/** What a client hears: the contract's `toClient` events, each with its payload. */
export type ClientEvents<Events extends Contract> = {
  [Name in keyof Events['toClient']]: [payload: Received<Events['toClient'][Name]>];
};

export interface ClientSettings {
  readonly events: Contract;
  readonly scene: string;
  readonly room: string;
  readonly auth: unknown;
  readonly world: World;
  readonly interpolation: number;
  /** Hears, once, whether it has joined. */
  readonly settled: (failure?: HudError) => void;
}

/** A player's connection to a room. `connect` makes one. */
export class GameClient<Events extends Contract = Contract> extends EventSource<ClientEvents<Events>> {
  /** Its copy of the room's world. Step it, for transforms to glide and components to run. */
  readonly world: World;
  readonly #settings: ClientSettings;
  readonly #mirror: Mirror;
  readonly #link: Link;
  readonly #inbox = new Inbox();
  readonly #channels: { readonly sending: Channel; readonly receiving: Channel };
  readonly #state = signal<ConnectionState>('reconnecting');
  readonly #closeReason = signal<string | null>(null);
  readonly #welcome = signal<Pick<Welcome, 'scene' | 'room' | 'ticket'> | null>(null);
  /** What was sent while it joined, before the game could listen. */
  #unheard: Message[] = [];

  /** @internal */
  constructor(dial: Dial, settings: ClientSettings) {
    super();
    const { world, events } = (this.#settings = settings);
    this.world = world;
    Object.assign(world, { side: 'client' });
    const references = (this.#mirror = new Mirror(world, settings.interpolation));
    this.#channels = {
      sending: { schemas: events.toServer, references, path: 'client.toServer' },
      receiving: { schemas: events.toClient, references, path: 'client' },
    };
    this.#link = dial(() => this.#greet(), {
      received: (text) => this.#receive(text),
      lost: (isFinal) => this.#inbox.add(() => isFinal, this.#lose),
    });
    world.root.on('destroying', () => this.close(), null);
  }

  /** It is reactive, as are the other properties. */
  get state(): ConnectionState {
    return this.#state.value;
  }

  /** Why it is closed, such as the reason given to `room.kick`. */
  get closeReason(): string | null {
    return this.#closeReason.value;
  }

  /** The same as `world.localPlayer`. */
  get player(): Player | null {
    return this.world.localPlayer;
  }

  /** Where `authenticate` has put it. */
  get scene(): string {
    return this.#welcome.value!.scene;
  }

  get room(): string {
    return this.#welcome.value!.room;
  }

  /** Sends an event to its room, and tells whether it went. One that is refused is reported too. Nothing waits for a reconnect. */
  toServer<Name extends keyof Events['toServer'] & string>(
    name: Name,
    ...[payload]: Sent<Events['toServer'][Name]>
  ): boolean {
    return this.#send(name, payload, true);
  }

  /** The same, but it is dropped while the connection is behind: for what the next one replaces, such as an aim. */
  toServerUnreliable<Name extends keyof Events['toServer'] & string>(
    name: Name,
    ...[payload]: Sent<Events['toServer'][Name]>
  ): boolean {
    return this.#send(name, payload, false);
  }

  /** Leaves the room for good. Its world stays as it was. */
  close(): void {
    this.#end('it was closed by the client');
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.world[FAIL](what, thrown, 'client');
  }

  /** @internal */
  override [LISTENED](name: PropertyKey): void {
    if (this.#unheard.some((message) => message.name === name)) queueMicrotask(() => this.#catchUp(name));
  }

  #send(name: string, payload: unknown, isReliable: boolean): boolean {
    const text = pack(name, payload, this.#channels.sending);
    if (text instanceof Refusal) this.world[REPORT](text);
    return typeof text === 'string' && this.#state.peek() === 'connected' && this.#link.send(text, isReliable);
  }

  async #greet(): Promise<string> {
    const { scene, room, auth: given } = this.#settings;
    try {
      const auth = encode(typeof given === 'function' ? await given() : given, NO_REFERENCES);
      return JSON.stringify({
        protocol: PROTOCOL,
        scene,
        room,
        auth,
        ticket: this.#welcome.peek()?.ticket,
      } satisfies Greeting);
    } catch (thrown) {
      this.#end(`its auth failed: ${thrown instanceof Error ? messageOf(thrown) : 'it must be plain data'}`);
      return '';
    }
  }

  #receive(text: unknown): void {
    if (typeof text === 'string' && text[0] === '{') this.#inbox.add(() => text, this.#takeNotice);
    else this.#inbox.add(() => unpack(text, this.#channels.receiving), this.#takeEvent);
  }

  readonly #takeEvent = (message: Message | Refusal): void => {
    if (this.#state.peek() === 'closed') return;
    if (message instanceof Refusal) return this.world[REPORT](message);
    if (this.#unheard.length > 0) this.#catchUp(message.name);
    this.#tell(message);
  };

  readonly #takeNotice = (text: string): void => {
    if (this.#state.peek() === 'closed') return;
    try {
      const { welcome, batch, refused, dismissed } = JSON.parse(text) as Notice;
      if (welcome) this.#join(welcome);
      if (batch) this.#mirror.apply(batch);
      if (refused) this.world[REPORT](new Refusal('client.toServer', refused.reason, refused.problem));
      if (dismissed !== undefined) this.#end(dismissed);
    } catch (thrown) {
      this[FAIL]("taking in the server's state", thrown);
    }
  };

  #join(welcome: Welcome): void {
    const { scene, room, ticket, events } = welcome;
    this.#settings.settled();
    change(() => {
      this.#welcome.value = { scene, room, ticket };
      this.#mirror.restore(welcome);
      this.#state.value = 'connected';
    });
    this.#unheard = [];
    const keep = (message: Message | Refusal): unknown =>
      message instanceof Refusal || this[IS_HEARD](message.name)
        ? this.#takeEvent(message)
        : this.#unheard.push(message);
    const early = new Inbox();
    for (const text of events) early.add(() => unpack(text, this.#channels.receiving), keep);
  }

  #catchUp(name: PropertyKey): void {
    if (!this[IS_HEARD](name)) return;
    const due = this.#unheard.filter((message) => message.name === name);
    this.#unheard = this.#unheard.filter((message) => message.name !== name);
    for (const message of due) this.#tell(message);
  }

  #tell({ name, payload }: Message): void {
    this.emit(name, ...([payload] as never));
  }

  readonly #lose = (isFinal: boolean): void => {
    if (isFinal || !this.#welcome.peek()) this.#end('the connection was lost');
    else if (this.#state.peek() === 'connected') this.#guard(() => (this.#state.value = 'reconnecting'));
  };

  #end(reason: string): void {
    if (this.#state.peek() === 'closed') return;
    this.#guard(() => {
      this.#closeReason.value = reason;
      this.#state.value = 'closed';
      this.#link.close();
      this.#mirror.stop();
    });
    if (!this.#welcome.peek()) Object.assign(this.world, { side: 'local' });
    this.#settings.settled(new HudError('connect-failed', 'connect', reason));
  }

  #guard(run: () => unknown): void {
    try {
      change(run);
    } catch (thrown) {
      this[FAIL]('an effect', thrown);
    }
  }
}
