import { parseArgument, reject, string } from '../core/parser.js';
import { change } from '../world/change.js';
import { EventSource, FAIL } from '../world/events.js';
import { Player } from '../world/player.js';
import { World } from '../world/world.js';
import type { Pass } from './admission.js';
import { NO_REFERENCES, type References } from './codec.js';
import type { Contract, Received, Sent } from './contract.js';
import { Inbox } from './inbox.js';
import { Member, newSecret } from './member.js';
import { pack, Refusal, unpack, type Channel, type Message } from './messages.js';
import type { HubSettings } from './options.js';
import type { Link, LinkListener, Notice } from './protocol.js';
import { Source } from './replication/source.js';

/** Where a room is. */
export interface RoomAddress {
  readonly scene: string;
  readonly room: string;
}

/** What a room hears: its own events, and the contract's from clients and from rooms. */
export type RoomEvents<Events extends Contract> = {
  /** `data` is what `authenticate` gave. The player gets their snapshot when the listeners have returned. */
  playerJoined: [player: Player, data: unknown];
  /** The player and their character are destroyed when the listeners have returned. */
  playerLeft: [player: Player, reason: string];
  refused: [refusal: Refusal, player: Player];
  /** Its last player has left. Its world is destroyed next. */
  closed: [];
} & {
  [Name in keyof Events['toServer']]: [payload: Received<Events['toServer'][Name]>, player: Player];
} & {
  [Name in keyof Events['broadcast']]: [payload: Received<Events['broadcast'][Name]>, from: RoomAddress];
};

/** What a room needs of its server. */
export interface RoomHost {
  readonly settings: HubSettings;
  /** In seconds. */
  now(): number;
  broadcast(text: string, from: RoomAddress, isForGame: boolean): boolean;
  emptied(): void;
}

type NameIn<Events extends Contract, Way extends keyof Contract> = keyof Events[Way] & string;

const notice = (content: Notice): string => JSON.stringify(content);

/** Some players and the world that they share. It opens for the first of them, and closes after the last. */
export class Room<Events extends Contract = Contract> extends EventSource<RoomEvents<Events>> {
  readonly scene: string;
  readonly name: string;
  /** The server steps it, and its objects are replicated to the room's clients. */
  readonly world: World;
  readonly #host: RoomHost;
  readonly #source: Source;
  readonly #members = new Map<Player, Member>();
  readonly #broadcasts = new Inbox();
  readonly #epoch = newSecret();
  readonly #toClients: Channel;
  readonly #toRooms: Channel;
  /** Its own clock, which a paused world does not stop, and that clock at the last batch. */
  #time = 0;
  #since = 0;
  /** The payload that is being packed names something that the clients have yet to hear of. */
  #namesNews = false;

  /** @internal */
  constructor({ scene, room }: RoomAddress, host: RoomHost) {
    super();
    const { events, onError } = host.settings;
    this.scene = scene;
    this.name = room;
    this.#host = host;
    this.world = new World({ onError });
    this.world.side = 'server';
    const source = (this.#source = new Source(this.world));
    const addressOf: References['addressOf'] = (thing) => {
      const address = source.references.addressOf(thing);
      if (address && !source.hasTold(thing)) this.#namesNews = true;
      return address;
    };
    const path = `${scene}/${room}`;
    this.#toClients = { schemas: events.toClient, references: { ...NO_REFERENCES, addressOf }, path };
    this.#toRooms = { schemas: events.broadcast, references: NO_REFERENCES, path };
    this.world.on('playerRemoving', (player) => this.kick(player, 'its player was destroyed'), null);
  }

  /** Those who joined it, even while they are cut off. `world.players` also has any that the game added. */
  get players(): readonly Player[] {
    return this.world.players.filter((player) => this.#members.has(player));
  }

  /** Sends an event to one player, and tells whether it went. One that is refused is reported too. */
  toClient<Name extends NameIn<Events, 'toClient'>>(
    player: Player,
    name: Name,
    ...[payload]: Sent<Events['toClient'][Name]>
  ): boolean {
    return this.#send(this.#only(player, 'toClient'), name, payload, true);
  }

  /** Sends an event to every player in it, and tells whether it went to any. */
  toAll<Name extends NameIn<Events, 'toClient'>>(name: Name, ...[payload]: Sent<Events['toClient'][Name]>): boolean {
    return this.#send(this.#members.values(), name, payload, true);
  }

  /** As `toClient`, but it is dropped while the connection is behind. */
  toClientUnreliable<Name extends NameIn<Events, 'toClient'>>(
    player: Player,
    name: Name,
    ...[payload]: Sent<Events['toClient'][Name]>
  ): boolean {
    return this.#send(this.#only(player, 'toClientUnreliable'), name, payload, false);
  }

  toAllUnreliable<Name extends NameIn<Events, 'toClient'>>(
    name: Name,
    ...[payload]: Sent<Events['toClient'][Name]>
  ): boolean {
    return this.#send(this.#members.values(), name, payload, false);
  }

  /** Sends an event to every room of its scene, itself included. While Redis is down it reaches only this process's, and gives `false`. */
  toScene<Name extends NameIn<Events, 'broadcast'>>(
    name: Name,
    ...[payload]: Sent<Events['broadcast'][Name]>
  ): boolean {
    return this.#broadcast(name, payload, false);
  }

  /** The same, to every room of every scene. */
  toGame<Name extends NameIn<Events, 'broadcast'>>(name: Name, ...[payload]: Sent<Events['broadcast'][Name]>): boolean {
    return this.#broadcast(name, payload, true);
  }

  /** Puts a player out. Their client closes with that reason, and does not come back by itself. */
  kick(player: Player, reason: string = 'it was put out of the room'): void {
    const dismissed = parseArgument(string, reason, 'room.kick', 'the reason');
    for (const member of this.#only(player, 'kick')) {
      member.release();
      member.link?.send(notice({ dismissed }), true);
      this.#remove(member, reason);
    }
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.#members.size === 0;
  }

  /** @internal */
  admit(link: Link, { name, data, ticket }: Pass): LinkListener {
    const known = [...this.#members.values()].find((member) => member.ticket === ticket);
    const member = known ?? this.#enrol(name);
    const replaced = member.link;
    Object.assign(member, { link, held: [], hasWelcome: false, deadline: Infinity });
    replaced?.close();
    if (!known) this.#tell('playerJoined', member.player, data);
    if (member.link) this.#welcome(member, link);
    return {
      received: (text) => member.link === link && this.#receive(member, text),
      lost: (isFinal) => member.link === link && this.#cutOff(member, isFinal),
    };
  }

  /** @internal */
  tick(dt: number): void {
    this.#time += dt;
    for (const member of this.#members.values())
      if (member.deadline <= this.#time) this.#remove(member, 'it timed out');
    this.world.step(dt);
    this.#replicate();
  }

  /** @internal */
  hear(text: unknown, from: RoomAddress): void {
    this.#broadcasts.add(
      () => unpack(text, this.#toRooms),
      (message) =>
        message instanceof Refusal ? this.world.report(message) : this.#tell(message.name, message.payload, from),
    );
  }

  /** @internal Its clients are only cut off, so they come back if the server does. */
  close(): void {
    for (const member of this.#members.values()) this.#remove(member, 'the server closed');
    this.#tell('closed');
    this.off();
    this.#guard(() => this.world.destroy());
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.world.fail(this.#toClients.path, what, thrown);
  }

  #only(player: Player, method: string): Member[] {
    if (!(player instanceof Player))
      parseArgument((raw) => reject(raw, 'a Player'), player, `room.${method}`, 'the player');
    const member = this.#members.get(player);
    return member ? [member] : [];
  }

  #send(members: Iterable<Member>, name: string, payload: unknown, isReliable: boolean): boolean {
    this.#namesNews = false;
    const text = pack(name, payload, this.#toClients);
    if (text instanceof Refusal) return (this.world.report(text), false);
    let hasGone = false;
    for (const member of members) if (member.send(text, isReliable, this.#namesNews)) hasGone = true;
    return hasGone;
  }

  #broadcast(name: string, payload: unknown, isForGame: boolean): boolean {
    const text = pack(name, payload, this.#toRooms);
    if (text instanceof Refusal) return (this.world.report(text), false);
    return this.#host.broadcast(text, { scene: this.scene, room: this.name }, isForGame);
  }

  #enrol(name: string): Member {
    const player = this.world.addPlayer(name);
    const references: References = { ...NO_REFERENCES, find: (address) => this.#source.find(address, player) };
    const member = new Member(player, {
      schemas: this.#host.settings.events.toServer,
      references,
      path: this.#toClients.path,
    });
    this.#members.set(player, member);
    return member;
  }

  #welcome(member: Member, link: Link): void {
    this.#replicate();
    const { player, ticket, held: events } = member;
    const head = JSON.stringify({
      scene: this.scene,
      room: this.name,
      epoch: this.#epoch,
      ticket,
      player: player.object.id,
      events,
    });
    Object.assign(member, { held: null, hasWelcome: true });
    link.send(`{"welcome":{"snapshot":${this.#batchOf(this.#source.everythingFor(player))},${head.slice(1)}}`, true);
  }

  #replicate(): void {
    const hasNews = this.#source.scan();
    for (const member of this.#members.values()) {
      if (!member.link || !member.hasWelcome) continue;
      const changes = hasNews && this.#source.changesFor(member.player);
      if (changes) member.link.send(`{"batch":${this.#batchOf(changes)}}`, true);
      member.release();
    }
    this.#since = this.#time;
  }

  #batchOf(changes: string): string {
    return `{"since":${this.#since},"time":${this.#time},${changes}}`;
  }

  #receive(member: Member, text: unknown): void {
    const { rateLimit } = this.#host.settings;
    const length = typeof text === 'string' ? text.length : 0;
    const take = (message: Message | Refusal): void => {
      if (!this.#members.has(member.player)) return;
      if (message instanceof Refusal) this.#refuse(member, message, length);
      else this.#tell(message.name, message.payload, member.player);
    };
    if (member.spend(this.#host.now(), rateLimit)) member.inbox.add(() => unpack(text, member.channel), take);
    else take(new Refusal(member.channel.path, 'too-fast', `a client may send ${rateLimit} messages a second`));
  }

  #refuse(member: Member, refusal: Refusal, length: number): void {
    const { reason, problem } = refusal;
    member.link?.send(notice({ refused: { reason, problem } }), true);
    this.#tell('refused', refusal, member.player);
    if (member.blame(length, this.#host.settings.rateLimit))
      this.kick(member.player, 'too many of its messages were refused');
  }

  #cutOff(member: Member, isFinal: boolean): void {
    const { reconnectTime } = this.#host.settings;
    Object.assign(member, { link: null, held: null, deadline: this.#time + reconnectTime });
    // What it sent before it left still counts.
    if (isFinal || reconnectTime === 0)
      member.inbox.add(
        () => member,
        () => this.#remove(member, isFinal ? 'it left' : 'it timed out'),
      );
  }

  #remove(member: Member, reason: string): void {
    const { player, link } = member;
    if (!this.#members.delete(player)) return;
    member.link = null;
    link?.close();
    this.#tell('playerLeft', player, reason);
    this.#guard(() => player.object.destroy());
    if (this.isEmpty) this.#host.emptied();
  }

  #tell(name: string, ...args: unknown[]): void {
    this.emit(name, ...(args as never));
  }

  /** An effect of the game's throws from the end of a change. */
  #guard(run: () => void): void {
    try {
      change(run);
    } catch (thrown) {
      this[FAIL]('an effect', thrown);
    }
  }
}
