import type { Player } from '../world/player.js';
import { Inbox } from './inbox.js';
import type { Channel } from './messages.js';
import type { Link } from './protocol.js';

/** A client that is this many seconds of messages in debt is dismissed. */
const MOST_DEBT = 20;
/** The seconds of messages that it may save up. */
const BURST = 2;

/** Nobody can guess one. */
export const newSecret = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** A player, as its room knows them. */
export class Member {
  readonly ticket = newSecret();
  readonly inbox = new Inbox();
  /** Null while they are cut off. */
  link: Link | null = null;
  /** The events that wait for their welcome, or for the batch that brings an object which one of them names. */
  held: string[] | null = [];
  hasWelcome = false;
  /** When they are given up, on the room's clock. */
  deadline = Infinity;
  /** How many messages they may send now. */
  private credit = Infinity;
  private debt = 0;
  private lastHeard = 0;

  constructor(
    readonly player: Player,
    readonly channel: Channel,
  ) {}

  send(text: string, isReliable: boolean, waits: boolean): boolean {
    if (!this.link) return false;
    if (!waits && !this.held) return this.link.send(text, isReliable);
    (this.held ??= []).push(text);
    return true;
  }

  release(): void {
    const { held } = this;
    this.held = null;
    for (const text of held ?? []) this.link?.send(text, true);
  }

  /** Counts a message that came at that time, and tells whether it is within the rate. */
  spend(now: number, rate: number): boolean {
    const earned = (now - this.lastHeard) * rate || 0;
    this.lastHeard = now;
    this.credit = Math.min(Math.max(1, rate * BURST), this.credit + earned);
    this.debt = Math.max(0, this.debt - earned);
    if (this.credit < 1 || this.inbox.size > rate * BURST) return false;
    this.credit--;
    return true;
  }

  /** Counts the work of a message that was refused, and tells whether there has been too much of that. */
  blame(length: number, rate: number): boolean {
    this.debt += 1 + length / 4096;
    return this.debt > Math.max(100, rate * MOST_DEBT);
  }
}
