import { parseArgument, reject, string } from '../core/parser.js';
import { EventSource, FAIL } from '../world/events.js';
import { REPORT } from '../world/member-keys.js';
import { Player } from '../world/player.js';
import { World } from '../world/world.js';
import type { Pass } from './admission.js';
import { NO_REFERENCES, type References } from './codec.js';
import type { Contract, Received, Sent } from './contract.js';
import { Inbox } from './inbox.js';
import type { Member } from './member.js';
import { pack, Refusal, unpack, type Channel } from './messages.js';
import type { Link, LinkListener } from './protocol.js';
import { Source } from './replication/source.js';
import { Roster, type RosterHost } from './roster.js';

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
export interface RoomHost extends Pick<RosterHost, 'settings' | 'now' | 'emptied'> {
  broadcast(text: string, from: RoomAddress, isForGame: boolean): boolean;
}

type NameIn<Events extends Contract, Way extends keyof Contract> = keyof Events[Way] & string;

/** Some players and the world that they share. It opens for the first of them, and closes after the last. */
export class Room<Events extends Contract = Contract> extends EventSource<RoomEvents<Events>> {
  readonly scene: string;
  readonly name: string;
  /** The server steps it, and its objects are replicated to the room's clients. */
  readonly world: World;
  readonly #host: RoomHost;
  readonly #roster: Roster;
  readonly #broadcasts = new Inbox();
  readonly #toClients: Channel;
  readonly #toRooms: Channel;
  /** The payload that is being packed names something that the clients have yet to hear of. */
  #namesNews = false;

  /** @internal */
  constructor({ scene, room }: RoomAddress, host: RoomHost) {
    super();
    const { events, onError } = host.settings;
    this.scene = scene;
    this.name = room;
    this.#host = host;
    const world = (this.world = Object.assign(new World({ onError }), { side: 'server' }));
    const source = new Source(world);
    this.#roster = new Roster({ ...host, scene, name: room, world, source, tell: (...args) => this.#tell(...args) });
    const addressOf: References['addressOf'] = (thing) => {
      const address = source.references.addressOf(thing);
      if (address && !source.hasTold(thing)) this.#namesNews = true;
      return address;
    };
    const { path } = this.#roster;
    this.#toClients = { schemas: events.toClient, references: { ...NO_REFERENCES, addressOf }, path };
    this.#toRooms = { schemas: events.broadcast, references: NO_REFERENCES, path };
    this.world.on('playerRemoving', (player) => this.kick(player, 'its player was destroyed'), null);
  }

  /** Those who joined it, even while they are cut off. `world.players` also has any that the game added. */
  get players(): readonly Player[] {
    return this.world.players.filter((player) => this.#roster.members.has(player));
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
    return this.#send(this.#roster.members.values(), name, payload, true);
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
    return this.#send(this.#roster.members.values(), name, payload, false);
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
    parseArgument(string, reason, 'room.kick', 'the reason');
    for (const member of this.#only(player, 'kick')) this.#roster.dismiss(member, reason);
  }

  /** @internal */
  get isEmpty(): boolean {
    return this.#roster.members.size === 0;
  }

  /** @internal */
  admit(link: Link, pass: Pass): LinkListener {
    return this.#roster.admit(link, pass);
  }

  /** @internal */
  tick(dt: number): void {
    this.#roster.advance(dt);
    this.world.step(dt);
    this.#roster.replicate();
  }

  /** @internal */
  hear(text: unknown, from: RoomAddress): void {
    this.#broadcasts.add(
      () => unpack(text, this.#toRooms),
      (message) =>
        message instanceof Refusal ? this.world[REPORT](message) : this.#tell(message.name, message.payload, from),
    );
  }

  /** @internal Its clients are only cut off, so they come back if the server does. */
  close(): void {
    for (const member of this.#roster.members.values()) this.#roster.remove(member, 'the server closed');
    this.#tell('closed');
    this.off();
    this.#roster.guard(() => this.world.destroy());
  }

  /** @internal */
  override [FAIL](what: string, thrown: unknown): void {
    this.world[FAIL](what, thrown, this.#toClients.path);
  }

  #only(player: Player, method: string): Member[] {
    if (!(player instanceof Player))
      parseArgument((raw) => reject(raw, 'a Player'), player, `room.${method}`, 'the player');
    const member = this.#roster.members.get(player);
    return member ? [member] : [];
  }

  #send(members: Iterable<Member>, name: string, payload: unknown, isReliable: boolean): boolean {
    this.#namesNews = false;
    const text = pack(name, payload, this.#toClients);
    if (text instanceof Refusal) return (this.world[REPORT](text), false);
    let hasGone = false;
    for (const member of members) if (member.send(text, isReliable, this.#namesNews)) hasGone = true;
    return hasGone;
  }

  #broadcast(name: string, payload: unknown, isForGame: boolean): boolean {
    const text = pack(name, payload, this.#toRooms);
    if (text instanceof Refusal) return (this.world[REPORT](text), false);
    return this.#host.broadcast(text, { scene: this.scene, room: this.name }, isForGame);
  }

  #tell(name: string, ...args: unknown[]): void {
    this.emit(name, ...(args as never));
  }
}
