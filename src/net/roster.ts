import { change } from '../world/change.js';
import { FAIL } from '../world/events.js';
import type { Player } from '../world/player.js';
import type { World } from '../world/world.js';
import type { Pass } from './admission.js';
import { NO_REFERENCES, type References } from './codec.js';
import { Member, newSecret } from './member.js';
import { Refusal, unpack, type Message } from './messages.js';
import type { HubSettings } from './options.js';
import type { Link, LinkListener, Notice } from './protocol.js';
import type { Source } from './replication/source.js';

/** What a roster needs of its room. */
export interface RosterHost {
  readonly scene: string;
  readonly name: string;
  readonly world: World;
  readonly source: Source;
  readonly settings: HubSettings;
  /** In seconds. */
  now(): number;
  tell(name: string, ...args: unknown[]): void;
  emptied(): void;
}

const notice = (content: Notice): string => JSON.stringify(content);

/** The connections of a room's players: how they join, are kept up to date, break off and leave. */
export class Roster {
  readonly members = new Map<Player, Member>();
  private readonly epoch = newSecret();
  /** Its own clock, which a paused world does not stop, and that clock at the last batch. */
  private time = 0;
  private since = 0;

  constructor(private readonly host: RosterHost) {}

  admit(link: Link, { name, data, ticket }: Pass): LinkListener {
    const known = [...this.members.values()].find((member) => member.ticket === ticket);
    const member = known ?? this.enrol(name);
    const replaced = member.link;
    Object.assign(member, { link, held: [], hasWelcome: false, deadline: Infinity });
    replaced?.close();
    if (!known) this.host.tell('playerJoined', member.player, data);
    if (member.link) this.welcome(member, link);
    return {
      received: (text) => member.link === link && this.receive(member, text),
      lost: (isFinal) => member.link === link && this.cutOff(member, isFinal),
    };
  }

  /** Passes time, and gives up on those who have been away too long. */
  advance(dt: number): void {
    this.time += dt;
    for (const member of this.members.values()) if (member.deadline <= this.time) this.remove(member, 'it timed out');
  }

  /** Sends each player what has changed, and then the events that waited for that. */
  replicate(): void {
    const { source } = this.host;
    const hasNews = source.scan();
    for (const member of this.members.values()) {
      if (!member.link || !member.hasWelcome) continue;
      const changes = hasNews && source.changesFor(member.player);
      if (changes) member.link.send(`{"batch":${this.batchOf(changes)}}`, true);
      member.release();
    }
    this.since = this.time;
  }

  dismiss(member: Member, reason: string): void {
    if (member.hasWelcome) member.release();
    member.link?.send(notice({ dismissed: reason }), true);
    this.remove(member, reason);
  }

  remove(member: Member, reason: string): void {
    const { player, link } = member;
    if (!this.members.delete(player)) return;
    member.link = null;
    link?.close();
    this.host.tell('playerLeft', player, reason);
    this.guard(() => player.object.destroy());
    if (this.members.size === 0) this.host.emptied();
  }

  /** An effect of the game's throws from the end of a change. */
  guard(run: () => void): void {
    try {
      change(run);
    } catch (thrown) {
      this.host.world[FAIL]('an effect', thrown, this.path);
    }
  }

  get path(): string {
    return `${this.host.scene}/${this.host.name}`;
  }

  private enrol(name: string): Member {
    const { world, source, settings } = this.host;
    const player = world.addPlayer(name);
    const references: References = { ...NO_REFERENCES, find: (address) => source.find(address, player) };
    const member = new Member(player, { schemas: settings.events.toServer, references, path: this.path });
    this.members.set(player, member);
    return member;
  }

  private welcome(member: Member, link: Link): void {
    this.replicate();
    const { scene, name: room, source } = this.host;
    const { player, ticket, held: events } = member;
    const rest = JSON.stringify({ scene, room, epoch: this.epoch, ticket, player: player.object.id, events });
    Object.assign(member, { held: null, hasWelcome: true });
    link.send(`{"welcome":{"snapshot":${this.batchOf(source.everythingFor(player))},${rest.slice(1)}}`, true);
  }

  private batchOf(changes: string): string {
    return `{"since":${this.since},"time":${this.time},${changes}}`;
  }

  private receive(member: Member, text: unknown): void {
    const { rateLimit } = this.host.settings;
    const take = (message: Message | Refusal): void => {
      if (!this.members.has(member.player)) return;
      if (message instanceof Refusal) this.refuse(member, message, typeof text === 'string' ? text.length : 0);
      else this.host.tell(message.name, message.payload, member.player);
    };
    if (member.spend(this.host.now(), rateLimit)) member.inbox.add(() => unpack(text, member.channel), take);
    else take(new Refusal(this.path, 'too-fast', `a client may send ${rateLimit} messages a second`));
  }

  private refuse(member: Member, refusal: Refusal, length: number): void {
    const { reason, problem } = refusal;
    member.link?.send(notice({ refused: { reason, problem } }), true);
    this.host.tell('refused', refusal, member.player);
    if (member.blame(length, this.host.settings.rateLimit))
      this.dismiss(member, 'too many of its messages were refused');
  }

  private cutOff(member: Member, isFinal: boolean): void {
    const { reconnectTime } = this.host.settings;
    Object.assign(member, { link: null, held: null, deadline: this.time + reconnectTime });
    if (!isFinal && reconnectTime > 0) return;
    // In turn, since what it sent before it left still counts.
    member.inbox.add(
      () => (isFinal ? 'it left' : 'it timed out'),
      (reason) => this.remove(member, reason),
    );
  }
}
